import { ArrowRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { childrenOf, containersOf, datesOf, kindName, plainText, titleOf, unitTitle } from '../../document/describe.ts';
import { isComponent, nameOf } from '../../document/element.ts';
import { elidedRange } from '../../document/scope.ts';
import { countOf } from '../../ead/wording.ts';
import type { Slot } from '../../editor/node-views.ts';
import type { TextView } from '../../editor/text-view.ts';
import { findingsIn, worstOf } from '../../validation/finding.ts';
import { goTo } from '../actions/navigation.ts';
import { SeverityIcon } from '../controls/SeverityIcon.tsx';
import { VirtualList } from '../controls/VirtualList.tsx';
import { useDraft } from '../stores/draft.ts';
import { focusText, showView } from '../stores/screen.ts';

function enter(pos: number): void {
  goTo(pos);
  focusText();
}

/** What stands in the text for the pages below this one: a list of its components. */
export function Contents({ slot, text }: { slot: Slot; text: TextView }): ReactNode {
  const { state, findings } = useDraft();
  const [active, setActive] = useState(-1);
  const viewPos = slot.getPos();
  const $pos = viewPos === undefined ? undefined : state.doc.resolve(text.projection.toWhole(viewPos));
  const parent = $pos?.parent;
  const start = $pos?.before();
  const parts = useMemo(
    () => (parent ? childrenOf({ node: parent, pos: start! }).slice(...(elidedRange(parent) ?? [0, 0])) : []),
    [parent, start],
  );
  if (!parts[0]) return null;
  if (nameOf(parts[0].node) === 'archdesc') {
    return (
      <button className="button onward" onClick={() => enter(parts[0]!.pos)}>
        Go to the description of the collection <ArrowRight aria-hidden />
      </button>
    );
  }
  return (
    <div className="contents">
      <div className="contents-count">
        {countOf(parts.length, 'component')} ·{' '}
        <button className="link" onClick={() => showView('list')}>
          Edit as a list
        </button>
      </div>
      <VirtualList
        role="listbox"
        aria-label="Components in this part"
        count={parts.length}
        rowHeight={37}
        active={active}
        onActive={setActive}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !parts[active]) return;
          event.preventDefault();
          enter(parts[active].pos);
        }}
      >
        {(index, props) => {
          const { node, pos } = parts[index]!;
          const severity = worstOf(findingsIn(findings, pos, pos + node.nodeSize));
          return (
            <div
              key={index}
              {...props}
              role="option"
              aria-selected={index === active}
              className="contents-row"
              onClick={() => enter(pos)}
            >
              <small>{containersOf(node) || kindName(node)}</small>
              <span dir="auto">
                {isComponent(node) ? titleOf(node) : plainText(node) || (node.attrs.text as string)}
              </span>
              {severity && <SeverityIcon severity={severity} />}
              <small>{unitTitle(node) && datesOf(node)}</small>
            </div>
          );
        }}
      </VirtualList>
    </div>
  );
}
