import type { Node } from 'prosemirror-model';
import { spellingOf } from '../document/element.ts';
import { UTF8, type Encoding, type FileFacts, type OuterPart } from '../document/file-facts.ts';
import { noteNoPromptIn } from '../document/prompts.ts';
import { schema } from '../document/schema.ts';
import { complete, type Work } from '../document/large/work.ts';
import { EAD_NAMESPACE } from '../ead/flavour.ts';
import { ContentReader } from './reader/content-reader.ts';
import { readDoctype } from './reader/doctype.ts';
import { decode } from './encoding.ts';
import { Entities, type EntityLoader } from './entities.ts';
import {
  Ead3File,
  emptyFile,
  isEad3Namespace,
  refuseBinary,
  refuseRoot,
  refuseText,
  refuseVersion,
} from './identify.ts';
import { MAX_BYTES } from './limits.ts';
import { PROMPT } from './references.ts';
import { orRefusal, placeIn, Refusal, workOrRefusal } from './refusal.ts';
import type { SkimmerMaker } from './reader/skim.ts';
import { Scanner } from './reader/scanner.ts';
import { readStartTag, type StartTag } from './reader/start-tag.ts';

const field = (name: string, value: string): string =>
  `[ \\t\\r\\n]+${name}[ \\t\\r\\n]*=[ \\t\\r\\n]*(?:"${value}"|'${value}')`;
export const DECLARATION = new RegExp(
  `<\\?xml${field('version', '1\\.[0-9]+')}(?:${field('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${field('standalone', '(?:yes|no)')})?[ \\t\\r\\n]*\\?>`,
  'y',
);
export const FORBIDDEN = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/;

export function refuseSize(size: number): Refusal | undefined {
  return size > MAX_BYTES ? new Refusal('limit', `The file is past the limit of ${MAX_BYTES / 1e6} MB.`) : undefined;
}

/** The text of a file and its encoding, or the reason that it has none. */
export function textInFile(bytes: Uint8Array): { text: string; encoding: Encoding } | Refusal {
  const refusal = refuseSize(bytes.length) ?? refuseBinary(bytes);
  if (refusal) return refusal;
  const decoded = orRefusal(() => decode(bytes));
  if (decoded instanceof Refusal)
    return refuseText(new TextDecoder().decode(bytes).replace(/\0(?=[ -~])/g, ''), decoded);
  return decoded;
}

/** The document in a file, valid or not, or the reason that there is none. */
export function* readingBytes(
  bytes: Uint8Array,
  loader?: EntityLoader,
  makeSkimmer?: SkimmerMaker,
): Work<Node | Refusal> {
  const decoded = textInFile(bytes);
  return decoded instanceof Refusal ? decoded : yield* readingText(decoded.text, decoded.encoding, loader, makeSkimmer);
}

/** As `readingBytes`, for text that is already decoded. */
export function* readingText(
  text: string,
  encoding: Encoding = UTF8,
  loader?: EntityLoader,
  makeSkimmer?: SkimmerMaker,
): Work<Node | Refusal> {
  if (!/\S/.test(text)) return emptyFile();
  const result = yield* workOrRefusal(readingDocument(new Scanner(text), encoding, new Entities(loader), makeSkimmer));
  return result instanceof Refusal && result.kind === 'malformed' ? refuseText(text, result) : result;
}

export const readBytes = (bytes: Uint8Array, loader?: EntityLoader, makeSkimmer?: SkimmerMaker): Node | Refusal =>
  complete(readingBytes(bytes, loader, makeSkimmer));

export const readText = (text: string, encoding?: Encoding, loader?: EntityLoader): Node | Refusal =>
  complete(readingText(text, encoding, loader));

