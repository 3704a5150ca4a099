// What a record describes. Only a bibliographic record in MARC 21 can start a finding aid.

import { countOf, squeezed, withArticle } from '../../ead/wording.ts';
import { ImportError } from '../import-error.ts';
import { controlValue, isControlTag, LEADER, type MarcRecord } from './record.ts';

const ADVICE = 'Export the collection’s bibliographic record from the catalog, in MARC 21.';

/** The records that cannot be imported, each with the rest of a sentence that says why. */
const OBSTACLES = {
  'authority record': 'which establishes a name or a subject and describes no collection',
  'holdings record': 'which says where copies are kept and describes no collection',
  'classification record': 'which describes no collection',
  'community information record': 'which describes no collection',
  'UNIMARC record': 'whose fields mean other things than those of MARC 21',
  'empty record': 'with no fields that describe anything',
} as const;

type OtherKind = keyof typeof OBSTACLES | 'damaged record';

/** By position 06 of the leader. */
const TYPES: Readonly<Record<string, OtherKind | undefined>> = {
  z: 'authority record',
  u: 'holdings record',
  v: 'holdings record',
  x: 'holdings record',
  y: 'holdings record',
  w: 'classification record',
  q: 'community information record',
};

/** What a record is, unless it is one that can be imported. */
export function otherKindOf(record: MarcRecord): OtherKind | undefined {
  if (record.fault) return 'damaged record';
  const has = (tags: RegExp): boolean => record.fields.some(({ tag }) => tags.test(tag));
  const hasTitle = has(/^245$/);
  if (!hasTitle && has(/^200$/)) return 'UNIMARC record';
  const type = controlValue(record, LEADER).charAt(6).toLowerCase();
  if (TYPES[type]) return TYPES[type];
  // Without a leader, the fields have to tell.
  if (!hasTitle && !/[a-z]/.test(type)) {
    if (has(/^(4[0-5]\d|67\d)$/)) return 'authority record';
    if (has(/^(004|85[3-5]|86[3-8])$/)) return 'holdings record';
  }
  const describes = record.fields.some(
    ({ tag, subfields }) => !isControlTag(tag) && subfields.some(([code, text]) => code && text.trim()),
  );
  return describes ? undefined : 'empty record';
}

export const canImport = (record: MarcRecord): boolean => !otherKindOf(record);

/** Why a record cannot be imported, in sentences that start with `subject`. Undefined if it can. */
export function obstacleIn(record: MarcRecord, subject: string): string | undefined {
  const kind = otherKindOf(record);
  if (kind === 'damaged record') return `${subject} is damaged. ${record.fault}`;
  return kind && `${subject} is ${withArticle(kind)}, ${OBSTACLES[kind]}.`;
}

/** Throws an `ImportError`, which says what the records are instead, if none of them can be imported. */
export function checkUsable(records: readonly MarcRecord[]): void {
  if (records.some(canImport)) return;
  const [first, ...others] = records;
  if (!first) throw new ImportError(`This file has no MARC records in it. ${ADVICE}`);
  if (!others.length) throw new ImportError(`${obstacleIn(first, first.fault ? 'The record' : 'This')} ${ADVICE}`);
  const kinds = records.flatMap((record) => otherKindOf(record) ?? []);
  const counts = [...Map.groupBy(kinds, (kind) => kind)].map(([kind, { length }]) => countOf(length, kind));
  throw new ImportError(`This file holds ${counts.join(' and ')}. ${obstacleIn(first, 'The first')} ${ADVICE}`);
}

/** What tells a record from the others in its file. Any part may be empty. */
interface Caption {
  readonly title: string;
  readonly creator: string;
  readonly number: string;
}

export function captionOf(record: MarcRecord): Caption {
  const textOf = (tags: RegExp, codes: RegExp): string => {
    const subfields = record.fields.find(({ tag }) => tags.test(tag))?.subfields ?? [];
    const text = squeezed(subfields.flatMap(([code, words]) => (codes.test(code) ? words : [])).join(' '));
    return text.replace(/ ?[,:;/=]$|(?<=\p{Ll}{3}|[\d)])\.$/u, '');
  };
  const title = [textOf(/^245$/, /[abknp]/), textOf(/^245$/, /f/)].filter(Boolean).join(', ');
  const heading = textOf(/^1\d\d$/, /[abcdq]/);
  return {
    title: title || heading || 'No title',
    creator: title && heading,
    number: textOf(/^09\d$/, /[ab]/) || textOf(/^852$/, /[hij]/) || controlValue(record, '001').trim(),
  };
}
