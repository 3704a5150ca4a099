import diff from 'fast-diff';
import type { Node } from 'prosemirror-model';
import { titleText } from '../description/captions.ts';
import { runTogether, spacedText } from '../description/spacing.ts';
import { separatorIn } from '../description/wording.ts';
import { kindName } from '../document/describe.ts';
import { attributesOf, isComponent, nameOf, ruleOf } from '../document/element.ts';
import { condensed } from '../document/large/stretches.ts';
import { kindOf } from '../document/schema.ts';
import { attributeName, valueName } from '../ead/attribute-names.ts';
import type { Change } from './walk.ts';

/** A piece of a before-and-after view: taken out, the same, or put in. */
export type Piece = readonly [change: -1 | 0 | 1, text: string];

const MOST_LINES = 14;
const CONTEXT = 50;
const INDENT = '\u2003';
/** Attributes that mean nothing to an archivist, and are left out of the sketch. A change's notes mention them. */
const NAMESPACING = /^(xmlns|xsi:|xlink:type$|linktype$)/;
/** For the diff, each distinct word is encoded as one character from `FIRST_SIGN` to `LAST_SIGN`. */
const FIRST_SIGN = 0x100;
const LAST_SIGN = 0xd7ff;

/** One line of a part as it reads: a field, a paragraph, or under it an attribute or a tagged phrase. */
interface Line {
  readonly text: string;
  /** The line that this one is about. */
  readonly owner: Line | undefined;
}

/** A line as it reads. Its stray spaces stay, and codes that have no shape get one, since a change may be about them. */
function wordsOfLine(node: Node): string {
  const text = spacedText(
    node,
    (before, after, line) => runTogether(before, after) || !!separatorIn(line, before, after),
  );
  return text.replace(/[\u0080-\u009f]/g, '□');
}

function attributeLines(node: Node, owner: Line): Line[] {
  return attributesOf(node)
    .filter(({ name }) => !NAMESPACING.test(name))
    .map(({ name, value }) => {
      const isChoice = ruleOf(node)?.attributes.dtd.get(name)?.values?.includes(value);
      return { text: `${INDENT}${attributeName(nameOf(node), name)}: ${isChoice ? valueName(value) : value}`, owner };
    });
}

/** The lines of `node`. A part for which `isSettled` holds is the same on both sides, and gets only its first line. */
function linesOf(node: Node, owner: Line | undefined, isSettled: (part: Node) => boolean): Line[] {
  if (node.isText) return owner || !node.textContent.trim() ? [] : [{ text: node.textContent, owner }];
  if (kindOf(node) === 'comment') return [{ text: `Comment:${node.attrs.text as string}`.trimEnd(), owner }];
  if (owner && isComponent(node)) return [];
  const name =
    kindOf(node) === 'entity'
      ? `Shared text “${node.attrs.name as string}”`
      : isComponent(node)
        ? 'Component'
        : kindName(node);
  const words = node.inlineContent ? wordsOfLine(node) : isComponent(node) ? titleText(node) : '';
  const label = owner && node.isInline ? `${INDENT}Tagged as ${name.toLowerCase()}` : name;
  const line = {
    text: words || (node.inlineContent && !node.isLeaf) ? `${label}: ${words || '(empty)'}` : label,
    owner,
  };
  if (owner && isSettled(node)) return [line];
  return [line, ...attributeLines(node, line), ...condensed(node).flatMap((child) => linesOf(child, line, isSettled))];
}

