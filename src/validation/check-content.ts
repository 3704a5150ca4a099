import type { Node } from 'prosemirror-model';
import { isElement, isRun, nameOf, spellingOf } from '../document/element.ts';
import { kindOf } from '../document/schema.ts';
import { condensed } from '../document/stretches.ts';
import type { Mismatch, ModelState } from '../ead/content-model.ts';
import { plainName } from '../ead/element-names.ts';
import type { Flavour } from '../ead/flavour.ts';
import { componentNameIn, GRAMMAR, GROUPS, isComponentName, type ElementRule } from '../ead/grammar.ts';
import { error, RULES, type Reporter } from './finding.ts';
import { either, lowerName, quote, withArticle } from '../ead/wording.ts';

interface Child {
  readonly name: string;
  readonly pos: number;
}

/** What a parent lacks, where the plain rule "needs one of these" would not say it well. */
const NEEDS: Readonly<Record<string, string>> = {
  did: 'at least one fact, such as a title or dates',
  controlaccess: 'at least one name, subject or other term',
  descgrp: 'at least one note or paragraph',
  indexentry: 'a name or a term',
  namegrp: 'at least one name or term',
  index: 'at least one index entry',
  titlepage: 'a title or some other text',
  daogrp: 'at least one digital file',
  linkgrp: 'at least one link',
};

/** The usual case, without building anything: every child is an element that the model takes in turn. */
function isPlainlyValid(node: Node, rule: ElementRule): boolean {
  let state: ModelState | undefined = rule.model.start;
  for (const child of condensed(node)) {
    if (child.isText ? rule.holds === 'text' : kindOf(child) === 'comment' && rule.holds !== 'empty') continue;
    state = state.next.get(nameOf(child));
    if (!state) return false;
  }
  return state.accepting && (rule.holds === 'text' || (!node.inlineContent && !spellingOf(node).texts));
}

/** Checks what the element at `pos` holds, but not what its children hold. */
export function checkContent(node: Node, rule: ElementRule, pos: number, flavour: Flavour, report: Reporter): void {
  if (isPlainlyValid(node, rule)) return;
  if (rule.holds === 'empty') {
    // Only the DTD counts a comment as content.
    const content = node.children.some((child) => flavour === 'dtd' || !/^(comment|instruction)$/.test(kindOf(child)));
    if (content || spellingOf(node).lead || spellingOf(node).tail) {
      report(error(RULES.notEmpty, pos, `${plainName(rule.name)} cannot hold anything, not even a space.`));
    }
    return;
  }

  const children: Child[] = [];
  (function collect(parent: Node, start: number): void {
    if (rule.holds === 'elements' && parent.inlineContent) checkForText(parent, rule, start, report);
    parent.forEach((child, offset) => {
      if (isElement(child)) children.push({ name: nameOf(child), pos: start + 1 + offset });
      else if (isRun(child) || kindOf(child) === 'entity') collect(child, start + 1 + offset);
    });
  })(node, pos);

  const placed = children.flatMap((child) => place(child, rule, children, report));
  const mismatches = rule.model.mismatches(placed.map(({ name }) => name));
  const surplus = new Set(mismatches.flatMap((found) => (found.kind === 'surplus' ? placed[found.index]!.name : [])));
  const kept = new Set(placed);
  for (const found of mismatches) if (found.kind === 'surplus') kept.delete(placed[found.index]!);
  for (const found of mismatches) {
    if (found.kind === 'surplus') reportSurplus(placed[found.index]!, [...kept], rule, report);
    // A child in the wrong place is not also reported as missing from the right one.
    else if (!found.choices.some((name) => surplus.has(name))) reportMissing(found, rule, pos, report);
  }
}

function checkForText(line: Node, rule: ElementRule, pos: number, report: Reporter): void {
  const words = line.children.map((child) => child.text ?? '').join('');
  const cdata =
    line.children.some((child) => kindOf(child) === 'cdata') ||
    (words !== '' && spellingOf(line).texts?.some(({ raw }) => raw.includes('<![CDATA[')));
  if (!cdata && !/[^ \t\r\n]/.test(words)) return;
  const what = words.trim() ? `The text ${quote(words)}` : 'An invisible character or empty text';
  const advice = rule.allows('p') ? 'Put it in a paragraph' : 'Move it into one of the parts there, or delete it';
  report(error(RULES.strayText, pos, `${what} cannot stand directly in ${plainName(rule.name)}. ${advice}.`));
}

