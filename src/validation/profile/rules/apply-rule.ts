import type { Node } from 'prosemirror-model';
import { isTellingHeading } from '../../../description/labels.ts';
import { childrenOf, kindName, lettersOf, plainText } from '../../../document/describe.ts';
import { withText } from '../../../document/edits/adding.ts';
import { createElement, nameOf, type Placed } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { select } from '../../../document/selector.ts';
import { quote } from '../../../ead/wording.ts';
import { checkNamed } from '../../checks/index.ts';
import { answer, type Fix, fixUnless, proposal } from '../../finding.ts';
import { accepts } from './accepts.ts';
import { checkAttribute, checkNoAttribute } from './attribute-rule.ts';
import { headingFor } from '../infer.ts';
import { checkNeeds } from './needs-rule.ts';
import { firstOutOfOrder, inOrder, movesWhatReadsInOrder } from './ordering.ts';
import type { Demand, RuleOfKind } from '../rule.ts';
import { quoting, statementOf } from '../statement.ts';
import type { Check, Visit } from '../visit.ts';

/** Applies a rule of one kind. `rule` is the visit's own rule, with the type of that kind. */
type KindCheck<Kind extends Demand['kind']> = (visit: Visit, rule: RuleOfKind<Kind>) => void;

const once: KindCheck<'once'> = ({ node, pos, report }, rule) => {
  for (const extra of select({ node, pos }, rule.once).slice(1)) {
    report({
      pos: extra.pos,
      detail: quoting(extra.node),
      message: `${statementOf(rule, node)} Join this one to the first, or delete it.`,
    });
  }
};

const never: Check = (visit) => {
  const { node, rule, report } = visit;
  if (rule.attribute) checkNoAttribute(visit, rule.attribute);
  else
    report({
      detail: quoting(node),
      message: `${statementOf(rule, node)} Remove it, or change it into another kind of part.`,
    });
};

const order: KindCheck<'order'> = ({ node, pos, report }, rule) => {
  const found = firstOutOfOrder(node, rule.order);
  if (!found) return;
  const children = childrenOf({ node, pos });
  const late = itemAt(children, found[0]);
  const early = itemAt(children, found[1]);
  const alike = kindName(late.node) === kindName(early.node);
  const called = (part: Placed): string => (alike ? quote(plainText(part.node)) : kindName(part.node));
  const doubt =
    movesWhatReadsInOrder(node, rule.order) && 'Some of these parts may be meant to be read one after the other.';
  // A fix that is made before this one can change which entry of the order a part belongs to.
  const change = (parent: Node): Node =>
    !doubt && movesWhatReadsInOrder(parent, rule.order) ? parent : inOrder(parent, rule.order);
  const fix: Fix = { ...fixUnless(doubt, 'Put in order', change), target: pos };
  report({
    pos: late.pos,
    detail: `${called(late)} belongs before ${called(early)}.`,
    message: 'Move it there, since the guideline gives the order of these parts.',
    fix,
  });
};

/** The change that gives a line the wording that its rule prescribes. It is a question, except for a plain heading. */
function rewording({ node, rule, around }: Visit): Fix | undefined {
  const [only] = rule.allowed;
  const usual =
    node.childCount === 1 && (rule.allowed.length === 1 || rule.default) ? (rule.default ?? only) : undefined;
  if (!usual) return undefined;
  if (nameOf(node) !== 'head')
    return answer(`Write ${quote(usual)}`, 'The finding aid says something else.', (line) => withText(line, usual));
  const isHistory = /histor/i.test(node.textContent) && !/biogra/i.test(node.textContent);
  const { text } = headingFor(createElement('bioghist'), usual, isHistory ? { ...around, creators: 'body' } : around);
  const change = (line: Node): Node => withText(line, text);
  return isTellingHeading(node) && lettersOf(plainText(node)) !== lettersOf(text)
    ? answer(`Write ${quote(text)}`, 'The heading that is there may say something that this one does not.', change)
    : proposal(`Write ${quote(text)}`, 'It is the heading that the profile prescribes.', change);
}

const text: Check = (visit) => {
  const { node, rule, report } = visit;
  const words = plainText(node);
  if (!words || accepts(rule, words)) return;
  const fix = rewording(visit);
  report({
    detail: rule.maxLength
      ? `This has ${words.length.toLocaleString('en')} characters.`
      : `This reads ${quote(words)}.`,
    message: `${statementOf(rule, node)} ${fix ? `${fix.label} instead.` : 'Reword it to match.'}`,
    fix,
  });
};

/** Applies the visit's rule to its element. */
export function applyRule(visit: Visit): void {
  const { rule } = visit;
  switch (rule.kind) {
    case 'needs':
      return checkNeeds(visit, rule);
    case 'once':
      return once(visit, rule);
    case 'never':
      return never(visit);
    case 'order':
      return order(visit, rule);
    case 'attribute':
      return checkAttribute(visit, rule);
    case 'text':
      return text(visit);
    case 'check':
      return checkNamed(rule.check)!(visit);
  }
}
