import { characterFor, REFERENCE } from '../../xml/references.ts';

const SPACE = 0x20;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const EXCLAMATION = 0x21;
const NEEDS_READING = /[<&\t\r\n]/;
const SPACE_AND_MARKUP = /[\0- ]*</y;
const LONGEST_REFERENCE = 12;

const isInName = (code: number): boolean => code > SPACE && code !== EQUALS && code !== GREATER_THAN && code !== SLASH;

/** Finds the places of one string in a text. It searches again only when the last find has been passed. */
class Lookout {
  private from = Infinity;
  private found = 0;

  constructor(
    private readonly text: string,
    private readonly wanted: string,
  ) {}

  /** The first place at or after `at`, or the end of the text. */
  next(at: number): number {
    if (at < this.from || at > this.found) {
      const found = this.text.indexOf(this.wanted, at);
      this.from = at;
      this.found = found < 0 ? this.text.length : found;
    }
    return this.found;
  }
}

/**
 * A cursor over XML in its usual spellings. Unlike the reader's scanner it keeps nothing and explains nothing. The text
 * has no forbidden characters, so all codes up to that of the space are white space.
 */
export class Markup {
  at = 0;
  private text = '';
  private ampersands = new Lookout('', '&');
  private sectionEnds = new Lookout('', ']]>');

  /** Goes to the start of `text`. */
  turnTo(text: string): void {
    this.text = text;
    this.at = 0;
    this.ampersands = new Lookout(text, '&');
    this.sectionEnds = new Lookout(text, ']]>');
  }

  /** At `<`: whether an end tag starts here. */
  get isAtEndTag(): boolean {
    return this.text.charCodeAt(this.at + 1) === SLASH;
  }

  eat(expected: string): boolean {
    const end = this.at + expected.length;
    if (this.text.slice(this.at, end) !== expected) return false;
    this.at = end;
    return true;
  }

  /** The text from here up to and with the next `>`, which is not taken. */
  upToBracket(): string {
    return this.text.slice(this.at, this.text.indexOf('>', this.at) + 1);
  }

  /** In a start tag: passes white space, and says whether an attribute follows it. */
  reachAttribute(): boolean {
    const { text, at: start } = this;
    while (text.charCodeAt(this.at) <= SPACE) this.at++;
    return this.at > start && isInName(text.charCodeAt(this.at));
  }

  /** Whatever stands in the place of a name. */
  name(): string {
    const { text, at: start } = this;
    let end = start;
    while (isInName(text.charCodeAt(end))) end++;
    this.at = end;
    return text.slice(start, end);
  }

  /** At the equals sign: the value, unless it is damaged or refers to an entity. */
  attributeValue(): string | undefined {
    const { text } = this;
    const quote = this.eat('=') && text[this.at];
    const end = quote === '"' || quote === "'" ? text.indexOf(quote, this.at + 1) : -1;
    if (end < 0) return undefined;
    const start = this.at + 1;
    const raw = text.slice(start, end);
    this.at = end + 1;
    if (!NEEDS_READING.test(raw)) return raw;
    if (raw.includes('<') || !this.refersOnlyToCharacters(start, end)) return undefined;
    return raw.replace(/\r\n|[\t\r\n]/g, ' ').replace(REFERENCE, (whole, name: string) => characterFor(name) ?? whole);
  }

  /** Passes white space, and says whether markup follows it. */
  passSpace(): boolean {
    SPACE_AND_MARKUP.lastIndex = this.at;
    if (!SPACE_AND_MARKUP.test(this.text)) return false;
    this.at = SPACE_AND_MARKUP.lastIndex - 1;
    return true;
  }

  /** Passes text up to the next markup, and says whether it was well-formed and without entities. */
  passText(): boolean {
    const start = this.at;
    const end = this.text.indexOf('<', start);
    if (end < 0) return false;
    this.at = end;
    return this.sectionEnds.next(start) >= end && this.refersOnlyToCharacters(start, end);
  }

  /** At `<`: passes a well-formed comment, if there is one. */
  passComment(): boolean {
    const { text, at } = this;
    if (text.charCodeAt(at + 1) !== EXCLAMATION || !text.startsWith('<!--', at)) return false;
    const end = text.indexOf('--', at + 4);
    if (end < 0 || text[end + 2] !== '>') return false;
    this.at = end + 3;
    return true;
  }

  private refersOnlyToCharacters(start: number, end: number): boolean {
    for (let at = this.ampersands.next(start); at < end; at = this.ampersands.next(at + 1)) {
      const name = /^&(#\d+|#x[\dA-Fa-f]+|[a-z]+);/.exec(this.text.slice(at, at + LONGEST_REFERENCE))?.[1];
      if (!name || !characterFor(name)) return false;
    }
    return true;
  }
}