/** The lines that differ, each with the one that it is about. If only their order differs, all of them. */
function differing(before: readonly Line[], after: readonly Line[]): [before: string, after: string] {
  const keyOf = (line: Line | undefined): string =>
    line?.text.startsWith(INDENT) ? `${line.owner?.text.split(':')[0]} ${line.text}` : (line?.text ?? '');
  const own = (lines: readonly Line[], others: readonly Line[]): Line[] => {
    const counts = new Map<string, number>();
    for (const line of others) counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) + 1);
    return lines.filter((line) => {
      const left = counts.get(keyOf(line)) ?? 0;
      counts.set(keyOf(line), left - 1);
      return left <= 0;
    });
  };
  const changed = new Set([...own(before, after), ...own(after, before)]);
  const context = new Set([...changed].flatMap(({ owner }) => owner?.text ?? []));
  const shown = (lines: readonly Line[]): string => {
    const kept = lines.filter((line) =>
      changed.size ? changed.has(line) || context.has(line.text) : !line.text.startsWith(INDENT),
    );
    const texts = kept.map(({ text }) => text);
    return (texts.length > MOST_LINES ? [...texts.slice(0, MOST_LINES), '…'] : texts).join('\n');
  };
  return [shown(before), shown(after)];
}

/** Marks whole words, since single letters amid a word are hard to read. */
function wordDiff(before: string, after: string): Piece[] {
  const words: string[] = [];
  const signs = new Map<string, string>();
  const encode = (text: string): string =>
    text.replace(/[\p{L}\p{M}\p{N}]+|[^]/gu, (word) => {
      let sign = signs.get(word);
      if (sign === undefined) {
        sign = String.fromCodePoint(FIRST_SIGN + words.length);
        words.push(word);
        signs.set(word, sign);
      }
      return sign;
    });
  const old = encode(before);
  const fresh = encode(after);
  if (FIRST_SIGN + words.length > LAST_SIGN) return diff(before, after, undefined, true);
  return diff(old, fresh, undefined, true).map(([change, text]) => [
    change,
    Array.from(text, (sign) => words[sign.charCodeAt(0) - FIRST_SIGN]).join(''),
  ]);
}

/** For a change to the components in a part and to nothing else, the first of those. Otherwise the change itself. */
function firstExample(change: Pick<Change, 'before' | 'after'>): Pick<Change, 'before' | 'after'> {
  const {
    before,
    after: [after, ...others],
  } = change;
  if (
    !after ||
    others.length ||
    after.childCount !== before.childCount ||
    after.attrs.attributes !== before.attrs.attributes
  )
    return change;
  const changed = before.children.flatMap((child, index) => (child.eq(after.child(index)) ? [] : index));
  const holdsRows = (index: number): boolean =>
    isComponent(before.child(index)) || /^(dsc|archdesc)$/.test(nameOf(before.child(index)));
  const [first] = changed;
  return first !== undefined && changed.every(holdsRows)
    ? firstExample({ before: before.child(first), after: [after.child(first)] })
    : change;
}

/** A change as the difference between how its place reads before and after. */
export function beforeAndAfter(change: Pick<Change, 'before' | 'after'>): Piece[] {
  const { before, after } = firstExample(change);
  const partsOf = (nodes: readonly Node[]): Node[] => nodes.flatMap((node) => [node, ...condensed(node)]);
  const linesIn = (nodes: readonly Node[], others: readonly Node[]): Line[] => {
    const settled = new Map(partsOf(others).map((part) => [part.content, part]));
    const isSettled = (part: Node): boolean =>
      part.childCount > 0 && settled.get(part.content)?.attrs.attributes === part.attrs.attributes;
    return nodes.flatMap((node) => linesOf(node, undefined, isSettled));
  };
  const pieces = wordDiff(...differing(linesIn([before], after), linesIn(after, [before])));
  return pieces.map(([kind, text], index): Piece => {
    if (kind || text.length < CONTEXT * 2.5 || text.includes('\n')) return [kind, text];
    const opening = text.slice(0, CONTEXT).replace(/(?<=\s)\S+$/, '');
    const closing = text.slice(-CONTEXT).replace(/^\S+(?=\s)/, '');
    const start = index ? opening : text.slice(0, text.indexOf(':') + 1).slice(0, CONTEXT);
    return [0, `${start.trimEnd()} … ${index < pieces.length - 1 ? closing.trimStart() : ''}`.toWellFormed()];
  });
}
