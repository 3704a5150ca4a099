import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { datesText, locationsText, titleOf, titleText } from '../../../description/captions.ts';
import { findPath, rootOf } from '../../../document/describe.ts';
import { addComponentAfter, addComponentInside } from '../../../document/edits/components.ts';
import { isComponent } from '../../../document/element.ts';
import { itemOf } from '../../../document/item-at.ts';
import { scopeOf } from '../../../document/scope.ts';
import { countOf } from '../../../ead/wording.ts';
import { menuPlace, partEntries, showMenu } from '../../commands/context-menu.ts';
import { Badges } from '../../commands/controls/Badges.tsx';
import { PartMenu } from '../../commands/controls/PartMenu.tsx';
import { goTo, performAndContinue } from '../../commands/navigation.ts';
import { partCommand } from '../../commands/part-commands.ts';
import { runShortcut } from '../../commands/shortcuts.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { MORE_ICON, PLUS_ICON, RIGHT_ICON } from '../../ui/icons.tsx';
import { type Row, rowAt } from './rows.ts';
import { useDragging } from './use-dragging.ts';
import { useExpansion } from './use-expansion.ts';
import { useRows } from './use-rows.ts';
import './outline.css';

const focusTree = (): void => document.querySelector<HTMLElement>('[role="tree"]')?.focus();

function addComponent(draft: Draft): void {
  const { doc, selection } = draft.state;
  const scope = scopeOf(selection);
  const collection = findPath(rootOf(doc), ['archdesc']);
  performAndContinue(
    draft,
    isComponent(scope.node) ? addComponentAfter(scope.pos) : addComponentInside(collection?.pos ?? 0),
  );
}

export function Outline(): ReactNode {
  const draft = useDraft();
  const { state, findings } = useEditor();
  const [query, setQuery] = useState('');
  const sought = query.trim();
  const [toggled, toggle] = useExpansion();
  const dragging = useDragging();
  const { doc, selection } = state;
  const { rows, share } = useRows(doc, sought, toggled);
  const active = rowAt(rows, selection.from);
  const current = rows.get(active);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!current) return;
    const { key } = event;
    if (runShortcut(draft, event.nativeEvent, { target: current })) return event.preventDefault();
    if (key === 'ArrowRight' && current.expanded === false) toggle(current.pos, true);
    else if (key === 'ArrowRight' && current.expanded) goTo(draft, itemOf(rows, active + 1).pos);
    else if (key === 'ArrowLeft' && current.expanded) toggle(current.pos, false);
    else if (key === 'ArrowLeft') goTo(draft, (rows.get(current.parent) ?? current).pos);
    else if (key === 'Delete') partCommand('delete').run(draft, current);
    else if (key === 'Enter') {
      draft.screen.setState({ pane: 'text' });
      draft.afterMenus(() => draft.focusText());
    } else {
      // A letter that is typed after a click in the outline is meant for the text.
      if (/^\S$/u.test(key) && !event.ctrlKey && !event.metaKey && !event.altKey) draft.focusText();
      return;
    }
    event.preventDefault();
  };

  const openMenu = (event: MouseEvent, row: Row | undefined): void => {
    if (!row) return;
    event.stopPropagation();
    goTo(draft, row.pos);
    const at = menuPlace(event, draft.elements('.outline-row[aria-selected="true"]')[0]);
    showMenu(draft, event, { label: titleOf(row.node), at, groups: partEntries(draft, row, at) });
  };

  return (
    <nav className="outline" aria-label="Outline">
      <label className="search">
        <Search aria-hidden />
        <input
          type="search"
          aria-label="Search the finding aid"
          placeholder="Search"
          data-own-undo
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={(event) => {
            if (!rows.get(0) || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
            event.preventDefault();
            goTo(draft, itemOf(rows, 0).pos);
            focusTree();
          }}
        />
      </label>
      <p className="outline-count" role="status">
        {sought && share === 1 && (rows.length ? countOf(rows.length, 'result') : 'Nothing found')}
        {share < 1 && <ProgressBar label="Searching" share={share} />}
      </p>
      <VirtualList
        role="tree"
        aria-label="Sections and components"
        count={rows.length}
        rowHeight={28}
        active={active}
        onActive={(index) => goTo(draft, itemOf(rows, index).pos)}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => event.target === event.currentTarget && openMenu(event.nativeEvent, current)}
      >
        {(index, props) => {
          const row = itemOf(rows, index);
          const { node, pos, depth, expanded } = row;
          const previous = rows.get(index - 1);
          // A top row also answers for the elements around it that have no row of their own.
          const from = depth || sought ? pos : previous ? Math.min(pos, previous.pos + previous.node.nodeSize) : 0;
          const severity = findings.worstIn(from, expanded ? itemOf(rows, index + 1).pos : pos + node.nodeSize);
          const aside = isComponent(node)
            ? (sought && locationsText(node)) || (titleText(node) && datesText(node))
            : '';
          return (
            <div
              key={index}
              {...props}
              {...dragging(row)}
              role="treeitem"
              className="outline-row"
              aria-level={depth + 1}
              aria-posinset={row.place}
              aria-setsize={row.siblings}
              aria-expanded={expanded}
              aria-selected={index === active}
              title={[titleOf(node), aside].filter(Boolean).join(', ')}
              onContextMenu={(event) => openMenu(event.nativeEvent, row)}
              onClick={() => {
                goTo(draft, pos);
                if (expanded === false) toggle(pos, true);
              }}
            >
              <span
                className="twisty"
                style={{ marginInlineStart: Math.min(depth, 10) * 12 }}
                onClick={(event) => {
                  if (expanded === undefined) return;
                  event.stopPropagation();
                  toggle(pos, !expanded);
                }}
              >
                {expanded !== undefined && RIGHT_ICON}
              </span>
              <span className="outline-title" dir="auto">
                {titleOf(node)} {aside && <small>{aside}</small>}
              </span>
              <Badges node={node} />
              {severity && <SeverityIcon severity={severity} />}
            </div>
          );
        }}
      </VirtualList>
      <footer>
        <button className="tool" onClick={() => addComponent(draft)}>
          {PLUS_ICON} Add a component
        </button>
        {current && (
          <PartMenu pos={current.pos} aria-label="Actions for the selected row" onDone={focusTree}>
            {MORE_ICON}
          </PartMenu>
        )}
      </footer>
    </nav>
  );
}
