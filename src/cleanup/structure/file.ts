import type { Node } from 'prosemirror-model';
import { fileOf, UTF8, withFile, type Doctype, type OuterPart } from '../../document/file-facts.ts';
import { EAD_PUBLIC_ID, NOTATIONS } from '../../ead/flavour.ts';
import { namesVersion1 } from '../../ead/version-1.ts';
import { CHARACTER_SET, GRAMMAR_SWITCH, readDoctype } from '../../xml/reader/doctype.ts';
import { asWindowsText, isUnicode } from '../../xml/encoding.ts';
import { Entities, loaderOf } from '../../xml/entities.ts';
import { readText } from '../../xml/read.ts';
import { orRefusal, Refusal } from '../../xml/refusal.ts';
import { comment } from '../../xml/repair/tokens.ts';
import { Scanner } from '../../xml/reader/scanner.ts';
import { writeBytes, writeText } from '../../xml/write.ts';
import type { Site } from '../walk.ts';
import { note } from './notes.ts';

type Say = (message: string) => void;

const LITERAL = `"[^"]*"|'[^']*'`;
const SUBSET_PARTS = new RegExp(
  `<!--[^]*?-->|<\\?[^]*?\\?>|%([^\\s;]+);|<!(\\w+)\\s+(%\\s+)?([^\\s>]+)(?:${LITERAL}|[^>"'])*>`,
  'g',
);

const declaringUtf8 = (text: string): string => text.replace(/^(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8');

/** The document in UTF-8, if its declaration names an encoding that its bytes are not in. */
export function withTrueEncoding(doc: Node, say: Say): Node {
  const { encoding, prolog } = fileOf(doc);
  const declared = /encoding\s*=\s*["']([^"']*)/.exec(
    prolog.find(({ kind }) => kind === 'declaration')?.raw ?? '',
  )?.[1];
  let text: string | undefined;
  if (isUnicode(encoding)) {
    if (!declared || declared.toLowerCase().replace('utf8', 'utf-8').startsWith(encoding.name.slice(0, 6))) return doc;
    text = writeText(doc);
  } else {
    const bytes = writeBytes(doc);
    const asUtf8 = new TextDecoder().decode(bytes);
    const own = writeText(doc);
    if (asUtf8.length < bytes.length && !asUtf8.includes('\uFFFD')) text = asUtf8;
    else if (encoding.name === 'iso-8859-1' && asWindowsText(own) !== own) text = asWindowsText(own);
  }
  const again = text === undefined ? undefined : readText(declaringUtf8(text), UTF8, loaderOf(doc));
  if (!again || again instanceof Refusal) return doc;
  say(
    `The file says that its encoding is “${declared}”, which it is not. It is read as it was saved, and becomes UTF-8.`,
  );
  return again;
}

/** Readers that know namespaces refuse a colon in an instruction's name, as in the early `xml:stylesheet`. */
const withoutColons = (instruction: string): string => instruction.replace(/^\S+/, (name) => name.replaceAll(':', '-'));
const COLON = 'The name of an instruction gets a hyphen for its colon.';

export function fixInstruction(node: Node, site: Site): Node {
  const text = withoutColons(node.attrs.text as string);
  if (text === node.attrs.text) return node;
  note(site, 'fix/element', COLON);
  return node.type.create({ ...node.attrs, text });
}

function fixedDoctype(raw: string, { publicId, entities, notations, files }: Doctype, say: Say): string {
  const [, head = '', subset = '', end = ''] = new RegExp(`^((?:${LITERAL}|[^["'])*?)(?:(\\[[^]*)\\])?(\\s*>)$`).exec(
    raw,
  )!;
  const old = namesVersion1(publicId);
  if (old) say('The DOCTYPE of EAD 1.0 becomes that of EAD 2002.');
  const misnamed = !/^<!DOCTYPE\s+ead\b/.test(head);
  if (misnamed && !old) say('The DOCTYPE gets the name “ead”.');
  const gone = new Set<string>();
  let declarations = subset.replace(
    SUBSET_PARTS,
    // A reference to a parameter entity has `used`. A declaration has a keyword and a name.
    (whole, used?: string, keyword?: string, parameter?: string, name: string = '') => {
      const standardSet =
        parameter && CHARACTER_SET.test(whole) && ![...files.keys()].some((file) => whole.includes(file));
      const changesGrammar = parameter ? GRAMMAR_SWITCH.test(name) : keyword === 'ELEMENT' || keyword === 'ATTLIST';
      if (!(used ? gone.has(used) : standardSet || changesGrammar)) return whole;
      if (parameter) gone.add(name);
      if (!used) say(`The DOCTYPE’s own “${name}” becomes a comment, since EAD 2002 is used as it is.`);
      return comment(` ${whole.replace(/^<!|>$/g, '')} `);
    },
  );
  for (const notation of new Set([...entities.values()].flatMap((entity) => entity.notation ?? []))) {
    if (NOTATIONS.has(notation) || notations.has(notation)) continue;
    say(`The kind of file “${notation}” gets a declaration.`);
    declarations += `<!NOTATION ${notation} SYSTEM "${notation}">`;
  }
  const opening = old
    ? `<!DOCTYPE ead PUBLIC "${EAD_PUBLIC_ID}" "ead.dtd"${subset && ' '}`
    : head.replace(/(?<=^<!DOCTYPE\s+)[^\s[]+/, 'ead');
  return `${opening}${declarations && `${declarations}]`}${end}`;
}

/** The document with a declaration and a DOCTYPE that valid EAD 2002 can have. */
export function withSoundProlog(doc: Node, say: Say): Node {
  const file = fileOf(doc);
  const relies = file.flavour === 'dtd' || namesVersion1(file.doctype?.publicId);
  let { doctype } = file;
  const fix = (part: OuterPart): OuterPart => {
    if (part.kind === 'instruction' && withoutColons(part.raw) !== part.raw) {
      say(COLON);
      return { ...part, raw: withoutColons(part.raw) };
    }
    if (!relies) return part;
    if (part.kind === 'declaration' && file.standalone) {
      say('The file no longer says that it is “standalone”, since it relies on EAD’s DTD.');
      return { ...part, raw: part.raw.replace(/(standalone\s*=\s*["'])yes/, '$1no') };
    }
    if (part.kind !== 'doctype' || !file.doctype) return part;
    const raw = fixedDoctype(part.raw, file.doctype, say);
    const read =
      raw === part.raw ? undefined : orRefusal(() => readDoctype(new Scanner(raw), new Entities(loaderOf(doc))));
    if (!read || read instanceof Refusal) return part;
    doctype = { ...read, files: file.doctype.files };
    return { ...part, raw };
  };
  const prolog = file.prolog.map(fix);
  const epilog = file.epilog.map(fix);
  const old = new Set([...file.prolog, ...file.epilog]);
  return [...prolog, ...epilog].every((part) => old.has(part))
    ? doc
    : withFile(doc, { prolog, epilog, doctype, standalone: file.standalone && !relies });
}
