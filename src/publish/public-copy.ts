import type { Node } from 'prosemirror-model';
import { ContentFixer } from '../cleanup/structure/content.ts';
import { type Site, type Step, walking } from '../cleanup/walk.ts';
import { isForStaff, isPrivate } from '../description/audience.ts';
import { childNamed, isBlank, rootOf } from '../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  isElement,
  isInternal,
  mapTree,
  nameOf,
  ruleOf,
  textNodes,
  withAttribute,
  withAudience,
  withContent,
} from '../document/element.ts';
import { flavourOf } from '../document/file-facts.ts';
import { faultsIn } from '../document/fit.ts';
import { idsIn } from '../document/ids.ts';
import { itemAt } from '../document/item-at.ts';
import { complete, stage, type Work } from '../document/large/work.ts';
import { kindOf } from '../document/schema.ts';
import { valueOf } from '../document/selector.ts';
import { expandEntitiesIn } from '../xml/expand-entities.ts';
import { isHousekeeping, isRemark, isWhole } from './audience.ts';
import { withPublicProlog } from './public-prolog.ts';
import { restatingBoxes } from './restated-boxes.ts';

/** Elements that stay even when all their content has been removed. */
const FRAME = /^(ead|eadheader|eadid|filedesc|titlestmt|archdesc|did|entry)$/;
const MOST_ROUNDS = 5;

const isHollow = (node: Node): boolean =>
  !node.children.some(
    (child) =>
      !/^(head|listhead|thead|colspec|resource|arc)$/.test(nameOf(child)) &&
      (child.isText ? /[\p{L}\p{N}]/u.test(child.textContent) : !isBlank(child)),
  );

/** `node` without column headings that have no component left under them, and without arcs that have lost an end. */
function withoutIdleParts(node: Node, original: Node): Node {
  const parts = node.children.filter(isElement);
  const has = (group: Node, label: string | undefined): boolean =>
    !!label && group.children.some((child) => valueOf(child, 'label') === label);
  const idle = parts.filter((part, index) =>
    nameOf(part) === 'arc'
      ? [valueOf(part, 'from'), valueOf(part, 'to')].some((end) => has(original, end) && !has(node, end))
      : nameOf(part) === 'thead' &&
        nameOf(node) !== 'tgroup' &&
        !(index + 1 < parts.length && isComponent(itemAt(parts, index + 1))),
  );
  const left = node.children.filter((child) => !idle.includes(child));
  return idle.length ? withContent(node, left) : node;
}

/** A step that takes things out with `remove`, and then whatever that has left empty or invalid. */
function removing(doc: Node, remove: (node: Node, original: Node) => readonly Node[] | undefined): Step {
  const fixer = new ContentFixer(flavourOf(doc));
  return (node: Node, site: Site) => {
    const { original } = site;
    const removed = remove(node, original);
    if (removed) return removed;
    if (node === original || !isElement(node)) return node;
    const bare = isHollow(node) && !isHollow(original) && !valueOf(node, 'href');
    if (bare && !FRAME.test(nameOf(node))) return [];
    const rule = ruleOf(node);
    const left = withoutIdleParts(node, original);
    return faultsIn(rule, left.children) > faultsIn(rule, original.children) ? fixer.fix(left, site) : left;
  };
}

/** The `original` counts too, since the heading that says a note is for staff may be gone by now. */
function withoutPrivate(node: Node, original: Node, isHeaderPrivate: boolean): readonly Node[] | undefined {
  if (isRemark(node) || (isHeaderPrivate && isHousekeeping(node))) return [];
  if (!(isForStaff(node) || isForStaff(original)) || isWhole(node)) return undefined;
  // A cell holds its column's place, and the words around a phrase must not run together.
  if (nameOf(node) === 'entry') return [createElement('entry', [], { inline: node.isInline })];
  return node.isInline && !isComponent(node) ? textNodes(/^\s|\s$/.test(node.textContent) ? ' ' : '') : [];
}

function withoutDeadLink(node: Node, gone: ReadonlySet<string>): readonly Node[] | undefined {
  const parents = attribute(node, 'parent')?.split(/\s+/) ?? [];
  if (parents.some((id) => gone.has(id)))
    return [withAttribute(node, 'parent', parents.filter((id) => !gone.has(id)).join(' ') || undefined)];
  const dead = [attribute(node, 'target')?.trim(), /^#(.*)/.exec(valueOf(node, 'href') ?? '')?.[1]].some((id) =>
    gone.has(id ?? ''),
  );
  if (!dead) return undefined;
  // The words of a link stay, as plain text where they can.
  if (isBlank(withContent(createElement('p'), node.content)) || nameOf(node) === 'refloc') return [];
  const plain = node.isInline && node.children.every((child) => child.isText);
  return plain
    ? node.children
    : [
        ['target', 'href', 'xlink:href', 'title', 'xlink:title'].reduce(
          (link, name) => withAttribute(link, name, undefined),
          node,
        ),
      ];
}

/** `doc` without staff-only material and comments, and as valid as it was. A mark on the whole of it is taken off. */
export function* copyingForPublic(start: Node): Work<Node> {
  // An entity's declaration would keep its text in the file, so all are written out.
  const expanded = mapTree(rootOf(start).node, (node) => {
    const plain = expandEntitiesIn(node);
    return isInternal(plain) && !isPrivate(plain) ? withAudience(plain, false) : plain;
  });
  let doc = start.type.create(start.attrs, expanded);
  const overviews = yield* stage(0, 0.1, restatingBoxes(doc));
  if (overviews.size)
    doc = withContent(
      doc,
      mapTree(rootOf(doc).node, (node) => overviews.get(node) ?? node),
    );
  const known = idsIn(doc);
  const header = childNamed(rootOf(doc).node, 'eadheader');
  const isHeaderPrivate = !!header && isForStaff(header);
  const step = removing(doc, (node, original) => withoutPrivate(node, original, isHeaderPrivate));
  doc = (yield* stage(0.1, 0.6, walking(doc, step))).doc;
  let before: Node | undefined;
  for (let round = 0; round < MOST_ROUNDS && doc !== before; round++) {
    before = doc;
    const gone = known.difference(idsIn(doc));
    if (gone.size)
      doc = (yield* stage(
        0.6,
        0.6,
        walking(
          doc,
          removing(doc, (node) => withoutDeadLink(node, gone)),
        ),
      )).doc;
  }
  return withPublicProlog(
    (yield* stage(
      0.6,
      1,
      walking(doc, (node) => (kindOf(node) === 'comment' ? [] : node)),
    )).doc,
  );
}

export const publicCopy = (doc: Node): Node => complete(copyingForPublic(doc));
