import { ArrowRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { datesText, locationsText, titleOf, titleText } from '../../../description/captions.ts';
import { kindName, plainText } from '../../../document/describe.ts';
import { isComponent, nameOf } from '../../../document/element.ts';
import { itemOf } from '../../../document/item-at.ts';
import { elidedParts } from '../../../document/scope.ts';
import { countOf } from '../../../ead/wording.ts';
import type { Slot } from '../../../editor/node-views.ts';
import type { TextView } from '../../../editor/text-view.ts';
import { goTo } from '../../commands/navigation.ts';
import { showView } from '../../commands/views.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';

function enter(draft: Draft, pos: number): void {
  goTo(draft, pos);
  draft.focusText();
}

/** What stands in the text for the pages below this one: a list of its components. */
export function Contents({ slot, text }: { slot: Slot; text: TextView }): ReactNode {
  const draft = useDraft();
  const { state, findings } = useEditor();
  const [active, setActive] = useState(-1);
  const viewPos = slot.getPos();
  const $pos = viewPos === undefined ? undefined : state.doc.resolve(text.projection.toWhole(viewPos));
  const parent = $pos?.parent;
  const start = $pos?.before();
  const parts = useMemo(
    () => (parent && start !== undefined ? elidedParts({ node: parent, pos: start }) : undefined),
    [parent, start],
  );
  const first = parts?.get(0);
  if (!parts || !first) return null;
  if (nameOf(first.node) === 'archdesc') {
    return (
      <button className="button onward" onClick={() => enter(draft, first.pos)}>
        Go to the description of the collection <ArrowRight aria-hidden />
      </button>
    );
  }
  return (
    <div className="contents">
      <div className="contents-count">
        {countOf(parts.length, 'component')} ·{' '}
        <button className="link" onClick={() => showView(draft, 'list')}>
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
          const part = parts.get(active);
          if (event.key !== 'Enter' || !part) return;
          event.preventDefault();
          enter(draft, part.pos);
        }}
      >
        {(index, props) => {
          const { node, pos } = itemOf(parts, index);
          const severity = findings.worstIn(pos, pos + node.nodeSize);
          return (
            <div
              key={index}
              {...props}
              role="option"
              aria-selected={index === active}
              className="contents-row"
              onClick={() => enter(draft, pos)}
            >
              <small>{locationsText(node) || kindName(node)}</small>{' '}
              <span dir="auto">
                {isComponent(node) ? titleOf(node) : plainText(node) || (node.attrs.text as string)}
              </span>{' '}
              {severity && <SeverityIcon severity={severity} />}
              <small>{titleText(node) && datesText(node)}</small>
            </div>
          );
        }}
      </VirtualList>
    </div>
  );
}
