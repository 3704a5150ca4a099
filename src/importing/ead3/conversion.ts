import { callsItStaffOnly } from '../../description/audience.ts';
import { hasWordsIn } from '../../document/describe.ts';
import { GRAMMAR, GROUPS } from '../../ead/grammar.ts';
import { lowerName, quote, withArticle } from '../../ead/wording.ts';
import { carried, saysNothing } from './attributes.ts';
import {
  canHave,
  holdsElements,
  isMade,
  markForStaff,
  textOf,
  trimmed,
  type Made,
  type Piece,
  type Remnant,
} from './made.ts';
import { ConversionNotes } from './notes.ts';
import { isSource, type Child, type Source } from './source.ts';

/** Makes what an EAD3 element becomes in the EAD 2002 element `parent`. */
export type Converter = (source: Source, conversion: Conversion, parent: string) => Piece | readonly Piece[];

export type Attributes = Readonly<Record<string, string | undefined>>;

const LINK_ATTRIBUTES = 'target href title role arcrole xpointer show actuate'.split(' ');
const WORD_END = /[\p{L}\p{N}]$/u;
const WORD_START = /^[\p{L}\p{N}]/u;

/**
 * One run over an EAD3 file. It keeps two promises for every converter: what has no place in EAD 2002 is kept in a
 * comment, and what was for staff only stays so, if need be together with the element around it.
 */
export class Conversion {
  readonly notes = new ConversionNotes();
  /** For the id of an element that has lost its tag, the id of the element that now holds its content. */
  readonly aliases = new Map<string, string>();

  constructor(
    private readonly converters: ReadonlyMap<string, Converter>,
    /** The ids that links point to. */
    private readonly targets: ReadonlySet<string>,
    /** The address of a file that the DOCTYPE declares. */
    readonly addressOf: (entity: string) => string | undefined,
  ) {}

  convert(child: Child, parent: string): readonly Piece[] {
    if (!isSource(child)) return [child];
    const converter = this.converters.get(child.name);
    if (converter) return [converter(child, this, parent)].flat();
    if (GRAMMAR.has(child.name)) return [this.make(child.name, child)];
    this.notes.doubt(
      'ead3/kept',
      child.pos,
      `<${child.name}> is not part of EAD3 here. Its text is kept without the tag.`,
    );
    return this.unwrap(child, parent);
  }

  /** Takes the remaining children of `source`, and converts them for `parent`. */
  content(source: Source, parent: string): Piece[] {
    const children = source.takeRest();
    if (holdsElements(parent)) return children.flatMap((child) => this.convert(child, parent));
    const texts = children.map((child) => (isSource(child) ? child.text : typeof child === 'string' ? child : ''));
    return children.flatMap((child, index) => {
      if (!isSource(child) || !GROUPS.terms.has(child.name)) return this.convert(child, parent);
      // The spaces inside a name go, so those that separate it from the words around it move out.
      const [before = '', own = '', after = ''] = [texts[index - 1], texts[index], texts[index + 1]];
      const lead = /^\s/.test(own) && WORD_END.test(before) ? [' '] : [];
      const tail = /\s$/.test(own) && WORD_START.test(after) ? [' '] : [];
      return [...lead, ...this.convert(child, parent), ...tail];
    });
  }

  /** The element `name` with `pieces`, followed by whatever has not been taken from `source`. */
  make(name: string, source: Source, pieces: readonly Piece[] = [], attributes: Attributes = {}): Made {
    const made = this.create(name, source.pos, [], attributes);
    const rest = this.content(source, name);
    for (const [key, value] of source.attributes) this.carry(made, source, key, value);
    source.attributes.clear();
    this.fill(made, [...pieces, ...rest]);
    return made;
  }

  /** An element that has no counterpart in the EAD3 file, for `pieces` that come from `pos`. */
  create(name: string, pos: number, pieces: readonly Piece[], attributes: Attributes = {}): Made {
    const given = Object.entries(attributes).filter((entry): entry is [string, string] => !!entry[1]);
    const made: Made = {
      kind: 'made',
      name,
      pos,
      attributes: new Map(given),
      children: [],
      kept: [],
      moved: [],
      isInternal: false,
    };
    this.fill(made, pieces);
    return made;
  }

  /** `pieces` and the remaining content of `source`, without its tag. */
  unwrap(source: Source | undefined, parent: string, pieces: readonly Piece[] = []): Piece[] {
    if (!source) return [...pieces];
    const content = [...pieces, ...this.content(source, parent)];
    const id = source.takeValue('id');
    const remnants = [...source.attributes].flatMap(([name, value]): Remnant | [] =>
      name === 'audience' || saysNothing(name, value) ? [] : { kind: 'kept', text: this.keep(source, name, value) },
    );
    source.attributes.clear();
    if (id) remnants.push({ kind: 'id', id });
    return [...(source.isInternal ? forStaff(content, source.pos) : content), ...remnants];
  }

  /** The words of a comment for an attribute that has no place. */
  keep({ name: element, pos }: Source, name: string, value: string): string {
    if (name === 'base')
      this.notes.doubt(
        'ead3/kept',
        pos,
        `Links here were relative to ${quote(value)}, which EAD 2002 cannot say. Check them.`,
      );
    else
      this.notes.add(
        'ead3/kept',
        pos,
        `EAD 2002 has no place for “${name}” on <${element}>, so it is kept in a comment.`,
      );
    return `${element} ${name}="${value}"`;
  }

