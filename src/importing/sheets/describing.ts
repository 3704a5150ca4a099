import type { Node } from 'prosemirror-model';
import { inUsualOrder } from '../../boxlist/fields.ts';
import { createElement } from '../../document/element.ts';
import { withPhraseAppended } from '../../document/title-dates.ts';
import { audienceOf } from '../staff-marks.ts';
import { withContainers } from './units/containers.ts';
import { dateElements } from './units/dates.ts';
import { statementsIn, type Doubting, type Fact, type Style } from './units/fact.ts';
import { lineOf } from './units/inline.ts';
import { Parts } from './units/parts.ts';

export type { Style };

/** The overview and then the notes that the facts of one row make. */
export function described(facts: readonly Fact[], style: Style, doubt: Doubting): [did: Node, ...notes: Node[]] {
  const { habits, flavour } = style;
  // The first title for readers is the title, and any for staff stand beside it. Another one becomes a note.
  const main = facts.find(({ role, isForStaff }) => role === 'unittitle' && !isForStaff);
  const forStaff = facts.filter(({ role, isForStaff }) => role === 'unittitle' && isForStaff);
  const statements = statementsIn(facts.filter((fact) => fact !== main && !forStaff.includes(fact)));
  const { fields, notes } = new Parts(statements, flavour);
  const dates = dateElements(statements, style, doubt);
  const titleOf = (fact: Fact): Node =>
    createElement('unittitle', lineOf(fact, 'unittitle', flavour), { attributes: audienceOf(fact.isForStaff) });
  let title = main && titleOf(main);
  dates
    .filter((date) => date.isInline)
    .forEach((date, index) => {
      title = title ? withPhraseAppended(title, date, index ? ', ' : ' ') : createElement('unittitle', [date]);
    });
  const all = [title ?? [], forStaff.map(titleOf), dates.filter((date) => !date.isInline), fields].flat();
  const did = withContainers(createElement('did', inUsualOrder(all, habits)), statements, style, doubt);
  return [did.childCount ? did : createElement('did', [createElement('unittitle')]), ...notes];
}
