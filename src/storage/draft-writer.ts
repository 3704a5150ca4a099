import type { Node } from 'prosemirror-model';
import { complete } from '../document/large/work.ts';
import { DRAFT_FORMAT, newId, type DraftRecord, type Splice } from './database.ts';
import { writeDraft } from './drafts.ts';
import { stampOf, writePartingNote, type DraftFacts } from './parting-notes.ts';
import { Journal, spliceBetween, storedText, writingOut, type Written } from './stored-text.ts';

/** All that is stored of a draft at one moment. */
export interface DraftContent {
  readonly facts: DraftFacts;
  readonly doc: Node;
  readonly unsettledXml: string | undefined;
}

/** A write, by its stamp and the document that it stored. */
interface Write {
  readonly stamp: string;
  readonly doc: Node;
}

/** Stores a revision as the whole text. */
export type WholeWriter = (record: DraftRecord, written: Written, unsettledXml: string | undefined) => Promise<void>;

export const writeWhole: WholeWriter = (record, { doc, pieces }, unsettledXml) =>
  writeDraft(record, storedText(doc, pieces.join('')), unsettledXml);

/** Writes one draft to the database, revision after revision. Each write must have ended before the next begins. */
export class DraftWriter {
  private readonly journal = new Journal();
  private revision: number;
  /** The last write that is known to be in the database, and the one that is on its way there. */
  private confirmed: Write | undefined;
  private underWay: Write | undefined;

  /** For a draft that is stored already, `record` is its record, and `doc` what the database has if that is known. */
  constructor(
    private readonly id: string,
    record?: DraftRecord,
    doc?: Node,
    private readonly wholeWriter: WholeWriter = writeWhole,
  ) {
    this.revision = record?.revision ?? 0;
    this.confirmed = record && doc && { stamp: stampOf(record), doc };
  }

  /** `written` is the XML of the content's document. Throws `Superseded` if another tab has written meanwhile. */
  async write({ facts, doc, unsettledXml }: DraftContent, written: Written): Promise<void> {
    const write = { stamp: newId(), doc };
    const record: DraftRecord = {
      ...facts,
      format: DRAFT_FORMAT,
      id: this.id,
      revision: this.revision + 1,
      stamp: write.stamp,
    };
    this.underWay = write;
    try {
      const change = this.journal.next(written);
      if (change === 'whole') await this.wholeWriter(record, written, unsettledXml);
      else await writeDraft(record, change, unsettledXml);
      this.revision++;
      this.confirmed = write;
    } catch (error) {
      this.journal.reset();
      throw error;
    } finally {
      this.underWay = undefined;
    }
  }

  /** Stores `content` without waiting, for a page that is closing. Returns false if that cannot be done. */
  leaveNote({ facts, doc, unsettledXml }: DraftContent): boolean {
    if (!this.confirmed) return false;
    const now = complete(writingOut(doc));
    const splices: Record<string, Splice> = {};
    for (const write of this.underWay ? [this.confirmed, this.underWay] : [this.confirmed]) {
      const splice = spliceBetween(complete(writingOut(write.doc)), now);
      if (!splice) return false;
      splices[write.stamp] = splice;
    }
    return writePartingNote(this.id, { facts, splices, unsettledXml });
  }
}
