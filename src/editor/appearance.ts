import type { Node } from 'prosemirror-model';
import { childNamed, kindName } from '../document/describe.ts';
import { attribute, isComponent, isElement, nameOf, promptOf, ruleOf, type EntityStatus } from '../document/element.ts';
import { kindOf } from '../document/schema.ts';
import { valueName } from '../ead/attribute-names.ts';
import { GROUPS } from '../ead/element-table.ts';
import { isForStaff } from '../description/audience.ts';

/** How a node looks: an HTML element and attributes for the style sheet. Nothing in it is live, not even links. */
interface Appearance {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

const TABLE_TAGS: Readonly<Record<string, string>> = {
  tgroup: 'table',
  thead: 'thead',
  tbody: 'tbody',
  row: 'tr',
  entry: 'td',
};
const SECTIONS = /^(dsc|eadheader|frontmatter|titlepage|div|filedesc|profiledesc|revisiondesc)$/;
const NAMES = /^(persname|corpname|famname|name|geogname|subject|genreform|occupation|function|subarea|language)$/;
const LINKS = /^(ref|extref|refloc|extrefloc)$/;

const LONG_TITLE = 90;

function family(node: Node): string | undefined {
  const name = nameOf(node);
  if (!isElement(node)) return kindOf(node);
  if (!ruleOf(node)) return 'unknown';
  if (isComponent(node) || name === 'archdesc') return 'unit';
  if (node.isBlock) return GROUPS.notes.has(name) || SECTIONS.test(name) ? 'section' : undefined;
  if (LINKS.test(name) || attribute(node, 'href') || attribute(node, 'xlink:href')) return 'link';
  return NAMES.test(name) ? 'name' : undefined;
}

/** What a node has to show besides its content: an address, or the text of a comment. */
function detail(node: Node): string | undefined {
  if (kindOf(node) === 'entity')
    return (node.attrs.status as EntityStatus) === 'resolved' ? undefined : (node.attrs.name as string);
  if (!isElement(node)) return (node.attrs.text as string | undefined)?.trim().slice(0, 400);
  const names = [
    'title',
    'xlink:title',
    'href',
    'xlink:href',
    'target',
    'entityref',
    'colname',
    'colwidth',
    'to',
    'xlink:to',
  ];
  return names.map((name) => attribute(node, name)).find(Boolean);
}

/** What the page calls `node`. */
export function partName(node: Node): string {
  const type = attribute(node, 'type');
  if (nameOf(node) === 'container' && type) return valueName(type);
  if (nameOf(node) === 'titleproper' && type === 'filing') return 'Filing title';
  return nameOf(node) === 'unitdate' && type === 'bulk' ? 'Bulk dates' : kindName(node);
}

function tagOf(node: Node): string {
  if (node.isInline) return 'span';
  const name = nameOf(node);
  const tableTag = ruleOf(node) && TABLE_TAGS[name];
  return tableTag ?? (name === 'p' && node.isTextblock ? 'p' : 'div');
}

export function appearanceOf(node: Node): Appearance {
  const name = nameOf(node);
  const rows = Number(attribute(node, 'morerows'));
  return {
    tag: tagOf(node),
    attributes: {
      'data-el': isElement(node) ? name.replace('{}', '') : undefined,
      'data-family': family(node),
      'data-shape': node.isLeaf ? 'leaf' : node.isInline ? 'phrase' : node.isTextblock ? 'line' : 'group',
      'data-label': partName(node),
      'data-detail': detail(node),
      'data-empty': !node.isLeaf && !node.childCount ? '' : undefined,
      'data-prompt': promptOf(node),
      'data-long': name === 'unittitle' && node.content.size > LONG_TITLE ? '' : undefined,
      'data-headed': node.isBlock && childNamed(node, 'head') ? '' : undefined,
      'data-source': node.isBlock && GROUPS.terms.has(name) ? attribute(node, 'source') : undefined,
      'data-render': attribute(node, 'render')?.trim(),
      'data-list':
        name === 'list'
          ? attribute(node, 'type') === 'ordered'
            ? (attribute(node, 'numeration') ?? 'arabic')
            : attribute(node, 'type')
          : undefined,
      'data-internal': isForStaff(node) ? '' : undefined,
      title: node.isInline && name !== 'emph' ? [partName(node), detail(node)].filter(Boolean).join(': ') : undefined,
      dir: node.isTextblock ? 'auto' : undefined,
      rowspan: name === 'entry' && rows > 0 ? String(rows + 1) : undefined,
      role: name === 'head' && node.isBlock && node.childCount ? 'heading' : undefined,
      'aria-level': name === 'head' && node.isBlock && node.childCount ? '2' : undefined,
    },
  };
}
