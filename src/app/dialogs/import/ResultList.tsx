import type { Node } from 'prosemirror-model';
import { useState, type ReactNode } from 'react';
import { DATES, TITLE } from '../../../boxlist/columns.ts';
import { isName } from '../../../description/agents.ts';
import { locationsText } from '../../../description/captions.ts';
import { asRead, suppliedTo } from '../../../description/wording.ts';
import { childNamed, kindName } from '../../../document/describe.ts';
import { attribute, isComponent, isInternal, nameOf } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { valueOf } from '../../../document/selector.ts';
import { partName } from '../../../editor/appearance.ts';
import type { ResultRow } from '../../../importing/result-rows.ts';
import { Badges } from '../../commands/controls/Badges.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';

const INDENT_STEP = 18;

/** Some content as it will read: each paragraph, item and row on a line, with italics and links shown as such. */
function Prose({ node, isWhole }: { node: Node; isWhole?: boolean }): ReactNode {
  if (node.isText) return node.textContent;
  if (nameOf(node) === 'lb') return <br />;
  // The parts of these lines have their punctuation supplied.
  if (/^(physdesc|repository)$/.test(nameOf(node)) && !node.children.some(isInternal)) return asRead(node);
  const inner = node.children.map((child, index) => <Prose key={index} node={child} />);
  const Tag = node.isInline ? 'span' : 'div';
  return (
    <Tag data-name={nameOf(node)} data-render={attribute(node, 'render')}>
      {!isWhole && isInternal(node) && <Badges node={node} />}
      {inner.length ? inner : valueOf(node, 'href')}
      {isName(node) && <span className="quiet">{suppliedTo(node).after}</span>}
    </Tag>
  );
}

/** What a component has besides its place, title and dates. */
function furtherParts(component: Node): Node[] {
  const fields = childNamed(component, 'did')?.children ?? [];
  return [
    ...fields.filter((field) => isInternal(field) || !/^(container|unittitle|unitdate)$/.test(nameOf(field))),
    ...component.children.filter((child) => nameOf(child) !== 'did' && !isComponent(child)),
  ];
}

function ComponentRow({ node, depth }: { node: Node; depth: number }): ReactNode {
  return (
    <>
      <small>{locationsText(node) || kindName(node)}</small>
      <div dir="auto" style={{ paddingInlineStart: depth * INDENT_STEP }}>
        <span style={{ fontWeight: node.children.some(isComponent) ? 600 : undefined }}>{TITLE.read(node)}</span>{' '}
        <span className="quiet">{DATES.read(node)}</span> <Badges node={node} />
        {furtherParts(node).map((part, index) => (
          <small key={index} className="result-part">
            <Badges node={part} /> <b>{kindName(part)}:</b> {asRead(part)}
          </small>
        ))}
      </div>
    </>
  );
}

function Row({ row }: { row: ResultRow }): ReactNode {
  if (row.kind === 'component') return <ComponentRow {...row} />;
  const isToReview = row.kind === 'note' && attribute(row.node, 'type') === 'to-review';
  return (
    <>
      <small>
        {row.kind === 'header' ? row.label : partName(row.node)}
        {isToReview && ', to review'} {row.kind !== 'header' && <Badges node={row.node} />}
      </small>
      <div dir="auto" className="result-prose">
        {row.kind === 'header' ? row.text : <Prose node={row.node} isWhole />}
      </div>
    </>
  );
}

/** What an import yields. It scrolls to the `linked` row, which the selected line of the source went into. */
export function ResultList({ rows, linked }: { rows: readonly ResultRow[]; linked: number }): ReactNode {
  const [own, setOwn] = useState({ linked, index: linked });
  const active = Math.min(own.linked === linked ? own.index : linked, rows.length - 1);
  return (
    <VirtualList
      role="listbox"
      aria-label="Preview"
      className="import-list"
      count={rows.length}
      rowHeight={30}
      active={active}
      onActive={(index) => setOwn({ linked, index })}
    >
      {(index, props) => (
        <div key={index} {...props} role="option" aria-selected={index === active} className="result-row">
          <Row row={itemAt(rows, index)} />
        </div>
      )}
    </VirtualList>
  );
}
