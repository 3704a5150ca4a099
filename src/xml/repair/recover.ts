import type { Node } from 'prosemirror-model';
import { fileOf, UTF8, type Encoding } from '../../document/file-facts.ts';
import { itemAt } from '../../document/item-at.ts';
import { oneOf, stage, type Work } from '../../document/large/work.ts';
import { asWindowsText } from '../encoding.ts';
import type { EntityLoader } from '../entities.ts';
import { withEntityWrittenOut } from '../entity-edits.ts';
import { describeWrapper, Ead3File } from '../identify.ts';
import { declarationMarkup } from '../markup.ts';
import { DECLARATION, readingText } from '../read.ts';
import { placesIn, Refusal, workOrRefusal } from '../refusal.ts';
import { Scanner } from '../reader/scanner.ts';
import { recoverText } from './bytes.ts';
import { withoutControls, type RepairContext } from './characters.ts';
import { RepairLog, type Repair } from './log.ts';
import { nesting } from './nesting.ts';
import { asAsides, noteNamespaces, rootsIn, standingAlone, unwrapped, withDeclarations } from './outside.ts';
import { declarationsOf, repairDoctype, repairFragment } from './prolog.ts';
import { isTag, tokenizing, tokensOf, type Token } from './tokens.ts';

/** One finding aid of a file that could not be read as it stood. */
export interface RecoveredAid {
  readonly doc: Node | Refusal;
  readonly repairs: readonly Repair[];
  /** In a wrapper: the line of its root there. */
  readonly line: number;
  /** It was converted, and `repairs` says how. */
  readonly wasEad3?: boolean;
}

export interface Recovery {
  /** The whole file, decoded and otherwise untouched. */
  readonly text: string;
  /** The encoding that it was read in. */
  readonly encoding: string;
  readonly sgml: boolean;
  /** What the finding aids stood in, in plain words. */
  readonly wrapper?: string;
  /** A refusal says where the file cannot be repaired without guessing. */
  readonly findingAids: readonly RecoveredAid[] | Refusal;
}

export interface RecoveryOptions {
  readonly loader?: EntityLoader;
  /** The encoding to read the file in, whatever it says itself. */
  readonly encoding?: string;
}

/** Finds the finding aids in a file that is malformed, in SGML or wrapped in other XML. No word of them is lost. */
export function* recovering(bytes: Uint8Array, { loader, encoding: chosen }: RecoveryOptions = {}): Work<Recovery> {
  const log = new RepairLog();
  const { text, encoding, readAs } = recoverText(bytes, log, chosen);
  const sgml = /<EAD[\s>]|<!DOCTYPE\s+ead\s+PUBLIC\s+"[^"]*"\s*[[>]/.test(text) || /<!doctype\s+(ead|EAD)\b/.test(text);
  const damaged = new Set<string>();
  const repairingLoader: EntityLoader | undefined =
    loader &&
    ((systemId) => {
      const content = loader(systemId);
      if (content === undefined || /<!ENTITY/.test(content)) return content;
      const body = content.replace(/^<\?xml\s[^>]*\?>/, '');
      const repaired = repairFragment(body, sgml);
      if (repaired !== body && !damaged.has(systemId))
        log.add(
          'repair/tag',
          0,
          `The entity file “${systemId}” was damaged. Its repaired text is now part of the finding aid.`,
          true,
        );
      if (repaired !== body) damaged.add(systemId);
      return repaired;
    });
  const found = yield* workOrRefusal(
    findingAidsIn(withoutControls(text, log), readAs ? undefined : encoding, { log, sgml }, repairingLoader, damaged),
  );
  return {
    text,
    encoding: readAs ?? encoding.name,
    sgml,
    ...(found instanceof Refusal ? { findingAids: found } : found),
  };
}

