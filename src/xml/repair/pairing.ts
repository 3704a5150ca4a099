import { itemAt } from '../../document/item-at.ts';
import { taking, type Work } from '../../document/large/work.ts';
import { holdsWords, mayHold } from '../../ead/version-1.ts';
import { MAX_DEPTH } from '../limits.ts';
import type { RepairLog } from './log.ts';
import { hasWords, isTag, type Token } from './tokens.ts';

/** Pairs each tag that ends an element with that element's start tag, by the evidence of the whole file. */
export function* pairing(tokens: readonly Token[], log: RepairLog): Work<Map<Token, Token>> {
  const pairs = new Map<Token, Token>();
  /** For each name, how many more end tags than start tags are still unexplained. */
  const surplus = new Map<string, number>();
  /** The elements that were closed early, and whose own end tags are still to come. */
  const crossed = new Map<string, number>();
  const openCount = new Map<string, number>();
  const count = (counts: Map<string, number>, name: string, step: number = 0): number => {
    const sum = (counts.get(name) ?? 0) + step;
    if (step) counts.set(name, sum);
    return sum;
  };
  for (const { kind, local } of tokens)
    if (kind === 'start' || kind === 'end') count(surplus, local, kind === 'end' ? 1 : -1);

  const open: Token[] = [];
  const close = (end: Token, depth: number): void => {
    pairs.set(end, itemAt(open, depth));
    while (open.length > depth) {
      const { local } = itemAt(open, -1);
      open.pop();
      count(openCount, local, -1);
      if (open.length > depth && count(surplus, local, 1) > 0) count(crossed, local, 1);
    }
  };
  const following = (index: number): Token | undefined => {
    for (let next = index + 1; next < tokens.length; next++) {
      const token = itemAt(tokens, next);
      if (isTag(token) || hasWords(token)) return token;
    }
    return undefined;
  };

  /** `<p>Text<p>`, where the second lacks its slash. */
  const lacksSlash = (token: Token, index: number): boolean => {
    if (open.at(-1)?.local !== token.local || token.raw !== `<${token.name}>` || count(surplus, token.local) > -2)
      return false;
    const next = following(index);
    return (
      !next || (next.kind === 'end' ? next.local !== token.local : isTag(next) && !mayHold(token.local, next.local))
    );
  };

  /** The depth of the start tag of `end`. If some element of that name is never closed, indentation decides. */
  const depthFor = (end: Token): number => {
    const nearest = open.findLastIndex(({ local }) => local === end.local);
    if (count(surplus, end.local) >= 0 || end.indent < 0 || itemAt(open, nearest).indent <= end.indent) return nearest;
    for (let depth = nearest - 1; depth >= Math.max(0, nearest - MAX_DEPTH); depth--)
      if (open[depth]?.local === end.local && open[depth]?.indent === end.indent) return depth;
    return nearest;
  };

  yield* taking(tokens, (token, index) => {
    const top = open.at(-1);
    const { kind, local, indent } = token;
    if (kind === 'start' && lacksSlash(token, index)) {
      log.add('repair/end-tag', token.at, `<${token.name}> lacked the “/” of an end tag.`);
      count(surplus, local, 2);
      close(token, open.length - 1);
    } else if (kind === 'start') {
      open.push(token);
      count(openCount, local, 1);
    } else if (kind === 'end' && top) {
      const extra = count(surplus, local) > 0;
      const isOpen = count(openCount, local) > 0;
      const next = following(index);
      const topEndsNext = next?.kind === 'end' && next.local === top.local;
      const lined = indent >= 0 && top.indent >= 0;
      if (!local) {
        log.once('repair/sgml', token.at, 'Empty end tags got their names, throughout the file.');
        count(surplus, top.local, 1);
        close(token, open.length - 1);
      } else if (!isOpen && count(crossed, local) > 0) {
        count(crossed, local, -1);
        count(surplus, local, -1);
      } else if (top.local === local) {
        if (extra && lined && indent > top.indent && (topEndsNext || next?.indent === indent))
          count(surplus, local, -1);
        else close(token, depthFor(token));
      } else if (
        extra &&
        count(surplus, top.local) < 0 &&
        !topEndsNext &&
        (lined ? indent === top.indent : !holdsWords(top.local) || !isOpen)
      ) {
        log.add('repair/end-tag', token.at, `</${token.name}> was taken to mean </${top.name}>.`);
        count(surplus, local, -1);
        count(surplus, top.local, 1);
        close(token, open.length - 1);
      } else if (isOpen && !(extra && count(surplus, top.local) >= 0)) {
        close(token, depthFor(token));
      } else {
        count(surplus, local, -1);
      }
    }
  });
  return pairs;
}
