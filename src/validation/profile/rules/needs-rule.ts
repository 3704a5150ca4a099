import type { Node } from 'prosemirror-model';
import { asRead, suppliedTo } from '../../../description/wording.ts';
import { isBlank, plainText } from '../../../document/describe.ts';
import { withPath, withText } from '../../../document/edits/adding.ts';
import { type EntityStatus, isComponent, nameOf, type Placed, promptOf, ruleOf } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { condensed } from '../../../document/large/stretches.ts';
import { kindOf } from '../../../document/schema.ts';
import { parseSelector, type Path, select, selectFirst, valueOf } from '../../../document/selector.ts';
import { quote } from '../../../ead/wording.ts';
import { type Fix, proposal } from '../../finding.ts';
import { tagging } from '../../fixes/tagging.ts';
import { headingFor } from '../infer.ts';
import type { RuleOfKind } from '../rule.ts';
import { quoting, statementOf, thingOf } from '../statement.ts';
import type { Visit } from '../visit.ts';

/** An element that is empty or holds only spaces does not meet a requirement. A heading alone is not content. */
function isFilled(node: Node): boolean {
  if (node.isText) return node.textContent.trim() !== '';
  if (kindOf(node) === 'entity' || isComponent(node) || valueOf(node, 'href') || valueOf(node, 'target')) return true;
  return node.children.some((child) => nameOf(child) !== 'head' && isFilled(child));
}

const hidesContent = (node: Node): boolean =>
  condensed(node).some((child) => kindOf(child) === 'entity' && (child.attrs.status as EntityStatus) !== 'resolved');

/** The deepest element that exists on the way along `path`. */
function furthestAlong(start: Placed, path: Path): Placed {
  for (let length = path.length - 1; length > 0; length--) {
    const found = selectFirst(start, [path.slice(0, length)]);
    if (found) return found;
  }
  return start;
}

/** Whether an element without words states something all the same, by its attributes. */
const speaksInAttributes = (node: Node): boolean => !isBlank(node) || asRead(node) !== plainText(node);

/** The change that writes a rule's prescribed text, into `blank` or into a new element. */
function prescribed(
  visit: Visit,
  text: string,
  name: string,
  blank: Node | undefined,
): Omit<Fix, 'label'> & { text: string } {
  const { node, pos, rule, around } = visit;
  if (name === 'head') {
    const { text: heading, doubt } = headingFor(node, text, around);
    const reason = doubt ?? (rule.confirm ? 'It is the usual heading under this profile.' : undefined);
    return { text: heading, kind: reason ? 'proposal' : 'fix', reason };
  }
  if (rule.ask) return { text, kind: 'question', reason: 'Nothing in the finding aid says whether this is so.' };
  const isSaidElsewhere = select({ node, pos }, `//${name}`).some(
    (other) => isFilled(other.node) || speaksInAttributes(other.node),
  );
  const holder = blank ?? furthestAlong({ node, pos }, itemAt(parseSelector(rule.needs ?? name), 0)).node;
  const isSaidHere = blank ? speaksInAttributes(blank) : holder.inlineContent && isFilled(holder);
  if (isSaidElsewhere || isSaidHere)
    return { text, kind: 'question', reason: 'The finding aid already says something on this in another way.' };
  return rule.confirm
    ? { text, kind: 'proposal', reason: 'It is the usual text under this profile.' }
    : { text, kind: 'fix' };
}

const counts = ({ mayBeEmpty }: RuleOfKind<'needs'>, { node }: Placed): boolean =>
  !!mayBeEmpty || (isFilled(node) && promptOf(node) === undefined);

export function isMet(rule: RuleOfKind<'needs'>, node: Node): boolean {
  const start = { node, pos: 0 };
  const first = rule.min ? undefined : selectFirst(start, rule.needs);
  if (first && counts(rule, first)) return true;
  return select(start, rule.needs).filter((placed) => counts(rule, placed)).length >= (rule.min ?? 1);
}

export function checkNeeds(visit: Visit, rule: RuleOfKind<'needs'>): void {
  const { node, pos, file, report } = visit;
  if (isMet(rule, node)) return;
  const selector = parseSelector(rule.needs);
  const path = itemAt(selector, 0);
  const parent = furthestAlong({ node, pos }, path);
  // What is needed may be in an entity whose file is not at hand.
  if (hidesContent(parent.node) || hidesContent(node)) return;
  const { names } = itemAt(path, -1);
  const name = names[0] ?? 'p';
  const blank = select({ node, pos }, selector).find((placed) => !counts(rule, placed));
  const own = rule.default === undefined ? undefined : prescribed(visit, rule.default, name, blank?.node);
  if (blank) {
    const supplied = suppliedTo(blank.node).instead;
    const fix: Fix | undefined = supplied
      ? proposal(`Write ${quote(supplied)}`, 'Its attributes say so.', (empty) => withText(empty, supplied))
      : own && { ...own, label: `Write ${quote(own.text)}`, change: (empty) => withText(empty, own.text) };
    const message = `${statementOf(rule, node)} It is here, but empty, so fill it in.`;
    return report({ pos: blank.pos, message, fix, isLack: true });
  }
  const line = parent.node;
  const isPlainLine = line.isTextblock && line.childCount === 1 && line.child(0).isText;
  if (!own && isPlainLine && ruleOf(line)?.allows(name) && !/date$/.test(name))
    return report({
      pos: parent.pos,
      detail: quoting(line),
      message: `${statementOf(rule, node)} Select the words that give it, and tag them.`,
      fix: tagging(line, names),
    });
  const thing = thingOf(rule);
  const fix: Fix = {
    label: own ? `Add ${quote(own.text)}` : `Add ${thing.length > 24 ? 'it' : thing}`,
    kind: own?.kind ?? 'question',
    reason: own?.reason,
    target: pos,
    reveals: own ? undefined : [path],
    change: (outer) => withPath(outer, path, own?.text ?? '', file.flavour),
  };
  report({
    pos: parent.pos,
    message: `${statementOf(rule, node)} ${own ? `Add ${quote(own.text)}.` : 'Add what is missing.'}`,
    fix,
    isLack: fix.kind === 'question',
  });
}