function* readingDocument(
  scanner: Scanner,
  encoding: Encoding,
  entities: Entities,
  makeSkimmer: SkimmerMaker | undefined,
): Work<Node> {
  const { text } = scanner;
  const prolog: OuterPart[] = [];
  if (/^<\?xml\s/.test(text)) {
    const raw = scanner.match(DECLARATION)?.[0] ?? scanner.fail('The XML declaration is not written properly.');
    prolog.push({ kind: 'declaration', raw });
    entities.standalone = /standalone\s*=\s*.yes/.test(raw);
  }
  readAsides(scanner, prolog);
  if (scanner.sees('<!DOCTYPE')) {
    const start = scanner.at;
    entities.doctype = readDoctype(scanner, entities);
    prolog.push({ kind: 'doctype', raw: text.slice(start, scanner.at) });
    readAsides(scanner, prolog);
  }
  if (!scanner.sees('<') || scanner.sees('<!')) scanner.fail('The finding aid should start here, with <ead>.');

  const start = scanner.at;
  const tag = readStartTag(scanner, new Map(), entities);
  const place = placeIn(text, start);
  const refusal = refuseRoot(tag, text, place);
  if (refusal) throw refusal;
  scanner.at = start;
  const doc = yield* workOrRefusal(readingRoot(scanner, tag, { encoding, prolog }, entities, makeSkimmer));
  if (doc instanceof Refusal)
    throw doc.kind === 'malformed' && isEad3Namespace(tag.namespace) ? new Ead3File(undefined, place) : doc;
  const laterVersion = refuseVersion(doc, tag.namespace, place);
  if (laterVersion) throw laterVersion;
  return doc;
}

/** At the root's start tag: reads the rest of the file. */
function* readingRoot(
  scanner: Scanner,
  tag: StartTag,
  { encoding, prolog }: Pick<FileFacts, 'encoding' | 'prolog'>,
  entities: Entities,
  makeSkimmer: SkimmerMaker | undefined,
): Work<Node> {
  const { text, at: start } = scanner;
  yield 0;
  const forbidden = FORBIDDEN.exec(text);
  yield 0;
  if (forbidden) {
    const code = forbidden[0].charCodeAt(0);
    scanner.fail(`An invisible control character (code ${code}) stands here. XML does not allow it.`, forbidden.index);
  }
  const file: FileFacts = {
    flavour: tag.namespace === EAD_NAMESPACE ? 'schema' : 'dtd',
    encoding,
    prolog,
    epilog: [],
    doctype: entities.doctype,
    standalone: entities.standalone,
    newline: /\r\n?|\n/.exec(text.slice(start))?.[0] ?? /\r\n?/.exec(text)?.[0] ?? '\n',
    indent: null,
  };
  const isWindows = encoding.name === 'iso-8859-1';
  const root = yield* new ContentReader(entities, tag.namespace, isWindows, makeSkimmer?.(text, file)).root(scanner);

  const isAllInText = !makeSkimmer && !entities.doctype?.entities.size;
  if (isAllInText && !text.includes(PROMPT)) noteNoPromptIn(root);

  const epilog: OuterPart[] = [];
  readAsides(scanner, epilog);
  if (!scanner.done) scanner.fail('The finding aid has ended, but the file goes on here.');
  return schema.topNodeType.create({ file: { ...file, epilog, indent: indentStep(root) } }, root);
}

function readAsides(scanner: Scanner, parts: OuterPart[]): void {
  for (;;) {
    const start = scanner.at;
    const kind = scanner.space()
      ? 'space'
      : scanner.sees('<!--')
        ? 'comment'
        : scanner.sees('<?')
          ? 'instruction'
          : null;
    if (!kind) return;
    if (kind !== 'space') scanner[kind]();
    parts.push({ kind, raw: scanner.text.slice(start, scanner.at) });
  }
}

/** The first difference in indentation between a child of the root and its own children. */
function indentStep(root: Node): string | null {
  const indentOf = (node: Node): string | undefined => /[\r\n]([ \t]*)$/.exec(spellingOf(node).before ?? '')?.[1];
  let step: string | null = null;
  for (const child of root.children) {
    for (const grandchild of child.children) {
      const inner = indentOf(grandchild)?.slice(indentOf(child)?.length);
      if (inner) return inner;
      step = inner ?? step;
    }
  }
  return step;
}
