import type { Node } from 'prosemirror-model';
import { isElement, isRun, nameOf, spellingOf } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { condensed, isLarge, placedFrom, stretchesOf } from '../document/large/stretches.ts';
import { kindOf } from '../document/schema.ts';
import type { Mismatch, ModelState } from '../ead/content-model.ts';
import { plainName } from '../ead/element-names.ts';
import { GROUPS } from '../ead/element-table.ts';
import type { Flavour } from '../ead/flavour.ts';
import { componentNameIn, GRAMMAR, isComponentName, ruleNamed, type ElementRule } from '../ead/grammar.ts';
import { either, lowerName, quote, withArticle } from '../ead/wording.ts';
import { error, RULES, type Finding, type Reporter } from './finding.ts';

interface Child {
  readonly name: string;
  readonly pos: number;
  /** The components after this child have the same tag, and were left out of the abridged list. */
  standsForMore?: boolean;
}

/** How many siblings are tried when looking for the place where a child belongs. */
const SEARCH_LIMIT = 200;

/** The wording for what an element lacks, where a list of the possible children would read badly. */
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

/** A fast test for the usual case, in which the content model accepts each child in turn. */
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

  for (const abridged of isLarge(node) ? [true, false] : [false]) {
    const findings: Finding[] = [];
    const keep: Reporter = (finding) => findings.push(finding);
    const children = childrenIn(node, pos, rule, abridged, keep);
    const placed = children.flatMap((child) => place(child, rule, children, keep));
    const mismatches = rule.model.mismatches(placed.map(({ name }) => name));
    const touchesRow = mismatches.some(
      (found) => found.kind === 'surplus' && itemAt(placed, found.index).standsForMore,
    );
    if (touchesRow) continue;
    findings.forEach((finding) => report(finding));
    return reportMismatches(mismatches, placed, rule, pos, report);
  }
}

/**
 * The elements in a node. If `abridged`, a long row of components with one tag is cut short. As long as no fault
 * touches that row, the short list has the same faults as the full one, since such a component can always repeat.
 */
function childrenIn(node: Node, pos: number, rule: ElementRule, abridged: boolean, report: Reporter): Child[] {
  const children: Child[] = [];
  const collect = (nodes: readonly Node[], start: number): void => {
    for (const { node: child, pos: at } of placedFrom(start, nodes)) {
      if (isElement(child)) children.push({ name: nameOf(child), pos: at });
      else if (isRun(child) || kindOf(child) === 'entity') enter(child, at);
    }
  };
  const enter = (parent: Node, start: number): void => {
    if (rule.holds === 'elements' && parent.inlineContent) checkForText(parent, rule, start, report);
    collect(parent.children, start + 1);
  };
  if (!abridged || node.inlineContent) {
    enter(node, pos);
    return children;
  }
  let row: { name: string | undefined; from: number } = { name: undefined, from: 0 };
  for (const { stretch, offset } of stretchesOf(node.content)) {
    const { component } = stretch;
    if (!component || component !== row.name) row = { name: component, from: children.length };

    if (component && children.length - row.from > SEARCH_LIMIT && rule.allows(component))
      itemAt(children, -1).standsForMore = true;
    else collect(stretch.nodes, pos + 1 + offset);
  }
  return children;
}

function reportMismatches(
  mismatches: readonly Mismatch[],
  placed: readonly Child[],
  rule: ElementRule,
  pos: number,
  report: Reporter,
): void {
  const surplus = new Set(
    mismatches.flatMap((found) => (found.kind === 'surplus' ? itemAt(placed, found.index).name : [])),
  );
  const kept = new Set(placed);
  for (const found of mismatches) if (found.kind === 'surplus') kept.delete(itemAt(placed, found.index));
  const others = [...kept].slice(0, SEARCH_LIMIT);
  const places = new Map<string, readonly number[]>();
  const placesFor = (name: string): readonly number[] => {
    const indexes = places.get(name) ?? fittingIndexes(name, others, rule);
    places.set(name, indexes);
    return indexes;
  };
  for (const found of mismatches) {
    if (found.kind === 'surplus') reportSurplus(itemAt(placed, found.index), others, placesFor, rule, report);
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
  // `checkUnknownElement` reports an element that is not part of EAD.
  if (!GRAMMAR.has(name)) return [];
  if (isComponentName(name) && (rule.name === 'dsc' || isComponentName(rule.name))) {
    const firstComponent = siblings.find((other) => isComponentName(other.name)) ?? child;
    const expected = componentNameIn(rule.name, firstComponent.name !== 'c');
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
  const inParagraph = rule.allows('p') && ruleNamed('p').allows(name);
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
  const first = itemAt(found.choices, 0);
  const repeats = rule.model.states.some((state) => state.next.get(first)?.next.has(first));
  const choices = first === 'p' || isComponentName(first) ? [first] : found.choices.slice(0, 3);
  const names = choices.map(lowerName);
  const needed = repeats ? `at least one ${either(names)}` : either(names.map(withArticle));
  report(error(RULES.missingElement, pos, `${plainName(rule.name)} needs ${NEEDS[rule.name] ?? needed}.`));
}

/** Where among `others` an element could stand without a further fault. */
function fittingIndexes(name: string, others: readonly Child[], { model }: ElementRule): number[] {
  const names = others.map((other) => other.name);
  const faults = model.mismatches(names).length;
  return [...names.keys(), names.length].filter(
    (index) => model.mismatches(names.toSpliced(index, 0, name)).length <= faults,
  );
}

function reportSurplus(
  child: Child,
  others: readonly Child[],
  placesFor: (name: string) => readonly number[],
  rule: ElementRule,
  report: Reporter,
): void {
  const name = plainName(child.name);
  const parent = plainName(rule.name);
  const names = others.map((other) => other.name);
  const here = others.filter((other) => other.pos < child.pos).length;
  const [index] = placesFor(child.name).toSorted((a, b) => Math.abs(a - here) - Math.abs(b - here));
  if (index !== undefined) {
    const where =
      index < here ? `before ${plainName(itemAt(names, index))}` : `after ${plainName(names[index - 1] ?? '')}`;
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
