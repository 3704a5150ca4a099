// Everything that a finding aid states, as a map that can be compared before and after a change.
import { accessPointsOf, mainEntryOf, originatorsOf } from '../description/agents.ts';
import { isForStaff } from '../description/audience.ts';
import { titleText } from '../description/captions.ts';
import { dateFactsOf } from '../description/dates/dates.ts';
import { extentsIn, unitInText } from '../description/extents.ts';
import { callNumberOf, identifierKindOf, repositoryCountryOf } from '../description/identifiers.ts';
import { languagesOf } from '../description/languages.ts';
import { Locator } from '../description/locator.ts';
import { styleOfTitle } from '../description/statements.ts';
import { datesOf } from '../description/titles.ts';
import { fieldsOf, lettersOf, plainText } from '../document/describe.ts';
import { isComponent, nameOf } from '../document/element.ts';

const wordsIn = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];
const letters = (node) => lettersOf(plainText(node));

/** Sets each stated fact. Things with the same words are told apart by their order. */
function setter(facts, unit) {
  const seen = new Map();
  return (thing, stated) => {
    seen.set(thing, (seen.get(thing) ?? 0) + 1);
    for (const [fact, value] of Object.entries(stated)) {
      const text = typeof value === 'object' ? JSON.stringify(value) : value;
      if (text !== undefined && text !== '' && text !== '[]')
        facts.set(`${unit} ${thing} ${seen.get(thing)}: ${fact}`, text);
    }
  };
}

function statedFacts(doc) {
  const facts = new Map();
  const locator = new Locator();
  let units = 0;
  const describe = (unit, around) => {
    const set = setter(facts, `unit ${units++}`);
    const located = locator.next(unit, around);
    set('itself', {
      title: lettersOf(titleText(unit)),
      mainEntry: letters(mainEntryOf(unit)),
      callNumber: letters(callNumberOf(unit)),
      languages: languagesOf(unit),
    });
    for (const location of located.locations)
      location.forEach(({ kind, number }, index) =>
        set(`container ${number}`, { kind, in: location[index - 1]?.number }),
      );
    for (const { node, text, isParallel } of fieldsOf(unit, 'physdesc').flatMap(extentsIn))
      set(`extent ${letters(node)}`, { unit: unitInText(text), isParallel });
    for (const { node } of datesOf(unit)) if (letters(node)) set(`date ${letters(node)}`, dateFactsOf(node));
    for (const node of fieldsOf(unit, 'unitid')) set(`id ${letters(node)}`, { kind: identifierKindOf(node) });
    for (const [list, agents] of Object.entries({ origination: originatorsOf(unit), term: accessPointsOf(unit) }))
      for (const { node, part, roles, entry } of agents)
        set(`${list} ${letters(node)}`, { part, roles, isSubject: entry && entry === 'subject' });
    return located;
  };
  const set = setter(facts, 'file');
  (function visit(node, around, isHidden) {
    const hidden = isHidden || isForStaff(node);
    const located = isComponent(node) || nameOf(node) === 'archdesc' ? describe(node, around) : around;
    if (nameOf(node) === 'title') set(`title ${letters(node)}`, { style: styleOfTitle(node) });
    if (node.isText)
      for (const word of wordsIn(node.text)) set(`${hidden ? 'staff' : 'public'} word ${word}`, { is: 'there' });
    node.children.forEach((child, index) => {
      const before = nameOf(child) === 'legalstatus' && node.maybeChild(index - 1);
      if (before && nameOf(before) === 'p') set(`status ${letters(child)}`, { follows: letters(before) });
      visit(child, located, hidden);
    });
  })(doc.child(0), undefined, false);
  set('repository', { country: repositoryCountryOf(doc.child(0)) });
  return facts;
}

/** The facts of `before` that `after` does not state, or states otherwise. */
export function factsChanged(before, after) {
  const later = statedFacts(after);
  return [...statedFacts(before)].flatMap(([fact, value]) =>
    later.get(fact) === value ? [] : `${fact}: ${value} → ${later.get(fact)}`,
  );
}
