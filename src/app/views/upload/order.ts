import type { Node } from 'prosemirror-model';
import { findPath, rootOf } from '../../../document/describe.ts';
import type { FindingGroup } from '../../../validation/finding-index.ts';

type Counts = Pick<FindingGroup, 'severity' | 'fixes' | 'proposals'>;

/** What gives each step something to show, in the order of the steps. The first and the last always have something. */
const HAS_WORK: readonly (((group: Counts) => boolean) | undefined)[] = [
  undefined,
  ({ fixes }) => fixes > 0,
  ({ proposals }) => proposals > 0,
  ({ severity }) => severity === 'error',
];

/** The first step after `current` that has something to show. */
export function stepAfter(current: number, groups: readonly Counts[]): number {
  const hasWork = HAS_WORK[current + 1];
  return !hasWork || groups.some(hasWork) ? current + 1 : stepAfter(current + 1, groups);
}

/** Whether a place comes before the description of the collection, as the header and the title page do. */
function isBeforeCollection(doc: Node, pos: number): boolean {
  return pos < (findPath(rootOf(doc), ['archdesc'])?.pos ?? 0);
}

interface Kind {
  readonly asked: readonly { readonly finding: { readonly pos: number }; readonly question: unknown }[];
}

/** The collection first, since the header repeats its facts, and last what has no field, since answers may settle it. */
export function inAskingOrder<T extends Kind>(doc: Node, kinds: readonly T[]): T[] {
  const rankOf = ({ asked }: T): number => {
    const first = asked.find(({ question }) => question);
    return first ? Number(isBeforeCollection(doc, first.finding.pos)) : 2;
  };
  return kinds.toSorted((a, b) => rankOf(a) - rankOf(b));
}
