import type { Node } from 'prosemirror-model';
import { useMemo } from 'react';
import { LazyRows } from '../../../document/large/lazy-rows.ts';
import { useWork } from '../../ui/work/use-work.ts';
import { outlineRows, searching, type OutlineRows } from './rows.ts';

const NONE: OutlineRows = new LazyRows();

/** The rows of the outline, or the results of a search with how far that has come. */
export function useRows(
  doc: Node,
  sought: string,
  toggled: ReadonlyMap<number, boolean>,
): { rows: OutlineRows; share: number } {
  const outline = useMemo(() => (sought ? undefined : outlineRows(doc, toggled)), [doc, sought, toggled]);
  const { result, share } = useWork(useMemo(() => (sought ? searching(doc, sought) : undefined), [doc, sought]));
  return { rows: outline ?? result ?? NONE, share };
}
