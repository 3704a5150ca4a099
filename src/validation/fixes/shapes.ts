import type { Node } from 'prosemirror-model';
import { agentOf, groupOfOrigination, mainEntryOf } from '../../description/agents.ts';
import { USUAL_HEADING_FIELDS } from '../../description/analogs.ts';
import { isForStaff, isKeptFromReaders } from '../../description/audience.ts';
import { boxAndFolderIn, locationsOf } from '../../description/containers.ts';
import { startingAttributes } from '../../document/create.ts';
import { plainText } from '../../document/describe.ts';
import {
  type Attribute,
  attribute,
  attributesOf,
  createElement,
  isAudience,
  isElement,
  isTerm,
  nameOf,
  spellingOf,
  textNodes,
  withAttribute,
  withAttributes,
  withContent,
  withoutLayout,
  withSpelling,
} from '../../document/element.ts';
import { select, valueOf } from '../../document/selector.ts';
import type { Flavour } from '../../ead/flavour.ts';
import { quote } from '../../ead/wording.ts';
import { compareTerms } from '../checks/terms.ts';
import { fixUnless, plainFix, proposal } from '../finding.ts';
import { withValue } from '../profile/link-attributes.ts';
import { withTerm } from '../profile/terms.ts';
import { aimedAt, type NamedFix } from '../profile/visit.ts';

/** The member of a group that takes over an attribute of a single digital object. */
function heirOf(old: Attribute): string | undefined {
  if (isAudience(old) || /^(id|altrender|xmlns(:.*)?)$/.test(old.name)) return 'daogrp';
  if (/^(linktype|xlink:type)$/.test(old.name)) return undefined;
  return /^(xlink:)?(show|actuate|arcrole)$/.test(old.name) ? 'arc' : 'daoloc';
}

/** A digital object as a group of one. It gets a route if one is wanted, or if it says how it opens. */
function asGroup(dao: Node, flavour: Flavour, wantsRoute: boolean): Node {
  const member = (name: string, defaults: Record<string, string> = {}, children: readonly Node[] = []): Node => {
    const bare = createElement(name, children, { inline: dao.isInline, attributes: startingAttributes(name, flavour) });
    const inherited = attributesOf(dao).filter((old) => heirOf(old) === name);
    const own = attributesOf(bare).filter((fresh) => !inherited.some((old) => old.name === fresh.name));
    return Object.entries(defaults).reduce(
      (node, [key, value]) => (valueOf(node, key) ? node : withValue(node, key, value, flavour)),
      withAttributes(bare, [...own, ...inherited]),
    );
  };
  const opening: Record<string, string> = wantsRoute ? { show: 'new', actuate: 'onrequest' } : {};
  const members =
    wantsRoute || attributesOf(dao).some((old) => heirOf(old) === 'arc')
      ? [
          member('resource', { label: 'start' }),
          member('daoloc', { label: 'image' }),
          member('arc', { from: 'start', to: 'image', ...opening }),
        ]
      : [member('daoloc')];
  const group = member('daogrp', {}, [...dao.children.map(withoutLayout), ...members]);
  return withSpelling(group, { before: spellingOf(dao).before });
}

const daoToGroup: NamedFix = ({ node, pos, profile, file }) => {
  if (nameOf(node) !== 'dao') return undefined;
  const wantsRoute = [...profile.rules.values()].some(({ needs }) => needs === 'arc');
  return aimedAt(
    pos,
    plainFix('Make it a group', (dao) => asGroup(dao, file.flavour, wantsRoute)),
  );
};

