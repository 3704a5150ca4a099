import type { Node } from 'prosemirror-model';
import { linkAttribute, type Flavour } from '../ead/flavour.ts';
import { ruleNamed } from '../ead/grammar.ts';
import { attribute, createElement, nameOf } from './element.ts';

export interface Making {
  readonly flavour: Flavour;
  readonly inline?: boolean;
  readonly attributes?: Readonly<Record<string, string>>;
}

/** Children for new elements where the fewest that the grammar asks for would not be the most useful. */
const STARTING_CHILDREN: Readonly<Record<string, readonly string[]>> = {
  controlaccess: ['subject'],
  bibliography: ['bibref'],
  indexentry: ['subject', 'ref'],
  listhead: ['head01', 'head02'],
  frontmatter: ['titlepage'],
  profiledesc: ['creation'],
  div: ['head', 'p'],
  physdesc: ['extent'],
  langmaterial: ['language'],
  langusage: ['language'],
};

const STARTING_ATTRIBUTES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  archdesc: { level: 'collection' },
  container: { type: 'box' },
  emph: { render: 'italic' },
};

const NEW_TABLE_COLUMNS = 2;

/** The attributes that a new element starts with. */
export function startingAttributes(name: string, flavour: Flavour): Record<string, string> {
  const rule = ruleNamed(name);
  const attributes = { ...STARTING_ATTRIBUTES[name] };
  if (flavour === 'schema' && rule.linkType) attributes[linkAttribute('linktype', flavour)] = rule.linkType;
  for (const required of rule.requiredAttributes[flavour]) attributes[required] ??= '';
  return attributes;
}

/** A new, valid element with the children that it needs. `like` is the parent that it is meant for. */
export function createFilled(name: string, making: Making, like?: Node): Node {
  const { flavour, inline } = making;
  const attributes = { ...startingAttributes(name, flavour), ...making.attributes };
  const make = (child: string): Node => createFilled(child, { flavour, inline }, like);
  let children: Node[];
  // A container that is added beside a box is most often a folder.
  if (
    name === 'container' &&
    !making.attributes?.type &&
    like?.children.some((child) => attribute(child, 'type') === 'box')
  )
    attributes.type = 'folder';
  if (name === 'tgroup') {
    attributes.cols = String(NEW_TABLE_COLUMNS);
    const part = (partName: string): Node => createFilled(partName, { flavour, inline });
    children = [part('thead'), part('tbody')];
  } else if (name === 'row') {
    children = Array.from({ length: columnsLike(like) }, () => make('entry'));
  } else {
    const missing = ruleNamed(name).model.mismatches([]);
    const needed = missing.flatMap((step) => (step.kind === 'missing' ? step.choices.slice(0, 1) : []));
    children = (STARTING_CHILDREN[name] ?? needed).map((child) =>
      ruleNamed(name).holds === 'text' ? createFilled(child, { flavour, inline: true }) : make(child),
    );
  }
  return createElement(name, children, { inline, attributes });
}

function columnsLike(parent: Node | undefined): number {
  const declared = parent && Number(attribute(parent, 'cols'));
  const rows = parent?.children.filter((child) => nameOf(child) === 'row') ?? [];
  const widest = rows.reduce(
    (most, row) => Math.max(most, row.children.filter((cell) => nameOf(cell) === 'entry').length),
    0,
  );
  return widest || (declared && declared >= 1 && declared <= 100 ? Math.floor(declared) : NEW_TABLE_COLUMNS);
}
