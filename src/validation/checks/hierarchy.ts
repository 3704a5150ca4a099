import type { Node } from 'prosemirror-model';
import { isForStaff, isPrivate, without } from '../../description/audience.ts';
import { locationsOf, locationText, needsBox, numbersIn } from '../../description/containers.ts';
import { dateFactsOf } from '../../description/dates/dates.ts';
import { childNamed, elementsIn, fieldsOf, kindName, lettersOf, plainText } from '../../document/describe.ts';
import {
  attribute,
  createElement,
  isComponent,
  nameOf,
  type Placed,
  withAttribute,
  withContent,
} from '../../document/element.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import { sifting } from '../../document/large/shelves.ts';
import { condensed, isLarge, ownParts, type Stretch } from '../../document/large/stretches.ts';
import { select, selectFirst } from '../../document/selector.ts';
import { valueName } from '../../ead/attribute-names.ts';
import { lowerName, quote } from '../../ead/wording.ts';
import { answer, proposal } from '../finding.ts';
import { type Check, onlyWhere } from '../profile/visit.ts';
import { searchBy } from './keyed.ts';
import { hasComponents, partsWithinDates } from './parts-within-dates.ts';

const hasSeveralParts = (node: Node): boolean => node.childCount > 1;

/** False if the markup alone shows that the overview names its box, or points to one. */
function mayLackBox(did: Node): boolean {
  const first = childNamed(did, 'container');
  if (first && attribute(first, 'type') === 'box' && first.childCount) return false;
  return !selectFirst({ node: did, pos: 0 }, 'container[@parent]');
}

const levelOf = (node: Node): string => (isComponent(node) ? (attribute(node, 'level')?.trim() ?? '') : '');
const listsFiles = containingMarkup((node) => levelOf(node) === 'file' || levelOf(node) === 'item');
const listsOthers = containingMarkup((node) => isComponent(node) && !/series|grp|file|item/.test(levelOf(node)));

/** The type that a container list has by its levels, and what they show. Undefined if they leave it open. */
function typeByLevels(list: Placed): { type: string; shown: string } | undefined {
  const hasSeries = !!selectFirst(list, 'c[@level~series|grp]');
  if (hasSeries && listsFiles(list.node)) return { type: 'combined', shown: 'both series and files or items' };
  if (listsOthers(list.node)) return undefined;
  if (hasSeries) return { type: 'analyticover', shown: 'series without files or items' };
  return listsFiles(list.node) ? { type: 'in-depth', shown: 'files or items without series' } : undefined;
}

/** The parts that hold for all the components below them too. Restrictions are left out, since they are often repeated on purpose. */
const INHERITED: ReadonlySet<string> = new Set(
  'origination bioghist scopecontent custodhist acqinfo prefercite processinfo'.split(' '),
);

/** The words of a part without its heading. */
function wordsIn(part: Node): string {
  if (part.inlineContent) return plainText(part);
  return part.children
    .flatMap((child) => (nameOf(child) === 'head' ? [] : plainText(child)))
    .join(' ')
    .trim();
}

function statementIn(part: Node): string | undefined {
  const letters = INHERITED.has(nameOf(part)) && lettersOf(wordsIn(part));
  return letters ? `${nameOf(part)} ${letters}` : undefined;
}

const statementsIn = searchBy((node) => INHERITED.has(nameOf(node)), statementIn);

const doubtfulDatesIn = searchBy(
  (node) => nameOf(node) === 'unitdate',
  (date) => dateFactsOf(date).doubt,
);

const SINGLE_PARTS: ReadonlySet<string> = new Set(
  (
    'phystech originalsloc arrangement fileplan altformavail prefercite custodhist acqinfo accruals processinfo ' +
    'separatedmaterial bibliography otherfindaid relatedmaterial appraisal controlaccess note ' +
    'repository materialspec physloc physfacet dimensions legalstatus'
  ).split(' '),
);

/** The numbers of the boxes of a component without parts. A location that is not a whole box gives NaN. */
function wholeBoxesOf(component: Node): number[] {
  const locations = condensed(component).some(isComponent) ? [] : locationsOf(component);
  return locations.flatMap(([box, inner]) =>
    box && !inner && /^(box|carton)$/.test(box.kind) ? numbersIn(box.number).map(Number) : NaN,
  );
}

const titleIn = (component: Node): string => plainText(fieldsOf(component, 'unittitle')[0]);

/** Whether `component` is in the box after the last of the component `before`. */
const isInNextBox = (before: Node, component: Node): boolean =>
  wholeBoxesOf(component)[0] === (wholeBoxesOf(before).at(-1) ?? NaN) + 1;

/** Those of `nodes` that have the title of the one before them, and the next box. `before` precedes the first. */
function continuingAmong(nodes: readonly Node[], before?: Node): Placed[] {
  const found: Placed[] = [];
  let previous = before;
  let previousTitle = before && isComponent(before) ? titleIn(before) : '';
  let pos = 0;
  for (const node of nodes) {
    const title = isComponent(node) ? titleIn(node) : '';
    if (previous && title && title === previousTitle && isInNextBox(previous, node)) found.push({ node, pos });
    previous = node;
    previousTitle = title;
    pos += node.nodeSize;
  }
  return found;
}

/** Whether a component is plainly in one folder of a box, as most are. Its markup alone tells. */
function isInFolder(component: Node): boolean {
  const containers = fieldsOf(component, 'container');
  const kinds = containers.map((node) =>
    plainText(node) && !attribute(node, 'parent') ? attribute(node, 'type') : '',
  );
  return kinds.length === 2 && kinds[0] === 'box' && kinds[1] === 'folder';
}