/** Reports a child that has no place at all in its parent, and returns what the order check should see of it. */
function place(child: Child, rule: ElementRule, siblings: readonly Child[], report: Reporter): Child[] {
  const { name, pos } = child;
  if (rule.allows(name)) return [child];
  // An unknown element is reported where it is checked itself.
  if (!GRAMMAR.has(name)) return [];
  if (isComponentName(name) && (rule.name === 'dsc' || isComponentName(rule.name))) {
    const expected = componentNameIn(rule.name, siblings.find((other) => isComponentName(other.name))!.name !== 'c');
    const number = (tag: string): string => (tag === 'c' ? 'unnumbered' : `numbered for depth ${Number(tag.slice(1))}`);
    const message = expected
      ? `This component is ${number(name)}, but here it must be ${number(expected)}.`
      : 'Numbered components go only twelve levels deep. Move this one up, or use unnumbered components.';
    report(error(RULES.componentNumber, pos, message));
    return expected ? [{ name: expected, pos }] : [];
  }
  if (isComponentName(name)) {
    report(
      error(
        RULES.misplacedElement,
        pos,
        `A component cannot stand directly in ${plainName(rule.name)}. Move it to the container list.`,
      ),
    );
    return [];
  }
  const inParagraph = rule.allows('p') && GRAMMAR.get('p')!.allows(name);
  const advice = inParagraph
    ? 'Put it in a paragraph'
    : GROUPS.phrases.has(name)
      ? 'Remove the tag or move it'
      : 'Move it';
  report(
    error(RULES.misplacedElement, pos, `${plainName(name)} is not allowed in ${plainName(rule.name)}. ${advice}.`),
  );
  return [];
}

function reportMissing(found: Mismatch & { kind: 'missing' }, rule: ElementRule, pos: number, report: Reporter): void {
  const [first] = found.choices as [string];
  const repeats = rule.model.states.some((state) => state.next.get(first)?.next.has(first));
  const choices = first === 'p' || isComponentName(first) ? [first] : found.choices.slice(0, 3);
  const names = choices.map(lowerName);
  const needed = repeats ? `at least one ${either(names)}` : either(names.map(withArticle));
  report(error(RULES.missingElement, pos, `${plainName(rule.name)} needs ${NEEDS[rule.name] ?? needed}.`));
}

/** How many siblings are tried when looking for the place where a child belongs. */
const SEARCH_LIMIT = 200;

function reportSurplus(child: Child, kept: readonly Child[], rule: ElementRule, report: Reporter): void {
  const [name, parent] = [plainName(child.name), plainName(rule.name)];
  const others = kept.slice(0, SEARCH_LIMIT);
  const names = others.map((other) => other.name);
  const faults = rule.model.mismatches(names).length;
  const fitsAt = (index: number): boolean =>
    rule.model.mismatches(names.toSpliced(index, 0, child.name)).length <= faults;
  const here = others.filter((other) => other.pos < child.pos).length;
  const index = [...others.keys(), others.length].sort((a, b) => Math.abs(a - here) - Math.abs(b - here)).find(fitsAt);
  if (index !== undefined) {
    const where = index < here ? `before ${plainName(names[index]!)}` : `after ${plainName(names[index - 1] ?? '')}`;
    report(error(RULES.elementOrder, child.pos, `${name} is out of order in ${parent}. It belongs ${where}.`));
  } else if (isComponentName(child.name)) {
    const message = `${parent} cannot mix these components with the others: numbered, unnumbered and inner lists must be apart.`;
    report(error(RULES.componentNumber, child.pos, message));
  } else if (names.includes(child.name)) {
    report(error(RULES.repeatedElement, child.pos, `${parent} has room for only one ${lowerName(child.name)}.`));
  } else {
    report(
      error(
        RULES.misplacedElement,
        child.pos,
        `${name} cannot be combined with the rest of this ${lowerName(rule.name)}.`,
      ),
    );
  }
}
