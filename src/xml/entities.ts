import type { Node } from 'prosemirror-model';
import { fileOf, type Doctype, type EntityDeclaration } from '../document/file-facts.ts';
import { MAX_ENTITY_DEPTH, MAX_EXPANSION } from './limits.ts';
import { BARE_AMPERSAND, characterFor, forbiddenCharacter, REFERENCE } from './references.ts';
import { Scanner } from './reader/scanner.ts';

/** Gives the text of an entity's file, if the user has supplied it. */
export type EntityLoader = (systemId: string) => string | undefined;

/** Gives the entity files that `doc` was read with. */
export function loaderOf(doc: Node): EntityLoader {
  return (systemId) => fileOf(doc).doctype?.files.get(systemId);
}

/** Reads the text behind references, within the limits on nesting and total size. */
export class Entities {
  doctype: Doctype | null = null;
  standalone = false;
  readonly files = new Map<string, string>();
  private readonly open: string[] = [];
  private spent = 0;

  constructor(private readonly loader?: EntityLoader) {}

  /** The declaration of `name`. Undefined where a DTD that was not read might declare it. */
  find(name: string, scanner: Scanner, at: number): EntityDeclaration | undefined {
    const declaration = this.doctype?.entities.get(name);
    if (declaration || (this.doctype?.incomplete && !this.standalone)) return declaration;
    return scanner.fail(`“&${name};” is used here, but the file does not say what this entity stands for.`, at);
  }

  textOf({ text, systemId }: EntityDeclaration): string | undefined {
    if (text !== undefined || systemId === undefined) return text;
    const loaded = this.files.get(systemId) ?? this.loader?.(systemId);
    if (loaded !== undefined) this.files.set(systemId, loaded);
    return loaded?.replace(/^<\?xml\s[^>]*\?>/, '');
  }

  /** Calls `read` on the text of an entity that `scanner` refers to at `at`. */
  within<T>(entity: string, text: string, scanner: Scanner, at: number, read: (inner: Scanner) => T): T {
    if (this.open.includes(entity))
      scanner.fail(`The entity “${entity}” contains itself, so it has no end.`, at, 'entity');
    if (this.open.length >= MAX_ENTITY_DEPTH) {
      scanner.fail(`Entities are nested past the limit of ${MAX_ENTITY_DEPTH} levels.`, at, 'limit');
    }
    // Each reference counts for something, or a flood of empty entities would be free.
    this.spent += text.length + 20;
    if (this.spent > MAX_EXPANSION) {
      scanner.fail(`The entities expand past the limit of ${MAX_EXPANSION / 1e6} million characters.`, at, 'limit');
    }
    this.open.push(entity);
    const result = read(new Scanner(text, { scanner, at, entity }));
    this.open.pop();
    return result;
  }

  /** The value of the attribute whose text is `raw`, at `start`. Undeclared entities stay, and go to `unknown`. */
  attributeValue(raw: string, scanner: Scanner, start: number, unknown: (name: string) => void): string {
    if (!/[&<\t\r\n]/.test(raw)) return raw;
    if (raw.includes('<')) {
      scanner.fail(
        'A “<” stands inside a quoted value. A closing quotation mark may be missing.',
        start + raw.indexOf('<'),
      );
    }
    const spaced = raw.replace(/\r\n|[\t\r\n]/g, ' ');
    return spaced.replace(REFERENCE, (whole: string, name: string | undefined, offset: number) => {
      const at = start + offset;
      if (!name) return scanner.fail(BARE_AMPERSAND, at);
      const character = characterFor(name);
      if (character) return character;
      if (name[0] === '#') scanner.fail(forbiddenCharacter(name), at);
      const declaration = this.find(name, scanner, at);
      if (!declaration) {
        unknown(name);
        return whole;
      }
      const text = declaration.text ?? scanner.fail(`The entity “${name}” is a file, and cannot stand in a value.`, at);
      return this.within(name, text, scanner, at, (inner) => this.attributeValue(text, inner, 0, unknown));
    });
  }
}