const mayFillBoxes = containingMarkup((node) => isComponent(node) && !isInFolder(node));
const stretchesThatMayFillBoxes = sifting(mayFillBoxes.inStretch);

/** What continues in each stretch, and the node that stood before the stretch when that was found. */
const continuingIn = new WeakMap<Stretch, { readonly before: Node | undefined; readonly found: readonly Placed[] }>();

/** The components that continue the one before them, with positions that count from the start of the list's content. */
function continuingOnes(list: Node): Placed[] {
  if (!isLarge(list)) return continuingAmong(list.children);
  const all: Placed[] = [];
  for (const { stretch, offset, index } of stretchesThatMayFillBoxes(list.content)) {
    const before = list.children[index - 1];
    let known = continuingIn.get(stretch);
    if (!known || known.before !== before) {
      known = { before, found: continuingAmong(stretch.nodes, before) };
      continuingIn.set(stretch, known);
    }
    for (const { node, pos } of known.found) all.push({ node, pos: offset + pos });
  }
  return all;
}

export const HIERARCHY_CHECKS = {
  // For a rule at `dsc`.
  'list-type-suits': (visit) => {
    const given = attribute(visit.node, 'type')?.trim() ?? '';
    const meant = /^(combined|analyticover|in-depth)$/.test(given) ? typeByLevels(visit) : undefined;
    if (!meant || meant.type === given) return;
    visit.report({
      attribute: 'type',
      detail: `The type is ${quote(valueName(given))}, but the list has ${meant.shown}.`,
      fix: proposal(`Set ${quote(valueName(meant.type))}`, 'It follows from the levels of the components.', (list) =>
        withAttribute(list, 'type', meant.type),
      ),
    });
  },

  // For a rule at `dsc`.
  'neighboring-boxes-joined': (visit) => {
    for (const { node, pos } of continuingOnes(visit.node))
      visit.report({
        pos: visit.pos + 1 + pos,
        detail: `The box before this one is also called ${quote(titleIn(node))}.`,
      });
  },

  // For a rule at `did`.
  'folder-names-box': onlyWhere(mayLackBox, (visit) => {
    const [location] = locationsOf(createElement('c', [visit.node]));
    const outermost = location?.[0];
    if (!location || !outermost || !needsBox(outermost)) return;
    const own = select(visit, 'container').find(({ node }) => node === outermost.node);
    visit.report({ pos: own?.pos ?? visit.pos, detail: `The location is only ${quote(locationText(location))}.` });
  }),

  // For a rule at `archdesc` or `c`.
  'not-repeated-below': onlyWhere(hasComponents, (visit) => {
    const own = select(visit, `//${[...INHERITED].join('|')}`);
    const stated = new Set(own.flatMap(({ node }) => (isForStaff(node) ? [] : (statementIn(node) ?? []))));
    for (const { node, pos } of stated.size ? statementsIn(visit, stated) : []) {
      if (own.some((part) => part.pos === pos)) continue;
      visit.report({
        pos,
        detail: `${quote(wordsIn(node))} is already said at a higher level.`,
        fix: answer('Delete it here', 'It may be repeated to set this component apart from its neighbors.', () => []),
      });
    }
  }),

  // For a rule at `archdesc` or `c`, under a guideline that widens "circa 1903" to a range which may reach outside.
  'sure-dates-within': onlyWhere(hasComponents, (visit) => {
    let doubtful: ReadonlySet<number | undefined> | undefined;
    partsWithinDates({
      ...visit,
      report: (fault) => {
        doubtful ??= new Set(doubtfulDatesIn(visit).map(({ pos }) => pos));
        if (!doubtful.has(fault?.pos)) visit.report(fault);
      },
    });
  }),

  // For a rule at a component, or at a part of one.
  'parts-not-repeated': onlyWhere(hasSeveralParts, (visit) => {
    const seen = new Set<string>();
    for (const { node, pos } of ownParts(visit)) {
      const name = nameOf(node);
      if (seen.has(name)) visit.report({ pos, detail: `${kindName(node)} is given more than once.` });
      else if (SINGLE_PARTS.has(name)) seen.add(name);
    }
  }),

  // For a rule at `archdesc`. What must be seen is what the profile requires of the collection and of its overview.
  'requirements-are-public': (visit) => {
    const parts = ownParts(visit).flatMap(({ node }) => (nameOf(node) === 'dsc' ? [] : node));
    const whole = withContent(visit.node, parts);
    const shown = without(isPrivate, whole);
    if (shown === whole) return;
    const hasWords = ({ node }: Placed): boolean =>
      node.inlineContent ? !!plainText(node) : elementsIn(node).length > 0 && !!wordsIn(node);
    for (const rule of visit.profile.rules.values()) {
      if (rule.kind !== 'needs' || rule.severity !== 'error' || !/^archdesc(\/did)?$/.test(rule.at)) continue;
      const isInOverview = rule.at !== 'archdesc';
      const start = isInOverview ? selectFirst(visit, 'did') : visit;
      const shownStart = isInOverview ? childNamed(shown, 'did') : shown;
      const given = start && select(start, rule.needs).find(hasWords);
      const isSeen = shownStart && select({ node: shownStart, pos: 0 }, rule.needs).some(hasWords);
      if (given && !isSeen)
        visit.report({ pos: given.pos, detail: `Only staff can see the ${lowerName(nameOf(given.node))}.` });
    }
  },
} satisfies Record<string, Check>;
