import { NAME_PATTERN } from '../../ead/values.ts';
import { placeIn, Refusal } from '../refusal.ts';

const NAME = new RegExp(NAME_PATTERN, 'uy');
/** Nearly all names are such, and this pattern is much the faster. */
const ASCII_NAME = /[A-Za-z_][\w.:-]*(?=[\0- />=])/y;
const SPACE = /[ \t\r\n]*/y;

/** A cursor over XML text, with the pieces of syntax that the prolog and the content share. */
export class Scanner {
  at = 0;

  /** The text of an entity has no place in the file, so its faults are shown at `origin`, where it is used. */
  constructor(
    readonly text: string,
    private readonly origin?: { readonly scanner: Scanner; readonly at: number; readonly entity: string },
  ) {}

  fail(message: string, at: number = this.at, kind: Refusal['kind'] = 'malformed'): never {
    const { origin } = this;
    if (!origin) throw new Refusal(kind, message, placeIn(this.text, at));
    const named = kind === 'malformed' ? `In the text of the entity “${origin.entity}”: ${message}` : message;
    return origin.scanner.fail(named, origin.at, kind);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  sees(expected: string): boolean {
    // This is three times as fast as `startsWith`.
    return this.text.slice(this.at, this.at + expected.length) === expected;
  }

  eat(expected: string): boolean {
    if (!this.sees(expected)) return false;
    this.at += expected.length;
    return true;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  space(): string {
    return this.text.charCodeAt(this.at) > 0x20 ? '' : (this.match(SPACE)?.[0] ?? '');
  }

  name(): string | undefined {
    return (this.match(ASCII_NAME) ?? this.match(NAME))?.[0];
  }

  /** Takes the text up to `end`, and `end` itself. `what` began at `start`. */
  until(end: string, what: string, start: number): string {
    const found = this.text.indexOf(end, this.at);
    if (found < 0) this.fail(`${what} starts here and never ends.`, start);
    const text = this.text.slice(this.at, found);
    this.at = found + end.length;
    return text;
  }

  /** The inside of a quoted value, or undefined if no quotation mark is next. */
  quoted(): string | undefined {
    const quote = this.text[this.at];
    return quote === '"' || quote === "'" ? this.until(quote, 'A quoted value', this.at++) : undefined;
  }

  /** At `<!--`: the comment's text. */
  comment(): string {
    const start = this.at;
    this.at += 4;
    const text = this.until('--', 'A comment', start);
    if (!this.eat('>')) this.fail('A comment cannot hold two hyphens in a row.', this.at - 2);
    return text;
  }

  /** At `<?`: the instruction's text. */
  instruction(): string {
    const start = this.at;
    this.at += 2;
    const target = this.name();
    if (target?.toLowerCase() === 'xml')
      this.fail('The XML declaration must be the very first thing in the file.', start);
    if (!target || !(this.sees('?>') || this.space())) this.fail('This instruction has no proper name.', start);
    this.at = start + 2;
    return this.until('?>', 'An instruction', start);
  }
}
