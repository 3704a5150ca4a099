import type { Node } from 'prosemirror-model';
import { childNamed, rootOf } from '../document/describe.ts';
import { createElement, nameOf, withContent } from '../document/element.ts';
import { placeFor } from '../document/fit.ts';

/** Today where the user is, as `2003-05-14`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

const replacing = (parent: Node, old: Node, fresh: Node): Node =>
  withContent(
    parent,
    parent.children.map((child) => (child === old ? fresh : child)),
  );

/** `doc` with one more entry in its revision history. The new entry comes first, as the guidelines ask. */
export function withRevision(doc: Node, text: string, day: string = today()): Node {
  const root = rootOf(doc).node;
  const header = childNamed(root, 'eadheader');
  if (!header) return doc;
  const history = childNamed(header, 'revisiondesc');
  const list = childNamed(history, 'list');
  const date = (inline: boolean): Node => createElement('date', day, { inline, attributes: { normal: day } });
  const change = createElement('change', [date(false), createElement('item', text)]);
  let changed: Node;
  if (history && list) {
    const defined = list.children.some((child) => nameOf(child) === 'defitem');
    const entry = defined
      ? createElement('defitem', [createElement('label', [date(true)]), createElement('item', text)])
      : createElement('item', [date(true), doc.type.schema.text(`: ${text}`)]);
    changed = replacing(
      header,
      history,
      replacing(
        history,
        list,
        withContent(list, list.children.toSpliced(placeFor(list, nameOf(entry), 0) ?? 0, 0, entry)),
      ),
    );
  } else if (history) {
    changed = replacing(header, history, withContent(history, [change, ...history.children]));
  } else {
    changed = withContent(header, [...header.children, createElement('revisiondesc', [change])]);
  }
  return replacing(doc, root, replacing(root, header, changed));
}
