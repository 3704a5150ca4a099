import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { rewriting } from '../document/edits/rewriting.ts';
import { toLineText } from '../document/edits/text/typing.ts';
import { isRun, nameOf, textNodes, withContent } from '../document/element.ts';
import { isLarge, placedFrom, stretchesOf } from '../document/large/stretches.ts';
import type { Work } from '../document/large/work.ts';

export interface Search {
  readonly text: string;
  readonly matchCase?: boolean;
  readonly wholeWords?: boolean;
  /** Only inside elements of this name. */
  readonly within?: string;
}

export interface Match {
  readonly from: number;
  readonly to: number;
  /** The position of the line that holds the match. */
  readonly line: number;
}

/** Stands in the searched text for what separates words and cannot be replaced, such as a line break or an entity. */
const BARRIER = '\uFFFC';

function patternOf({ text, matchCase, wholeWords }: Search): RegExp {
  const source = text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/ +/g, '[ \\t\\xA0]+');
  return new RegExp(wholeWords ? `(?<![\\p{L}\\p{N}])${source}(?![\\p{L}\\p{N}])` : source, matchCase ? 'gu' : 'giu');
}

/** Every place in the finding aid with the text, also where it runs across a tag. */
export function* findingAll(doc: Node, search: Search): Work<Match[]> {
  const matches: Match[] = [];
  if (!search.text) return matches;
  const pattern = patternOf(search);
  const searchLine = (line: Node, pos: number, inside: boolean): void => {
    let text = '';
    const pieces: [offset: number, pos: number][] = [];
    (function collect(parent: Node, start: number, wanted: boolean): void {
      parent.forEach((child, offset) => {
        if (!child.isAtom) return collect(child, start + offset + 1, wanted || nameOf(child) === search.within);
        pieces.push([text.length, start + offset]);
        text += child.isText && wanted ? child.textContent : BARRIER;
      });
    })(line, pos + 1, inside);
    const posAt = (index: number): number => {
      const [offset, start] = pieces.findLast(([own]) => own <= index)!;
      return start + index - offset;
    };
    for (const { 0: found, index } of text.matchAll(pattern))
      matches.push({ from: posAt(index), to: posAt(index + found.length - 1) + 1, line: pos });
  };
  const isWanted = (node: Node, inside: boolean): boolean => inside || nameOf(node) === search.within;
  function visit(node: Node, pos: number, inside: boolean): void {
    if (node.isAtom) return;
    const wanted = isWanted(node, inside);
    if (node.inlineContent) searchLine(node, pos, wanted);
    else node.forEach((child, offset) => visit(child, pos + 1 + offset, wanted));
  }
  function* visiting(node: Node, pos: number, inside: boolean): Work<void> {
    if (!isLarge(node) || node.isAtom || node.inlineContent) return visit(node, pos, inside);
    for (const { stretch, offset } of stretchesOf(node.content)) {
      for (const child of placedFrom(pos + 1 + offset, stretch.nodes))
        yield* visiting(child.node, child.pos, isWanted(node, inside));
      yield (pos + offset + stretch.size) / doc.nodeSize;
    }
  }
  yield* visiting(rootOf(doc).node, 0, !search.within);
  return matches;
}

type Follow = (now: Node, before: Node) => Node;

/** What becomes of each line that has any of `matches`, by its position. */
export function replacementsFor(
  matches: readonly Match[],
  text: string,
  follow: Follow = (now) => now,
): Map<number, (line: Node) => Node> {
  const lines = Map.groupBy(matches, ({ line }) => line);
  const replaced = (parent: Node, start: number, own: readonly Match[]): Node => {
    const children: Node[] = [];
    parent.forEach((child, offset) => {
      const from = start + offset;
      const to = from + child.nodeSize;
      const touching = own.filter((match) => match.from < to && match.to > from);
      if (!touching.length) {
        children.push(child);
        return;
      }
      if (!child.isText) {
        const inner = replaced(child, from + 1, touching);
        if (inner.childCount) children.push(inner);
        return;
      }
      const words = touching.reduceRight(
        (rest, match) =>
          rest.slice(0, Math.max(0, match.from - from)) +
          (match.from >= from ? toLineText(text) : '') +
          rest.slice(match.to - from),
        child.textContent,
      );
      children.push(...textNodes(words));
    });
    return isRun(parent) ? withContent(parent, children) : follow(withContent(parent, children), parent);
  };
  return new Map([...lines].map(([pos, own]) => [pos, (line) => replaced(line, pos + 1, own)]));
}

/** `doc` with `text` for each of `matches`. The new text takes the tags of the first letter that it replaces. */
export function* replacingAll(doc: Node, matches: readonly Match[], text: string, follow?: Follow): Work<Node> {
  const rewrites = [...replacementsFor(matches, text, follow)].map(([pos, change]) => ({ pos, change }));
  return doc.type.create(doc.attrs, yield* rewriting(rootOf(doc).node, rewrites));
}
