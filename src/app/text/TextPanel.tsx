import { Plus } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { insertionsIn } from '../../document/edits/inserting.ts';
import { KEEP_SCROLL } from '../../document/edits/marks.ts';
import { isComponent, nameOf } from '../../document/element.ts';
import { elidedRange, scopeOf } from '../../document/scope.ts';
import type { Slot } from '../../editor/node-views.ts';
import { TextView } from '../../editor/text-view.ts';
import { insertionChoices } from '../actions/choices.ts';
import { performAndContinue } from '../actions/navigation.ts';
import { partAction } from '../actions/part-actions.ts';
import { runShortcut } from '../actions/shortcuts.ts';
import { Banners } from '../opening/Banners.tsx';
import { perform, travel, useDraft } from '../stores/draft.ts';
import { ask, useScreen } from '../stores/screen.ts';
import { Breadcrumbs } from './Breadcrumbs.tsx';
import { Contents } from './Contents.tsx';
import { Grip } from './Grip.tsx';
import { Offers } from './Offers.tsx';
import { SelectionBubble } from './SelectionBubble.tsx';
import { noticeTyping, slashKey, SlashMenu } from './SlashMenu.tsx';
import { Toolbar } from './Toolbar.tsx';
import 'prosemirror-view/style/prosemirror.css';
import './document.css';
import './blocks.css';
import './phrases.css';
import './marks.css';
import './text.css';

// In this order: each sheet overrides those before it.

function mountText(place: HTMLElement, onSlots: (slots: readonly Slot[]) => void): () => void {
  const { key, state, findings } = useDraft.getState();
  const text = new TextView(place, state, findings, {
    validator: () => useDraft.getState().validator,
    perform,
    history: travel,
    handleKey: (event) => slashKey(event) || runShortcut(event, { inText: true }),
    typed: noticeTyping,
    onSlots,
  });
  const unsubscribe = useDraft.subscribe((draft, before) => {
    if (draft.key !== key || (draft.state === before.state && draft.findings === before.findings)) return;
    text.update(draft.state, draft.findings, draft.state !== before.state && !KEEP_SCROLL.of(draft.lastChange));
  });
  useScreen.setState({ text });
  text.view.focus();
  text.revealSelection();
  return () => {
    unsubscribe();
    text.destroy();
    useScreen.setState({ text: null });
  };
}

function PageEnd(): ReactNode {
  const name = useDraft(({ state }) =>
    isComponent(scopeOf(state.selection).node) ? 'c' : nameOf(scopeOf(state.selection).node),
  );
  const add = (at: DOMRect): void => {
    const scope = scopeOf(useDraft.getState().state.selection);
    const list = scope.node.children.findIndex((child) => nameOf(child) === 'dsc');
    const insertions = insertionsIn(scope, list >= 0 ? list : elidedRange(scope.node)?.[0]).filter(
      (insertion) => insertion.name !== 'c',
    );
    if (insertions.length === 1) return performAndContinue(insertions[0]!.edit);
    ask('Add', insertionChoices(insertions, performAndContinue), at);
  };
  const canAdd = useDraft(
    ({ state }) => name !== 'ead' || !state.doc.firstChild!.children.some((child) => nameOf(child) === 'frontmatter'),
  );
  return (
    <div className="page-end">
      {canAdd && /^(c|archdesc|ead)$/.test(name) && (
        <button className="tool" onClick={({ currentTarget }) => add(currentTarget.getBoundingClientRect())}>
          <Plus aria-hidden /> {name === 'ead' ? 'Add front matter' : 'Add a note'}
        </button>
      )}
      {/^(c|archdesc)$/.test(name) && (
        <button
          className="tool"
          onClick={() => partAction('addInside').run(scopeOf(useDraft.getState().state.selection))}
        >
          <Plus aria-hidden /> Add a component inside
        </button>
      )}
      {/^(c|archdesc)$/.test(name) && <Offers />}
    </div>
  );
}

export function TextPanel(): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const [slots, setSlots] = useState<readonly Slot[]>([]);
  const showTags = useScreen((screen) => screen.showTags);
  const text = useScreen((screen) => screen.text);
  useLayoutEffect(() => mountText(place.current!, setSlots), []);
  return (
    <main className="text-panel">
      <Toolbar />
      <Banners />
      <div className="page-scroller">
        <div className="page" data-show-tags={showTags ? '' : undefined}>
          <Breadcrumbs />
          <div ref={place} />
          <PageEnd />
          {text && <Grip text={text} />}
          {text && <SelectionBubble text={text} />}
        </div>
      </div>
      {text && slots.map((slot) => createPortal(<Contents slot={slot} text={text} />, slot.dom, slot.key))}
      {text && <SlashMenu text={text} />}
    </main>
  );
}
