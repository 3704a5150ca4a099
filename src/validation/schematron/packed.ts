// Findings on their way from a worker. The page would stand still while it received 100,000 objects.

import { itemAt } from '../../document/item-at.ts';
import type { NumberedFinding } from './source.ts';

export interface PackedFindings {
  readonly kinds: readonly Omit<NumberedFinding, 'element' | 'message'>[];
  /** Each distinct message, one after the other. */
  readonly messages: string;
  /** For each finding: its element, the index of its kind, and the start and the length of its message. */
  readonly rows: Uint32Array;
}

const ROW = 4;

export function pack(findings: readonly NumberedFinding[]): PackedFindings {
  const kinds: PackedFindings['kinds'][number][] = [];
  const indexes = new Map<string, number>();
  const starts = new Map<string, number>();
  const rows = new Uint32Array(findings.length * ROW);
  let messages = '';
  findings.forEach(({ element, message, ...kind }, at) => {
    const key = `${kind.rule} ${kind.attribute ?? ''}`;
    const index = indexes.get(key) ?? kinds.push(kind) - 1;
    const start = starts.get(message) ?? messages.length;
    if (!starts.has(message)) messages += message;
    indexes.set(key, index);
    starts.set(message, start);
    rows.set([element, index, start, message.length], at * ROW);
  });
  return { kinds, messages, rows };
}

export function* unpacked({ kinds, messages, rows }: PackedFindings): Generator<NumberedFinding> {
  for (let at = 0; at < rows.length; at += ROW) {
    const [element = 0, kind = 0, start = 0, length = 0] = rows.subarray(at, at + ROW);
    yield { ...itemAt(kinds, kind), element, message: messages.slice(start, start + length) };
  }
}
