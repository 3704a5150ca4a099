// The `suggest2` service of id.loc.gov, for LCNAF, LCSH and LCGFT.

import * as v from 'valibot';
import { hasWordsIn } from '../../document/describe.ts';
import { squeezed } from '../../ead/wording.ts';
import { type Heading, type HeadingKind, kindOfField, toHeadingText } from '../heading.ts';
import { VOCABULARIES, type Vocabulary } from '../vocabularies.ts';
import type { Service } from './service.ts';

const PAGE_SIZE = 30;
const MOST_DETAILS = 3;

const Texts = v.fallback(v.array(v.string()), []);

const Hit = v.object({
  uri: v.string(),
  aLabel: v.string(),
  vLabel: v.fallback(v.string(), ''),
  more: v.optional(
    v.object({
      rdftypes: Texts,
      marcKeys: Texts,
      collections: Texts,
      variantLabels: Texts,
      birthdates: Texts,
      deathdates: Texts,
      birthplaces: Texts,
      occupations: Texts,
      broaders: Texts,
      sources: Texts,
    }),
    {} as never,
  ),
});
type More = v.InferOutput<typeof Hit>['more'];

const Reply = v.pipe(v.string(), v.parseJson(), v.object({ count: v.fallback(v.number(), 0), hits: v.array(Hit) }));

const FIELDS_OF_TYPES: Readonly<Record<string, string | undefined>> = {
  PersonalName: '100',
  FamilyName: '100',
  CorporateName: '110',
  ConferenceName: '111',
  Title: '130',
  Topic: '150',
  Geographic: '151',
  GenreForm: '155',
};

/** The record's heading as MARC has it, such as `1001 $aRoe, Ann`. */
const marcKeyIn = ({ marcKeys }: More): string => marcKeys.find((key) => /^1\d\d/.test(key)) ?? '';

function kindIn(more: More): HeadingKind | undefined {
  const key = marcKeyIn(more);
  const tag = key.slice(0, 3) || more.rdftypes.map((type) => FIELDS_OF_TYPES[type]).find(Boolean);
  return kindOfField(tag ?? '', key.startsWith('1003') || more.rdftypes.includes('FamilyName'));
}

/** A subdivision is no heading by itself, an author's work would pass for the author, and a canceled record is void. */
function isUnusable(more: More): boolean {
  return (
    /^18|\$t/.test(marcKeyIn(more)) ||
    more.rdftypes.some((type) => /^(NameTitle|DeprecatedAuthority)$/.test(type)) ||
    more.collections.some((collection) => collection.endsWith('_Subdivisions'))
  );
}

function detailsIn({ birthdates, deathdates, birthplaces, occupations, broaders, sources }: More): string[] {
  const birth = [birthdates[0], birthplaces[0]].filter(Boolean).join(', ');
  const details = [
    birth && `Born ${birth}`,
    deathdates[0] && `Died ${deathdates[0]}`,
    occupations.slice(0, MOST_DETAILS).join(', '),
    broaders.length > 0 && `Broader: ${broaders.slice(0, MOST_DETAILS).join('; ')}`,
    sources[0]?.replace(/^found ?: */, 'Cited in: ').replace(/https?:\S+$/, ''),
  ];
  return details.flatMap((detail) => (detail ? toHeadingText(detail) : []));
}

function headingsOf({ uri, aLabel, vLabel, more }: v.InferOutput<typeof Hit>, vocabulary: Vocabulary): Heading[] {
  const { records } = VOCABULARIES[vocabulary];
  const address = uri.replace(/^https:/, 'http:');
  const label = toHeadingText(aLabel);
  // Children's headings, whose numbers start with "sj", come with LCSH but are another vocabulary.
  const isOwn = address.startsWith(records) && /^(?!sj)[a-z]+\d+$/.test(address.slice(records.length));
  if (!label || !isOwn || isUnusable(more)) return [];
  const variants = [...new Set([vLabel, ...more.variantLabels].map(toHeadingText))].filter(Boolean);
  const isUndifferentiated = more.collections.some((collection) => collection.endsWith('_NamesUndifferentiated'));
  return [{ vocabulary, label, address, kind: kindIn(more), variants, details: detailsIn(more), isUndifferentiated }];
}

export const LIBRARY_OF_CONGRESS: Service = {
  parametersOf({ words, isStart }) {
    // In a search by keyword, these signs would be wildcards and operators.
    const q = isStart ? words.replace(/\.$/, '') : squeezed(words.replace(/--|[*?"():]|(?<!\S)-/g, ' '));
    return hasWordsIn(q) ? { q, count: `${PAGE_SIZE}`, searchtype: isStart ? 'leftanchored' : 'keyword' } : undefined;
  },
  read(reply, { vocabulary }) {
    const { success, output } = v.safeParse(Reply, reply);
    if (!success) return undefined;
    const headings = output.hits.flatMap((hit) => headingsOf(hit, vocabulary));
    return { headings, isPartial: output.count > output.hits.length || output.hits.length >= PAGE_SIZE };
  },
};
