import type { Transaction } from 'prosemirror-state';

/** Something that a transaction says about itself, to whatever takes it further. Marks are told apart by identity. */
export class TransactionMark<Value> {
  private static count = 0;
  private readonly key = `fondly-mark-${TransactionMark.count++}`;

  /** Gives `tr` this mark, and returns `tr`. */
  set(tr: Transaction, value: Value): Transaction {
    return tr.setMeta(this.key, value);
  }

  /** Undefined if `tr` lacks this mark. */
  of(tr: Transaction | null): Value | undefined {
    return tr?.getMeta(this.key) as Value | undefined;
  }
}

/** It is an undo step of its own: the next edit does not join it. */
export const ALONE = new TransactionMark<true>();

/** It changes many places, so the state before it is worth a version. The value says what was done. */
export const BULK = new TransactionMark<string>();

/** Its document is taken exactly: no link is released, and the profile adds nothing. */
export const VERBATIM = new TransactionMark<true>();

/** The text does not scroll to the selection. */
export const KEEP_SCROLL = new TransactionMark<boolean>();

/** It changes which components follow which, so boxes that were implied may have to be stated. */
export const REARRANGED = new TransactionMark<boolean>();
