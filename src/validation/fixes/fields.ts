import type { Node } from 'prosemirror-model';
import { isKeptFromReaders, publicTextAt } from '../../description/audience.ts';
import { isName } from '../../description/agents.ts';
import { isFolder, locationsOf } from '../../description/containers.ts';
import { childNamed, hasWordsIn, plainText } from '../../document/describe.ts';
import { withPath } from '../../document/edits/adding.ts';
import { nameOf, textNodes, withAttribute, withContent, withoutLayout } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { parseSelector, selectFirst } from '../../document/selector.ts';
import { quote } from '../../ead/wording.ts';
import { answer, proposal } from '../finding.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';
import { mergeLanguages } from './languages.ts';
import { replaceOutsideLink } from './links.ts';

/** `line` with `words` at its end, in place of a closing period that ends no abbreviation. */
function withEnding(line: Node, words: string): Node {
  const last = line.lastChild;
  if (!last?.isText) return withContent(line, [...line.children, ...textNodes(words)]);
  const text = last.textContent.replace(/(?:(?<=\p{L}{5}|[\d)])\.|[,;:])?\s*$/u, '');
  return withContent(line, [...line.children.slice(0, -1), ...textNodes(text + words)]);
}

const splitCreators: NamedFix = ({ node, pos }) => {
  const isKept = (child: Node): boolean => isName(child) || (child.isText && !hasWordsIn(child.textContent));
  if (!node.children.every(isKept)) return undefined;
  const change = (field: Node): Node[] =>
    field.children
      .filter(isName)
      .map((name, index) => withContent(index ? withAttribute(field, 'id', undefined) : field, name));
  return aimedAt(pos, proposal('Give each its own field', 'Each name keeps the label that they now share.', change));
};

const headingIntoOverview: NamedFix = ({ node }) => {
  const did = childNamed(node, 'did');
  if (!did || childNamed(did, 'head') || isKeptFromReaders(did)) return undefined;
  return proposal('Move it into the overview', 'The heading keeps its words, and still comes first.', (component) => {
    const head = childNamed(component, 'head');
    if (!head) return component;
    const children = component.children.flatMap((child) => {
      if (child === head) return [];
      return nameOf(child) === 'did' ? withContent(child, [withoutLayout(head), ...child.children]) : child;
    });
    return withContent(component, children);
  });
};

const innerLevel: NamedFix = ({ node }) => {
  const [level, reason] = locationsOf(node).flat().some(isFolder)
    ? ['file', 'It is in a folder, as a file is.']
    : ['subseries', 'It is inside one component and holds others, as a subseries does.'];
  return proposal(`Set ${quote(level)}`, reason, (component) => withAttribute(component, 'level', level));
};

const AUTHOR = 'frontmatter/titlepage/author';

const repositoryAsAuthor: NamedFix = (visit) => {
  const { node, pos, file } = visit;
  const name = publicTextAt(node, 'archdesc/did/repository/corpname') || publicTextAt(node, 'archdesc/did/repository');
  if (!name || selectFirst(visit, `${AUTHOR}, archdesc/did/repository[!corpname]/address`)) return undefined;
  const change = (root: Node): Node => withPath(root, itemAt(parseSelector(AUTHOR), 0), name, file.flavour);
  return aimedAt(pos, proposal(`Add ${quote(name)}`, 'It is the repository that the overview names.', change));
};

const PAGE_TITLE = 'frontmatter/titlepage/titleproper';

const titleOntoPage: NamedFix = (visit) => {
  const title = publicTextAt(visit.node, 'eadheader/filedesc/titlestmt/titleproper');
  if (!title || selectFirst(visit, PAGE_TITLE)) return undefined;
  const change = (root: Node): Node => withPath(root, itemAt(parseSelector(PAGE_TITLE), 0), title, visit.file.flavour);
  return aimedAt(visit.pos, proposal(`Add ${quote(title)}`, 'It is the title in the header.', change));
};

const addKindOfGuide: NamedFix = ({ node }) => {
  if (!node.inlineContent || /\b(register|list|guide|inventory|finding aid)\b/i.test(plainText(node))) return undefined;
  return proposal('Add “: A Finding Aid”', 'These words suit any finding aid.', (title) =>
    withEnding(title, ': A Finding Aid'),
  );
};

const addUniversity: NamedFix = ({ node }) => {
  const text = plainText(node);
  if (!node.inlineContent || /Harvard University/i.test(text)) return undefined;
  const change = (repository: Node): Node => withEnding(repository, ', Harvard University');
  return /\b(Harvard|Radcliffe)\b/i.test(text)
    ? proposal('Add “Harvard University”', 'The name is that of a part of Harvard.', change)
    : answer('Add “Harvard University”', 'Nothing in the name says that it is a part of Harvard.', change);
};

const copyrightSign: NamedFix = ({ node }) => {
  const typed = /^\s*(?:\(c\)|c\.?)?\s*(?=\d{4}|$)/i;
  const first = node.firstChild?.text;
  if (first === undefined || !typed.test(first) || node.textContent.includes('©')) return undefined;
  return proposal('Write “©”', 'The line is a copyright notice without its sign.', (line) =>
    withContent(
      line,
      line.children.flatMap((child, index) =>
        !index && child.text ? textNodes(child.text.replace(typed, '© ')) : child,
      ),
    ),
  );
};

/** Changes that split, join, move or complete the fields of an overview or a title page. */
export const FIELD_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `did`.
  'merge-languages': mergeLanguages,
  // For a rule at `origination`.
  'split-creators': splitCreators,
  // For a rule at a component.
  'heading-into-overview': headingIntoOverview,
  'inner-level': innerLevel,
  // For a rule at `ead`.
  'repository-as-author': repositoryAsAuthor,
  'title-onto-page': titleOntoPage,
  // For a rule at the line to be completed.
  'add-kind-of-guide': addKindOfGuide,
  'add-harvard-university': addUniversity,
  'copyright-sign': copyrightSign,
  // For a rule at a link.
  'replace-outside-link': replaceOutsideLink,
};
