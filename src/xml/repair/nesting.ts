import { itemAt } from '../../document/item-at.ts';
import { stage, taking, type Work } from '../../document/large/work.ts';
import { isComponentName } from '../../ead/grammar.ts';
import { holdsWords, isEadName, mayHold } from '../../ead/version-1.ts';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { RepairContext } from './characters.ts';
import { pairing } from './pairing.ts';
import { hasWords, type Token } from './tokens.ts';

interface Open {
  readonly tag: Token;
  /** The file has no end tag for it. */
  readonly unclosed: boolean;
  /** Its children so far: the name of each, '' for words, and where it starts in the output. */
  readonly children: [local: string, from: number][];
}

/** How many children to search back for the `did` of a component whose start tag is missing. */
const MOST_IN_COMPONENT = 1000;

const levelOf = ({ raw }: Token): string | undefined => /\slevel=["']([^"']*)/i.exec(raw)?.[1]?.toLowerCase();

/** Writes tokens with each element properly closed, at the first place where the grammar or the layout ends it. */
class Nester {
  private readonly out: string[] = [];
  private readonly open: Open[] = [];
  /** White space that an added end tag goes before. */
  private space = '';
  private cutOff = false;

  constructor(private readonly context: RepairContext) {}

  *run(tokens: readonly Token[]): Work<string> {
    const { context } = this;
    const pairs = yield* stage(0, 0.4, pairing(tokens, context.log));
    const closed = new Set(pairs.values());
    const last = tokens.findLast((token) => token.kind !== 'text' || hasWords(token));
    this.cutOff = tokens[0]?.local === 'ead' && !context.sgml && !closed.has(tokens[0]);
    const take = (token: Token): void => {
      const start = pairs.get(token);
      if (start) this.end(token, start);
      else if (token.kind === 'end') this.strayEnd(token);
      else if (token.kind === 'text') this.text(token);
      else if (token.kind === 'aside') this.write(token.raw);
      else this.start(token, !closed.has(token));
    };
    yield* stage(0.4, 1, taking(tokens, take));
    if (this.cutOff && last) {
      const message = `The file ends inside <${this.tagAt(-1).name}>. It was closed here; check whether anything is missing.`;
      context.log.add('repair/cut-off', last.at, message, true);
    }
    while (this.open.length) this.closeTop(this.cutOff);
    this.write('');
    return this.out.join('');
  }

  /** The start tag of the open element at `depth`. -1 is the innermost. */
  private tagAt(depth: number): Token {
    return itemAt(this.open, depth).tag;
  }

  private write(raw: string): number {
    if (this.space) this.out.push(this.space);
    this.space = '';
    return this.out.push(raw) - 1;
  }

  private closeTop(quietly: boolean = false): void {
    const tag = this.tagAt(-1);
    this.open.pop();
    const { log, sgml } = this.context;
    this.out.push(`</${tag.name}>`);
    if (sgml) log.once('repair/sgml', tag.at, 'Omitted end tags were added, throughout the file.');
    else if (!quietly) log.add('repair/end-tag', tag.at, `<${tag.name}> had no end tag, and got one.`);
  }

  /** The depths, innermost first, that can be reached by closing elements that have no end tag. */
  private reachable(): number[] {
    const depths: number[] = [];
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      depths.push(depth);
      if (!itemAt(this.open, depth).unclosed) break;
    }
    return depths;
  }

  private closeAbove(depth: number | undefined): void {
    while (depth !== undefined && this.open.length > depth + 1) this.closeTop();
  }

  private text(token: Token): void {
    const body = token.raw.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '');
    if (body) {
      if (this.open.at(-1)?.unclosed)
        this.closeAbove(this.reachable().find((depth) => holdsWords(this.tagAt(depth).local)));
      const from = this.write(body);
      this.open.at(-1)?.children.push(['', from]);
    }
    this.space += token.raw.slice(body.length);
  }

  /** Whether `token` belongs inside the unclosed element at `depth`, which EAD would allow. */
  private belongsIn(depth: number, token: Token): boolean {
    const tag = this.tagAt(depth);
    const outer = this.open[depth - 1]?.tag;
    if (!outer) return true;
    const indented = !holdsWords(tag.local) && token.indent >= 0 && outer.indent >= 0 && tag.indent > outer.indent;
    if (indented) return token.indent > tag.indent;
    if (tag.local !== token.local || this.cutOff) return true;
    if (tag.local !== 'c') return false;
    const level = levelOf(token);
    const own = levelOf(tag);
    if (level && own)
      return level !== own && !(/^(series|subgrp|recordgrp)$/.test(level) && /^(subseries|file|item)$/.test(own));
    this.context.log.add(
      'repair/end-tag',
      token.at,
      'This component was put beside the unclosed one before it. It may belong inside.',
      true,
    );
    return false;
  }

  private start(token: Token, unclosed: boolean): void {
    if (this.open.at(-1)?.unclosed) {
      const fitting = this.reachable().filter((depth) => mayHold(this.tagAt(depth).local, token.local));
      const belongs = (depth: number): boolean => depth === fitting.at(-1) || this.belongsIn(depth, token);
      this.closeAbove(fitting.find(belongs));
    }
    const from = this.write(token.raw);
    this.open.at(-1)?.children.push([token.local, from]);
    if (token.kind === 'empty') return;
    if (this.open.push({ tag: token, unclosed, children: [] }) > MAX_DEPTH) throw new Refusal('limit', tooDeep);
  }

  private end(token: Token, start: Token): void {
    while (this.tagAt(-1) !== start) this.closeTop();
    this.open.pop();
    this.write(token.kind === 'end' && token.name === start.name ? token.raw : `</${start.name}>`);
  }

  /**
   * Adds the start tag that an end tag lacks, if the content before it fits nowhere else. Otherwise drops the end tag.
   */
  private strayEnd({ name, local, at }: Token): void {
    const { children = [], tag } = this.open.at(-1) ?? {};
    const isHomeless = ([child]: readonly [string, number]): boolean =>
      tag !== undefined && (child ? !mayHold(tag.local, child) && child !== local : !holdsWords(tag.local));
    let first = children.findLastIndex((child) => !isHomeless(child)) + 1;
    if (tag && isComponentName(local)) {
      const isOverview = ([child]: readonly [string, number]): boolean => child === 'did';
      const recent = Math.max(0, children.length - MOST_IN_COMPONENT);
      const found = children.slice(recent).findLastIndex(isOverview);
      const last = found < 0 ? -1 : recent + found;
      if (last >= 0 && (tag.local === 'dsc' || last > children.findIndex(isOverview))) first = last;
    }
    const { log } = this.context;
    if (isEadName(local) && local !== 'ead' && first < children.length) {
      const [, from] = itemAt(children, first);
      children.length = first;
      this.out[from] = itemAt(this.out, from).replace(/^\s*/, (space) => `${space}<${name}>`);
      this.write(`</${name}>`);
      children.push([local, from]);
      log.add('repair/end-tag', at, `</${name}> had no start tag, and got one.`);
    } else {
      // The removed tag may have been all that separated two words.
      this.space ||= /^(emph|title|i|b|u)$/.test(local) ? '' : ' ';
      log.add('repair/end-tag', at, `</${name}> had no start tag, and was removed.`);
    }
  }
}

/** The text of `tokens` with every element closed, and closed in order. */
export function nesting(tokens: readonly Token[], context: RepairContext): Work<string> {
  return new Nester(context).run(tokens);
}
