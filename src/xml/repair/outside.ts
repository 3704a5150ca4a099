import { itemAt } from '../../document/item-at.ts';
import { EAD_NAMESPACE } from '../../ead/flavour.ts';
import { GRAMMAR } from '../../ead/grammar.ts';
import { mayHold } from '../../ead/version-1.ts';
import { quote } from '../../ead/wording.ts';
import type { Scanner } from '../reader/scanner.ts';
import { STANDARD_PREFIXES } from '../reader/start-tag.ts';
import type { RepairLog } from './log.ts';
import { comment, hasWords, isTag, type Token } from './tokens.ts';

/** The tokens of one finding aid, from its root's start tag, and what stands after it as XML. */
interface Stretch {
  readonly tokens: readonly Token[];
  readonly epilog: string;
}

/** Text after the root with more words than this is taken for description, and is never put into a comment. */
const MOST_STRAY_WORDS = 12;

const isRoot = (token: Token, kind: Token['kind']): boolean => token.local === 'ead' && token.kind === kind;

/** The index of each start tag of a finding aid. A lone `<ead>` after one is its mistyped end. */
export function rootsIn(tokens: readonly Token[]): number[] {
  const starts = tokens.flatMap((token, index) => (isRoot(token, 'start') || isRoot(token, 'empty') ? index : []));
  return starts.filter(
    (start, nth) => !nth || tokens.slice(start + 1, starts[nth + 1]).some(({ kind }) => kind === 'start'),
  );
}

/** What stands before or after the root as XML: its words in comments, and no tags. */
export function asAsides(tokens: readonly Token[], log: RepairLog): string {
  const repaired = tokens.map((token) => {
    const { kind, at } = token;
    const raw = token.raw.replaceAll('\uFEFF', '');
    if (kind === 'aside' || !raw.trim()) return raw.replace(/[^ \t\r\n]/g, (sign) => (kind === 'aside' ? sign : ''));
    const kept = kind === 'text' ? raw.trim() : raw.slice(1, -1);
    log.add(
      'repair/outside',
      at,
      `${quote(raw)} stood outside the finding aid, and ${kind === 'end' ? 'was removed' : 'is now a comment'}.`,
    );
    return kind === 'end' ? '' : raw.replace(/\S(?:[^]*\S)?/, () => comment(` ${kept} `));
  });
  return repaired.join('').replace(/(?<=-->)[^\S \t\r\n]+|[^\S \t\r\n]+(?=<!--)/g, '');
}

/**
 * `ends` are the end tags that close nothing in `tail`. `top` is the outermost tags and words
 * before the first of those.
 */
function surveyed(tail: readonly Token[]): { ends: Token[]; top: Token[] } {
  const open: string[] = [];
  const ends: Token[] = [];
  const top: Token[] = [];
  for (const token of tail) {
    const depth = token.kind === 'end' ? open.lastIndexOf(token.local) : -1;
    if (depth >= 0) open.length = depth;
    else if (token.kind === 'end') ends.push(token);
    else if (!open.length && !ends.length && (isTag(token) || hasWords(token))) top.push(token);
    if (token.kind === 'start') open.push(token.local);
  }
  return { ends, top };
}