/** Reads up to the end of the DOCTYPE. `encoding` is undefined if the file's own is not to be trusted. */
function readProlog(
  scanner: Scanner,
  encoding: Encoding | undefined,
  context: Omit<RepairContext, 'declares'>,
): { declaration: string; before: Token[]; doctype: string } {
  const { text } = scanner;
  const lead = text
    .slice(0, Math.max(0, text.search(/<(?:[\w.-]+:)?ead[\s>/](?![^<>]*-->)/i)))
    .replace(/<!--[^]*?-->/g, (whole) => ' '.repeat(whole.length));
  const written = /<\?\s*xml\s[^<>]*>/i.exec(lead);
  let declaration = encoding ? '' : declarationMarkup();
  if (written) {
    const sound = new Scanner(written[0]).match(DECLARATION) !== null;
    declaration = sound && encoding ? written[0] : declarationMarkup();
    if (!sound) context.log.add('repair/prolog', written.index, 'The XML declaration was rewritten.');
    if (written.index)
      context.log.add('repair/prolog', written.index, 'The XML declaration was moved to the very start.');
  }
  const doctypeAt = lead.search(/<!\s*DOCTYPE/i);
  const end = Math.max(doctypeAt, written ? written.index + written[0].length : 0);
  const blanked = written
    ? text.slice(0, written.index) +
      '\uFEFF'.repeat(written[0].length) +
      text.slice(written.index + written[0].length, end)
    : text.slice(0, end);
  const before = tokensOf(blanked, { ...context, declares: () => false });
  scanner.at = end;
  return { declaration, before, doctype: doctypeAt === end ? repairDoctype(scanner, context) : '' };
}

function* findingAidsIn(
  text: string,
  trusted: Encoding | undefined,
  { log, sgml }: Omit<RepairContext, 'declares'>,
  loader: EntityLoader | undefined,
  damaged: ReadonlySet<string>,
): Work<Pick<Recovery, 'wrapper' | 'findingAids'>> {
  const scanner = new Scanner(text);
  const { declaration, before, doctype } = readProlog(scanner, trusted, { log, sgml });
  const context: RepairContext = { log, sgml, declares: declarationsOf(doctype, loader) };
  const tokens = yield* stage(0, 0.35, tokenizing(scanner, context));
  const roots = rootsIn(tokens);
  if (!roots.length)
    throw new Refusal('not-ead', 'No finding aid starts anywhere in this file: it has no <ead> element.');
  const lead = tokens.slice(0, roots[0]);
  const outermost = lead.find(({ kind }) => kind === 'start');
  const wrapper = outermost
    ? describeWrapper(outermost.local)
    : roots.length > 1
      ? 'several files joined into one'
      : undefined;
  const prolog = wrapper
    ? `${declaration && `${declaration}\n`}${doctype.endsWith(']>') || (doctype && !outermost) ? `${doctype}\n` : ''}`
    : declaration + asAsides(before, log) + doctype + asAsides(lead, log);

  const namespaces = new Map<string, string>();
  const wrapperNames = new Set(lead.filter(isTag).map(({ name }) => name));
  let passed = 0;
  const texts: string[] = [];
  for (const [nth, start] of roots.entries()) {
    for (const token of tokens.slice(passed, start)) noteNamespaces(token, namespaces);
    const own = tokens.slice(start, roots[nth + 1]);
    const stretch = outermost ? unwrapped(own, wrapperNames) : standingAlone(own, scanner, log);
    passed = start + stretch.tokens.length;
    const body = nesting(withDeclarations(stretch.tokens, namespaces), context);
    texts.push(prolog + (yield* stage(0.35, 0.8, oneOf(nth, roots.length, body))) + stretch.epilog);
  }

  const starts = roots.map((index) => itemAt(tokens, index).at);
  const places = placesIn(text, starts);
  const encoding = trusted && declaration !== declarationMarkup() ? trusted : UTF8;
  const windows = trusted?.name === 'iso-8859-1' && encoding !== trusted;
  const docs: (Node | Refusal)[] = [];
  for (const [nth, xml] of texts.entries()) {
    const reading = readingText(windows ? asWindowsText(xml) : xml, encoding, loader);
    docs.push(withWrittenOut(yield* stage(0.8, 1, oneOf(nth, texts.length, reading)), damaged));
  }
  const repairs = log.placed(text);
  const findingAids = docs.map((doc, nth): RecoveredAid => ({
    doc,
    repairs: repairs.filter(
      ({ at }) => at < itemAt(starts, 0) || (at >= itemAt(starts, nth) && at < (starts[nth + 1] ?? Infinity)),
    ),
    line: itemAt(places, nth).line,
  }));
  const only = wrapper ? undefined : itemAt(findingAids, 0).doc;
  const isUnread = only instanceof Refusal && !(only instanceof Ead3File && only.source);
  return { wrapper, findingAids: isUnread ? only : findingAids };
}

/** `doc` with the entities from the damaged `files` written out, since other software could not read those files. */
function withWrittenOut(doc: Node | Refusal, files: ReadonlySet<string>): Node | Refusal {
  if (doc instanceof Refusal) return doc;
  const names = [...(fileOf(doc).doctype?.entities ?? [])].flatMap(([name, { systemId }]) =>
    files.has(systemId ?? '') ? name : [],
  );
  return names.reduce(withEntityWrittenOut, doc);
}
