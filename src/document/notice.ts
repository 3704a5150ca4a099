import type { Transaction } from 'prosemirror-state';

/** Tells the user of something that an edit did besides what was asked. */
export function addNotice(tr: Transaction, notice: string): void {
  tr.setMeta('notice', [noticeOf(tr), notice].filter(Boolean).join(' '));
}

export function noticeOf(tr: Transaction): string | undefined {
  return tr.getMeta('notice') as string | undefined;
}
