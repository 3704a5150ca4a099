import type { EditorState, Transaction } from 'prosemirror-state';
import { useEffect, useReducer, useRef } from 'react';
import { scopeOf } from '../../../document/scope.ts';
import { useDraft } from '../../draft/context.ts';

type Toggled = ReadonlyMap<number, boolean>;

/** `toggled` with every row above the selection's own opened. */
function revealing(toggled: Toggled, { selection, doc }: EditorState): Toggled {
  const $scope = doc.resolve(scopeOf(selection).pos);
  const above = Array.from({ length: $scope.depth }, (_, depth) => $scope.before(depth + 1));
  return above.every((pos) => toggled.get(pos))
    ? toggled
    : new Map([...toggled, ...above.map((pos) => [pos, true] as const)]);
}

function mappedThrough({ docChanged, mapping }: Transaction, toggled: Toggled): Toggled {
  if (!docChanged) return toggled;
  const mapped = new Map<number, boolean>();
  for (const [pos, expanded] of toggled) {
    const result = mapping.mapResult(pos);
    if (!result.deletedAfter) mapped.set(result.pos, expanded);
  }
  return mapped;
}

/**
 * Which rows are open, by position. It follows edits, and opens the way to wherever the selection goes. That draws
 * nothing by itself, since the outline is drawn for each new state anyway, at a time of its own choosing.
 */
export function useExpansion(): [Toggled, (pos: number, expanded: boolean) => void] {
  const draft = useDraft();
  const toggled = useRef<Toggled>(new Map());
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(
    () =>
      draft.editor.subscribe(({ state, lastChange }, before) => {
        if (state !== before.state && lastChange)
          toggled.current = revealing(mappedThrough(lastChange, toggled.current), state);
      }),
    [draft],
  );
  const toggle = (pos: number, expanded: boolean): void => {
    toggled.current = new Map(toggled.current).set(pos, expanded);
    redraw();
  };
  return [toggled.current, toggle];
}
