import type { EditorState } from 'prosemirror-state';
import { useEffect, useState } from 'react';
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

/** Which rows are open, by position. It follows edits, and opens the way to wherever the selection goes. */
export function useExpansion(): [Toggled, (pos: number, expanded: boolean) => void] {
  const draft = useDraft();
  const [toggled, setToggled] = useState<Toggled>(new Map());
  useEffect(
    () =>
      draft.editor.subscribe(({ state, lastChange }, before) => {
        if (state === before.state || !lastChange) return;
        setToggled((old) => {
          if (!lastChange.docChanged) return revealing(old, state);
          const mapped = new Map<number, boolean>();
          for (const [pos, expanded] of old) {
            const result = lastChange.mapping.mapResult(pos);
            if (!result.deletedAfter) mapped.set(result.pos, expanded);
          }
          return revealing(mapped, state);
        });
      }),
    [draft],
  );
  return [toggled, (pos, expanded) => setToggled((old) => new Map(old).set(pos, expanded))];
}