/** A finding aid that has a file to itself. Sections after its end go back in, if their place is clear. */
export function standingAlone(tokens: readonly Token[], scanner: Scanner, log: RepairLog): Stretch {
  const end = tokens.findIndex((token) => isRoot(token, 'end') || isRoot(token, 'empty'));
  if (end < 0) return { tokens, epilog: '' };
  const body = tokens.slice(0, end + 1);
  const tail = tokens.slice(end + 1);
  const words = tail.filter(hasWords).flatMap(({ raw }) => raw.trim().split(/\s+/)).length;
  const described = words > 0 && tail.some(({ kind, local }) => kind === 'start' && GRAMMAR.has(local));
  const first = tail.find((token) => isTag(token) || hasWords(token));
  if (!first || (!described && words <= MOST_STRAY_WORDS)) return { tokens: body, epilog: asAsides(tail, log) };

  const { ends, top } = surveyed(tail);
  const { at } = first;
  const rootEnd = itemAt(body, -1);
  const isSection = ({ local }: Token): boolean =>
    GRAMMAR.has(local) && (local === 'c01' || mayHold('archdesc', local));
  const saysWhere = ends.some(({ local }) => local === 'archdesc');
  if (!top.length || top.some(hasWords) || isRoot(rootEnd, 'empty') || !(saysWhere || top.every(isSection)))
    scanner.fail(
      'The finding aid has ended, but its description goes on here. Only a person can say where this belongs.',
      at,
    );
  // The end tags that came too early are those that the rest of the file repeats.
  const early = saysWhere ? ends.map(({ local }) => local).filter((local) => local !== 'ead') : ['archdesc'];
  const closers = saysWhere
    ? []
    : [body.findLast(({ kind, local }) => kind === 'end' && local === 'archdesc') ?? []].flat();
  body.pop();
  for (
    let last = body.findLastIndex(isTag);
    body[last]?.kind === 'end' && body[last]?.local === early.pop();
    last = body.findLastIndex(isTag)
  )
    body.splice(last, 1);
  log.add(
    'repair/outside',
    at,
    'This part stood after the end of the finding aid, and was put back in. Check that it belongs there.',
    true,
  );
  const rest = tail.filter((token) => !isRoot(token, 'end'));
  const after = rest.splice(rest.findLastIndex((token) => isTag(token) || hasWords(token)) + 1);
  return { tokens: [...body, ...rest, ...closers, rootEnd], epilog: asAsides(after, log) };
}

/** A finding aid in a wrapper, without the wrapper's tags after it. */
export function unwrapped(tokens: readonly Token[], wrapperNames: ReadonlySet<string>): Stretch {
  let end = tokens.findLastIndex((token) => isRoot(token, 'end') || isRoot(token, 'empty')) + 1;
  end ||= tokens.findIndex(({ kind, name, local }) => kind === 'end' && wrapperNames.has(name) && !GRAMMAR.has(local));
  return { tokens: tokens.slice(0, end < 0 ? undefined : end), epilog: '\n' };
}

/** Adds the namespace declarations of a start tag to `scope`. */
export function noteNamespaces({ kind, raw }: Token, scope: Map<string, string>): void {
  if (kind !== 'start' || !raw.includes('xmlns')) return;
  for (const [, prefix = '', , name = ''] of raw.matchAll(/\sxmlns(?::([^\s=]+))?=(["'])(.*?)\2/g))
    scope.set(prefix, name);
}

/** `tokens` with a root that declares the prefixes which it has from its wrapper, or which plainly mean a standard. */
export function withDeclarations(tokens: readonly Token[], outer: ReadonlyMap<string, string>): readonly Token[] {
  const root = itemAt(tokens, 0);
  const own = new Map<string, string>();
  noteNamespaces(root, own);
  const rootPrefix = root.name.slice(0, -4);
  const used = new Set([rootPrefix]);
  for (const token of tokens)
    if (isTag(token) && token.raw.includes(':'))
      for (const [, prefix = ''] of token.raw.matchAll(/[<\s]([\w.-]+):[\w.-]+[\s=>/]/g)) used.add(prefix);
  const declarations = [...used].flatMap((prefix) => {
    const inherited = outer.get(prefix);
    const name =
      prefix === rootPrefix
        ? prefix || inherited === EAD_NAMESPACE
          ? EAD_NAMESPACE
          : undefined
        : outer.size
          ? (STANDARD_PREFIXES.get(prefix) ?? inherited)
          : undefined;
    return name && !own.has(prefix) ? ` xmlns${prefix && `:${prefix}`}="${name.replaceAll('"', '&quot;')}"` : [];
  });
  return [{ ...root, raw: root.raw.replace(/(?=\s*\/?>$)/, () => declarations.join('')) }, ...tokens.slice(1)];
}
