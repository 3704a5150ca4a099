// A page that is closing cannot wait for the database, but local storage takes a value at once. So the page leaves its
// last edits there, as a splice from each write that may turn out to be the last one in the database.

import * as v from 'valibot';
import { DraftRecord, Splice } from './database.ts';

const NotedFacts = v.pick(DraftRecord, ['title', 'fileName', 'profile', 'muted', 'place', 'changed']);

/** What a draft's record says of its content. */
export type DraftFacts = v.InferOutput<typeof NotedFacts>;

const PartingNote = v.object({
  format: v.literal(1),
  facts: NotedFacts,
  /** By the `stampOf` the write that each one follows. */
  splices: v.record(v.string(), Splice),
  unsettledXml: v.optional(v.string()),
});
type PartingNote = v.InferOutput<typeof PartingNote>;

const keyOf = (id: string): string => `fondly.parting.${id}`;

/** What a write is known by. Records of the first release have no stamp. */
export const stampOf = ({ stamp, revision }: DraftRecord): string => stamp ?? `revision ${revision}`;

/** Returns false if the browser would not store it. */
export function writePartingNote(id: string, note: Omit<PartingNote, 'format'>): boolean {
  try {
    localStorage.setItem(keyOf(id), JSON.stringify({ format: 1, ...note }));
    return true;
  } catch {
    return false;
  }
}

/** The edits that follow the very write that `record` is from, if a note has any. */
export function readPartingNote(record: DraftRecord): (PartingNote & { splice: Splice }) | undefined {
  try {
    const note = v.parse(PartingNote, JSON.parse(localStorage.getItem(keyOf(record.id)) ?? 'null'));
    const splice = note.splices[stampOf(record)];
    return splice && { ...note, splice };
  } catch {
    return undefined;
  }
}

export function removePartingNote(id: string): void {
  try {
    localStorage.removeItem(keyOf(id));
  } catch {
    // Without local storage there is no note.
  }
}
