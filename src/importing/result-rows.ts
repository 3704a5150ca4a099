import type { Node } from 'prosemirror-model';
import { lettersOf } from '../document/describe.ts';
import { isComponent } from '../document/element.ts';
import type { Imported, ImportedHeader, SourceLine } from './imported.ts';

/** One part of what an import yields, for showing it. */
export type ResultRow =
  | { readonly kind: 'header'; readonly label: string; readonly text: string }
  | { readonly kind: 'field' | 'note'; readonly node: Node }
  | { readonly kind: 'component'; readonly node: Node; readonly depth: number };

const HEADER_LABELS: Readonly<Record<keyof ImportedHeader, string>> = {
  title: 'Finding aid title',
  author: 'Author',
  sponsor: 'Sponsor',
  publisher: 'Publisher',
  address: 'Address',
  date: 'Publication date',
  notes: 'Header note',
};

function componentRows(nodes: readonly Node[], depth: number): ResultRow[] {
  return nodes
    .filter(isComponent)
    .flatMap((node) => [{ kind: 'component', node, depth }, ...componentRows(node.children, depth + 1)]);
}

export const countComponents = ({ components }: Imported): number => componentRows(components, 0).length;

export function resultRows({ header, overview, notes, components }: Imported): ResultRow[] {
  const headerRows = Object.entries(HEADER_LABELS).flatMap(([key, label]) =>
    [header[key as keyof ImportedHeader] ?? []].flat().map((text): ResultRow => ({ kind: 'header', label, text })),
  );
  return [
    ...headerRows,
    ...overview.map((node): ResultRow => ({ kind: 'field', node })),
    ...notes.map((node): ResultRow => ({ kind: 'note', node })),
    ...componentRows(components, 0),
  ];
}

/** The index of the row that a line of the source went into, or -1. */
export function rowOfLine(rows: readonly ResultRow[], { component, row: own, cells }: SourceLine): number {
  if (own !== undefined) return own;
  const firstComponent = rows.findIndex(({ kind }) => kind === 'component');
  if (component !== undefined) return firstComponent + component;
  const letters = lettersOf(cells.at(-1) ?? '');
  return rows
    .slice(0, firstComponent < 0 ? undefined : firstComponent)
    .findIndex(
      (row) => letters && lettersOf(row.kind === 'header' ? row.text : row.node.textContent).includes(letters),
    );
}
