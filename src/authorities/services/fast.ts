// OCLC's `fastsuggest` service.

import * as v from 'valibot';
import { USUAL_HEADING_FIELDS } from '../../description/analogs.ts';
import { hasWordsIn } from '../../document/describe.ts';
import { squeezed } from '../../ead/wording.ts';
import { type Heading, kindOfField, toHeadingText } from '../heading.ts';
import { VOCABULARIES } from '../vocabularies.ts';
import type { Query, Service } from './service.ts';

const PAGE_SIZE = 20;

/** A value comes by itself in older replies, and in a list in newer ones. */
const Single = v.pipe(
  v.union([v.string(), v.number(), v.array(v.union([v.string(), v.number()]))]),
  v.transform((value) => String([value].flat()[0] ?? '')),
);

const Hit = v.looseObject({ idroot: Single, auth: Single, type: v.optional(Single), tag: v.optional(Single) });

const Reply = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ response: v.object({ numFound: v.fallback(v.number(), 0), docs: v.array(Hit) }) }),
);

/** The last two digits of the field whose index is searched. Undefined for the index of all headings. */
function fieldOf({ element = '' }: Query): string | undefined {
  return /^(occupation|function)$/.test(element) ? USUAL_HEADING_FIELDS.subject : USUAL_HEADING_FIELDS[element];
}

const indexOf = (query: Query): string => `suggest${fieldOf(query) ?? 'all'}`;

function headingsOf(hit: v.InferOutput<typeof Hit>, query: Query): Heading[] {
  const number = /^fst0*(\d+)$/.exec(hit.idroot)?.[1];
  const label = toHeadingText(hit.auth);
  if (!number || !label) return [];
  // A hit of the type "alt" has the variant that matched under the name of the index.
  const matched = v.safeParse(Single, hit[indexOf(query)]);
  return [
    {
      vocabulary: 'fast',
      label,
      address: VOCABULARIES.fast.records + number,
      kind: kindOfField(hit.tag ?? `1${fieldOf(query) ?? ''}`, / family$|\((Family|Dynasty|Clan)\b/.test(label)),
      variants: hit.type === 'alt' && matched.success ? [toHeadingText(matched.output)] : [],
      details: [],
    },
  ];
}

export const FAST: Service = {
  parametersOf(query) {
    // The words go into a Solr query, where most signs and the capitalized AND, OR and NOT are operators.
    const plain = query.words.replaceAll('--', ' ').replaceAll('-', '').toLowerCase();
    const words = squeezed(plain.replace(/[^\p{L}\p{M}\p{N},.']/gu, ' '));
    if (!hasWordsIn(words)) return undefined;
    return {
      query: words,
      query_index: indexOf(query),
      suggest: 'autoSubject',
      queryReturn: `${indexOf(query)},idroot,auth,type,tag`,
      rows: `${PAGE_SIZE}`,
    };
  },
  read(reply, query) {
    const { success, output } = v.safeParse(Reply, reply);
    if (!success) return undefined;
    const { numFound, docs } = output.response;
    return { headings: docs.flatMap((hit) => headingsOf(hit, query)), isPartial: numFound > docs.length };
  },
};
