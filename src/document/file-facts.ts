import type { Node } from 'prosemirror-model';
import type { Flavour } from '../ead/flavour.ts';

export interface Encoding {
  /** A WHATWG encoding name, or `iso-8859-1` or `us-ascii`, which that standard folds into Windows-1252. */
  readonly name: string;
  readonly byteOrderMark: boolean;
  /** The original bytes of lines that would not encode back to them, as in code pages with two codes for one sign. */
  readonly irregularLines?: ReadonlyMap<string, Uint8Array>;
}

/** One thing before or after the root element, exactly as written. */
export interface OuterPart {
  readonly kind: 'declaration' | 'doctype' | 'comment' | 'instruction' | 'space';
  readonly raw: string;
}

export interface EntityDeclaration {
  /** The replacement text of an internal entity. */
  readonly text?: string;
  /** The file of an external entity. */
  readonly systemId?: string;
  /** The kind of file, for an entity that is linked to and not read (`NDATA`). */
  readonly notation?: string;
}

export interface Doctype {
  readonly publicId?: string;
  readonly systemId?: string;
  readonly entities: ReadonlyMap<string, EntityDeclaration>;
  readonly notations: ReadonlySet<string>;
  /** The comments and instructions in the internal subset. */
  readonly asides: readonly OuterPart[];
  /** What the internal subset does to the grammar, such as `%tabular;` or `ATTLIST c01`. */
  readonly grammarChanges: readonly string[];
  /** Whether declarations may exist that were not read, so that an unknown entity is no syntax error. */
  readonly incomplete: boolean;
  /** The files of further declarations that are not at hand. The standard sets of characters are not among them. */
  readonly unread: readonly string[];
  /** The text of each entity file that was read, by the name that the DOCTYPE gives it. */
  readonly files: ReadonlyMap<string, string>;
}

/** Everything about a file that lies outside its root element. It is the `file` attribute of the document node. */
export interface FileFacts {
  readonly flavour: Flavour;
  readonly encoding: Encoding;
  readonly prolog: readonly OuterPart[];
  readonly epilog: readonly OuterPart[];
  readonly doctype: Doctype | null;
  readonly standalone: boolean;
  readonly newline: string;
  /** One step of indentation, or null in a file that does not put elements on lines of their own. */
  readonly indent: string | null;
}

export const UTF8: Encoding = { name: 'utf-8', byteOrderMark: false };

export function fileOf(doc: Node): FileFacts {
  return doc.attrs.file as FileFacts;
}

export function flavourOf(doc: Node): Flavour {
  return fileOf(doc).flavour;
}

export function withFile(doc: Node, change: Partial<FileFacts>): Node {
  return doc.type.create({ file: { ...fileOf(doc), ...change } }, doc.content);
}
