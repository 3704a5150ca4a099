import type { Transaction } from 'prosemirror-state';

/** A typed annotation on a transaction, for the code that applies it. Marks are told apart by identity. */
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

/** The transaction is an undo step of its own: the next edit does not join it. */
export const ALONE = new TransactionMark<true>();

/** The transaction changes many places, so the state before it is stored as a version. The value says what was done. */
export const BULK = new TransactionMark<string>();

/** The transaction's document is taken exactly as it is: no link loses its target, and the profile adds nothing. */
export const VERBATIM = new TransactionMark<true>();

/** The text does not scroll to the selection. */
export const KEEP_SCROLL = new TransactionMark<boolean>();

/** The transaction changes the order of components, so boxes that were implied may have to be stated. */
export const REARRANGED = new TransactionMark<boolean>();
