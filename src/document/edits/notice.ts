import type { Transaction } from 'prosemirror-state';
import { TransactionMark } from './marks.ts';

const NOTICE = new TransactionMark<string>();

/** Tells the user of something that an edit did besides what was asked. */
export function addNotice(tr: Transaction, notice: string): void {
  NOTICE.set(tr, [noticeOf(tr), notice].filter(Boolean).join(' '));
}

export function noticeOf(tr: Transaction): string | undefined {
  return NOTICE.of(tr);
}
