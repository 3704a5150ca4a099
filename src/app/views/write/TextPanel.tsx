import { Plus } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { insertionsIn } from '../../../document/edits/inserting.ts';
import { KEEP_SCROLL } from '../../../document/edits/marks.ts';
import { isComponent, nameOf } from '../../../document/element.ts';
import { elidedRange, scopeOf } from '../../../document/scope.ts';
import type { Slot } from '../../../editor/node-views.ts';
import { TextView } from '../../../editor/text-view.ts';
import { insertionChoices } from '../../commands/choices.ts';
import { performKeepingBoxes } from '../../commands/list/edits.ts';
import { performAndContinue } from '../../commands/navigation.ts';
import { partCommand } from '../../commands/part-commands.ts';
import { runShortcut } from '../../commands/shortcuts.ts';
import { useDraft, useEditor, useScreen } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { useDisplay } from '../../draft/settings.ts';
import { Trailing } from '../../draft/Trailing.tsx';
import { Banners } from './Banners.tsx';
import { Breadcrumbs } from './Breadcrumbs.tsx';
import { Contents } from './Contents.tsx';
import { DateBubble } from './DateBubble.tsx';
import { Grip } from './Grip.tsx';
import { Offers } from './Offers.tsx';
import { SelectionBubble } from './SelectionBubble.tsx';
import { SlashSearch } from './slash-search.ts';
import { SlashMenu } from './SlashMenu.tsx';
import { Toolbar } from './Toolbar.tsx';
import { offerTagMenu, takeMenuKey } from './tag-menu.ts';
import 'prosemirror-view/style/prosemirror.css';
import './document.css';
import './blocks.css';
import './phrases.css';
import './marks.css';
import './text.css';

// In this order: each sheet overrides those before it.

function mountText(
  draft: Draft,
  place: HTMLElement,
  slash: SlashSearch,
  onSlots: (slots: readonly Slot[]) => void,
): () => void {
  const text: TextView = new TextView(place, draft.state, draft.findings, {
    validator: () => draft.editor.getState().validator,
    perform: (edit) => performKeepingBoxes(draft, edit),
    history: (direction) => draft.travel(direction),
    handleKey: (event) =>
      slash.takeKey(event) || takeMenuKey(draft, text, event) || runShortcut(draft, event, { inText: true }),
    typed: (typed) => slash.noticeTyping(typed),
    onSlots,
  });
  const unsubscribe = draft.editor.subscribe(({ state, findings, lastChange }, before) => {
    if (state === before.state && findings === before.findings) return;
    text.update(state, findings, state !== before.state && !KEEP_SCROLL.of(lastChange));
  });
  text.view.dom.addEventListener('contextmenu', (event) => offerTagMenu(draft, text, event));
  draft.screen.setState({ text });
  text.view.focus();
  text.revealSelection();
  return () => {
    unsubscribe();
    text.destroy();
    draft.screen.setState({ text: null });
  };
}

function PageEnd(): ReactNode {
  const draft = useDraft();
  const name = useEditor(({ state }) =>
    isComponent(scopeOf(state.selection).node) ? 'c' : nameOf(scopeOf(state.selection).node),
  );
  const add = (at: DOMRect): void => {
    const scope = scopeOf(draft.state.selection);
    const list = scope.node.children.findIndex((child) => nameOf(child) === 'dsc');
    const insertions = insertionsIn(scope, list >= 0 ? list : elidedRange(scope.node)?.[0]).filter(
      (insertion) => insertion.name !== 'c',
    );
    const [only, ...others] = insertions;
    if (only && !others.length) return performAndContinue(draft, only.edit);
    draft.ask(
      'Add',
      insertionChoices(insertions, (edit) => performAndContinue(draft, edit)),
      at,
    );
  };
  const canAdd = useEditor(
    ({ state }) => name !== 'ead' || !state.doc.child(0).children.some((child) => nameOf(child) === 'frontmatter'),
  );
  return (
    <div className="page-end">
      {canAdd && /^(c|archdesc|ead)$/.test(name) && (
        <button className="tool" onClick={({ currentTarget }) => add(currentTarget.getBoundingClientRect())}>
          <Plus aria-hidden /> {name === 'ead' ? 'Add front matter' : 'Add a note'}
        </button>
      )}
      {/^(c|archdesc)$/.test(name) && (
        <button className="tool" onClick={() => partCommand('addInside').run(draft, scopeOf(draft.state.selection))}>
          <Plus aria-hidden /> Add a component inside
        </button>
      )}
      {/^(c|archdesc)$/.test(name) && <Offers />}
    </div>
  );
}

export function TextPanel(): ReactNode {
  const draft = useDraft();
  const place = useRef<HTMLDivElement>(null);
  const [slots, setSlots] = useState<readonly Slot[]>([]);
  const showTags = useDisplay((display) => display.showTags);
  const text = useScreen((screen) => screen.text);
  const [slash] = useState(() => new SlashSearch(draft));
  useLayoutEffect(() => mountText(draft, place.current!, slash, setSlots), [draft, slash]);
  return (
    <main className="text-panel">
      <Trailing panel=".toolbar">
        <Toolbar />
      </Trailing>
      <Banners />
      <div className="page-scroller">
        <div className="page" data-show-tags={showTags ? '' : undefined}>
          <Breadcrumbs />
          <div ref={place} />
          {text && <DateBubble text={text} />}
          <Trailing panel=".page-end">
            <PageEnd />
          </Trailing>
          {text && <Grip text={text} />}
          {text && <SelectionBubble text={text} />}
        </div>
      </div>
      <Trailing panel=".contents">
        {text && slots.map((slot) => createPortal(<Contents slot={slot} text={text} />, slot.dom, slot.key))}
      </Trailing>
      {text && <SlashMenu search={slash} text={text} />}
    </main>
  );
}