/** The overview with its box and its folder as "1.2". Undefined if that would be read otherwise, or lose something. */
function withBoxAndFolderJoined(did: Node): Node | undefined {
  const [location = [], ...others] = locationsOf(createElement('c', [did]));
  const [box, folder] = location;
  if (others.length || box?.kind !== 'box' || folder?.kind !== 'folder' || box.node === folder.node) return undefined;
  const isPlain = ({ children }: Node): boolean => children.every((child) => child.isText);
  if (![box.node, folder.node].every((node) => did.children.includes(node) && isPlain(node))) return undefined;
  // A link may lead to the folder's ID, and one container has room for one label and one audience.
  const saysMore = attributesOf(folder.node).some(
    ({ name, value }) => !/^(type|parent)$/.test(name) && value !== attribute(box.node, name),
  );
  if (saysMore || isForStaff(box.node) !== isForStaff(folder.node) || /[-–,;]/.test(box.number)) return undefined;
  const text = `${box.number}.${folder.number}`;
  if (boxAndFolderIn(text)[0] !== box.number) return undefined;
  const joined = withContent(withAttribute(box.node, 'type', 'box-folder'), textNodes(text));
  return withContent(
    did,
    did.children.flatMap((child) => (child === folder.node ? [] : child === box.node ? joined : child)),
  );
}

const joinBoxFolder: NamedFix = ({ node, pos, rule }) => {
  if (!withBoxAndFolderJoined(node)) return undefined;
  const isWordy = select({ node, pos }, 'container[~^\\p{L}+[.:]?\\s]').length > 0;
  const doubt = isWordy
    ? 'Words such as “Box” are left out, since the container’s type says them.'
    : rule.severity === 'info' && 'The guideline allows both forms, and this is the one in its own lists.';
  return aimedAt(
    pos,
    fixUnless(doubt, 'Join box and folder', (did) => withBoxAndFolderJoined(did) ?? did),
  );
};

const isFilledTerm = (node: Node): boolean => isTerm(node) && plainText(node) !== '';

/** A group with its terms in alphabetical order. All else stays where it is. */
function withTermsSorted(group: Node): Node {
  const sorted = group.children.filter(isFilledTerm).sort(compareTerms);
  return withContent(
    group,
    group.children.map((child) => (isFilledTerm(child) ? (sorted.shift() ?? child) : child)),
  );
}

const sortTerms: NamedFix = ({ node, pos }) => {
  if (withTermsSorted(node).eq(node)) return undefined;
  const between = node.children.slice(node.children.findIndex(isFilledTerm), node.children.findLastIndex(isFilledTerm));
  const doubt =
    !between.every(isFilledTerm) && 'What stands between the terms stays in place, though it may belong to one.';
  return aimedAt(pos, fixUnless(doubt, 'Sort them', withTermsSorted));
};

const hasHiddenPart = (node: Node): boolean =>
  isKeptFromReaders(node) || node.children.some((child) => isElement(child) && hasHiddenPart(child));

const copyCreator: NamedFix = (visit) => {
  const creator = mainEntryOf(visit.node);
  const [did] = select(visit, 'did');
  const origination = select(visit, 'did/origination').find(({ node }) => creator && node.children.includes(creator));
  if (!creator || !did || !origination) return undefined;
  if (isForStaff(did.node) || isKeptFromReaders(origination.node)) return undefined;
  const field = USUAL_HEADING_FIELDS[nameOf(creator)];
  if (!field || hasHiddenPart(creator)) return undefined;
  const { part, roles } = agentOf(creator, groupOfOrigination(origination.node));
  const copied = attributesOf(creator).filter(({ name }) => /^(source|rules|authfilenumber|normal)$/.test(name));
  const attributes = {
    encodinganalog: `7${field}`,
    role: roles[0]?.term ?? part ?? 'creator',
    ...Object.fromEntries(copied.map(({ name, value }) => [name, value])),
  };
  const name = plainText(creator);
  const term = createElement(nameOf(creator), name, { attributes });
  return aimedAt(
    visit.pos,
    proposal(`Add ${quote(name)}`, 'It is the main creator’s name, as the overview gives it.', (unit) =>
      withTerm(unit, term, visit.profile),
    ),
  );
};

/** Changes that give parts another shape or place. */
export const SHAPE_FIXES: Readonly<Record<string, NamedFix>> = {
  // For a rule at `dao`.
  'dao-to-group': daoToGroup,
  // For a rule at `did`.
  'join-box-folder': joinBoxFolder,
  // For a rule at `controlaccess`.
  'sort-terms': sortTerms,
  // For a rule at `archdesc`.
  'copy-creator': copyCreator,
};