  private carry(made: Made, source: Source, name: string, value: string): void {
    const [newName, newValue] = carried(made.name, name, value) ?? [];
    if (name === 'audience' && source.isInternal) made.isInternal = true;
    else if (newName && newValue && (made.attributes.get(newName) ?? newValue) === newValue)
      made.attributes.set(newName, newValue);
    else if (!saysNothing(name, value)) {
      made.kept.push(this.keep(source, name, value));
      if (name === 'localtype' && callsItStaffOnly(value)) this.hide(made, source.pos);
    }
  }

  private fill(made: Made, pieces: readonly Piece[]): void {
    for (const piece of pieces) this.add(made, piece);
    if (made.isInternal) markForStaff(made);
  }

  private add(made: Made, piece: Piece): void {
    if (typeof piece === 'string' || piece.kind === 'comment' || piece.kind === 'instruction')
      made.children.push(piece);
    else if (isMade(piece)) this.addElement(made, piece);
    else if (piece.kind === 'kept') made.kept.push(piece.text);
    else if (piece.kind === 'staff') this.hide(made, piece.pos);
    else if (piece.kind === 'id') this.adopt(made, piece.id);
    else if (piece.kind === 'moved' && allows(made.name, 'note')) made.children.push(piece.note);
    else if (piece.kind === 'moved') made.moved.push(piece.note);
  }

  private addElement(made: Made, child: Made): void {
    const isLine = !holdsElements(made.name);
    if (isLine && !allows(made.name, child.name)) {
      for (const piece of this.inPlaceOf(child, made.name)) this.add(made, piece);
      return;
    }
    made.children.push(child);
    if (child.isInternal && !canHave(child.name, 'audience')) this.hide(made, child.pos);
    // A comment amid words would be in the way, so it stands before the whole line.
    if (isLine) for (const text of child.kept.splice(0)) made.kept.push(text);
    for (const note of child.moved.splice(0)) this.add(made, { kind: 'moved', note });
  }

  /** What stands for `child` in a line that EAD 2002 does not allow it in. */
  private inPlaceOf(child: Made, parent: string): Piece[] {
    const where = GROUPS.terms.has(parent) ? 'a name or term' : withArticle(lowerName(parent));
    const { name, pos, attributes } = child;
    if (name === 'note') {
      this.notes.add('ead3/markup', pos, `A footnote cannot stand in ${where}, so it follows as a note.`);
      return [{ kind: 'moved', note: child }];
    }
    const pointer = { ref: 'ptr', extref: 'extptr' }[name];
    const pieces: Piece[] = [...child.children];
    if (pointer && allows(parent, pointer)) {
      // A pointer shows its address, which would then stand there twice.
      const isAddress =
        pieces.every((piece) => typeof piece === 'string') && textOf(pieces).trim() === attributes.get('href');
      if (isAddress) pieces.length = 0;
      const own = [...attributes].filter(([key]) => LINK_ATTRIBUTES.includes(key));
      for (const [key] of own) attributes.delete(key);
      pieces.push(this.create(pointer, pos, [], Object.fromEntries(own)));
      this.notes.add('ead3/markup', pos, `A link in ${where} now follows its words, since it cannot hold them there.`);
    } else {
      const what = withArticle(lowerName(name));
      this.notes.add('ead3/markup', pos, `EAD 2002 cannot tag ${what} in ${where}. The words are kept.`);
    }
    for (const [key, value] of attributes) {
      if (key === 'id') pieces.push({ kind: 'id', id: value });
      else if (!saysNothing(key, value)) pieces.push({ kind: 'kept', text: `${name} ${key}="${value}"` });
    }
    for (const text of child.kept) pieces.push({ kind: 'kept', text });
    for (const note of child.moved) pieces.push({ kind: 'moved', note });
    return child.isInternal ? forStaff(pieces, pos) : pieces;
  }

  private hide(made: Made, pos: number): void {
    if (made.isInternal) return;
    made.isInternal = true;
    if (!canHave(made.name, 'audience')) return;
    const message = `EAD 2002 cannot mark this for staff by itself, so the whole ${lowerName(made.name)} is now for staff only.`;
    const limit = made.name === 'eadheader' ? ' A public copy still has its identifier, which EAD requires.' : '';
    this.notes.doubt('ead3/audience', pos, message + limit);
  }

  private adopt(made: Made, id: string): void {
    const own = made.attributes.get('id');
    if (!this.targets.has(id)) made.kept.push(`id="${id}"`);
    else if (own) this.aliases.set(id, own);
    else if (canHave(made.name, 'id')) made.attributes.set('id', id);
    else made.kept.push(`id="${id}"`);
  }
}

const allows = (parent: string, child: string): boolean => GRAMMAR.get(parent)?.allows(child) ?? true;

/** `pieces` with each element marked for staff only. Loose words can only be marked by the element around them. */
function forStaff(pieces: readonly Piece[], pos: number): Piece[] {
  for (const piece of pieces) {
    if (isMade(piece)) markForStaff(piece);
    else if (typeof piece === 'object' && piece.kind === 'moved') markForStaff(piece.note);
  }
  const loose = textOf(trimmed(pieces.filter((piece) => !isMade(piece))));
  return hasWordsIn(loose) ? [...pieces, { kind: 'staff', pos }] : [...pieces];
}
