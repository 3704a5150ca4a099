import type { Node } from 'prosemirror-model';
import { levelNamed, rankOf } from '../../boxlist/levels.ts';
import { kindName } from '../../document/describe.ts';
import { createElement } from '../../document/element.ts';
import { taking, type Work } from '../../document/large/work.ts';
import { audienceOf } from '../staff-marks.ts';
import { described } from './describing.ts';
import { nearest, type Entry } from './rows/entry.ts';
import { factFor, type Style } from './units/fact.ts';

/** The level of an entry in words: as stated, or else by what it holds and where it stands. */
function levelOf({ level, isLevelOpen, children, facts, parent }: Entry): string {
  if (level !== undefined || isLevelOpen) return level ?? '';
  if (!children.length || factFor(facts, 'container:folder')) return 'file';
  const isInSeries = nearest(parent, (other) => !!other.parent && rankOf(other.level ?? 'series') >= rankOf('series'));
  return isInSeries ? 'subseries' : 'series';
}

/** The overview and the notes of an entry. What is doubtful in them goes to its first row. */
export const partsOf = ({ facts, rows }: Entry, style: Style): ReturnType<typeof described> =>
  described(facts, style, (doubt) => rows[0]?.doubts.push(doubt));

function componentOf(entry: Entry, inner: readonly Node[], style: Style): Node {
  const words = levelOf(entry);
  const { level, otherlevel } = levelNamed(words, words.length < 4);
  const attributes = { ...(level && { level }), ...(otherlevel && { otherlevel }), ...audienceOf(entry.isForStaff) };
  const component = createElement('c', [...partsOf(entry, style), ...inner], { attributes });
  // The facts are spent, and in a long list they take more memory than the components do.
  entry.facts = [];
  for (const row of entry.rows) {
    row.became ??= kindName(component);
    row.facts = [];
  }
  return component;
}

/** The components at the top, from all `entries` in the order of the finding aid. */
export function* makingComponents(entries: readonly Entry[], style: Style): Work<Node[]> {
  // From the last entry backwards, each is made after those in it.
  const made: Node[] = [];
  yield* taking(entries.toReversed(), (entry) => {
    const inner = made.splice(made.length - entry.children.length).reverse();
    made.push(componentOf(entry, inner, style));
  });
  return made.reverse();
}
