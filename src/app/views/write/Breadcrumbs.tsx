import type { ReactNode } from 'react';
import { titleOf } from '../../../description/captions.ts';
import { kindName } from '../../../document/describe.ts';
import { isComponent, nameOf, type Placed } from '../../../document/element.ts';
import { scopeOf } from '../../../document/scope.ts';
import { goTo } from '../../commands/navigation.ts';
import { useDraft, useEditor } from '../../draft/context.ts';

/** The way from the collection to the page that is shown. */
export function Breadcrumbs(): ReactNode {
  const draft = useDraft();
  const { doc, selection } = useEditor((editor) => editor.state);
  const scope = scopeOf(selection);
  const $scope = doc.resolve(scope.pos);
  const above: Placed[] = Array.from({ length: $scope.depth }, (_, depth) => ({
    node: $scope.node(depth + 1),
    pos: $scope.before(depth + 1),
  }));
  return (
    <nav className="breadcrumbs" aria-label="Place in the collection">
      {above
        .filter(({ node }) => isComponent(node) || nameOf(node) === 'archdesc')
        .map(({ node, pos }) => (
          <button key={pos} dir="auto" onClick={() => goTo(draft, pos)}>
            {titleOf(node)}
          </button>
        ))}
      <span aria-current="page">{scope.pos ? kindName(scope.node) : 'About the finding aid'}</span>
    </nav>
  );
}
