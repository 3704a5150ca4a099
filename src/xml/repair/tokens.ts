import { toCommentText } from '../../document/element.ts';
import { complete, type Work } from '../../document/large/work.ts';
import { NAME_PATTERN } from '../../ead/values.ts';
import { isEadName, isEmptyName } from '../../ead/version-1.ts';
import { Scanner } from '../reader/scanner.ts';
import { splitName } from '../reader/start-tag.ts';
import { repairCharacters, type RepairContext } from './characters.ts';
import { RepairLog } from './log.ts';
import { repairName, repairTag } from './tags.ts';

/** A piece of a damaged file, repaired as far as that can be done without looking at its neighbors. */
export interface Token {
  readonly kind: 'start' | 'end' | 'empty' | 'text' | 'aside';
  /** Its offset in the original text. */
  readonly at: number;
  readonly raw: string;
  /** The name of a tag as it is to be written, and without its prefix. */
  readonly name: string;
  readonly local: string;
  /** The width of the indentation before a tag that starts a line, or -1. */
  readonly indent: number;
}

const S = '[ \\t\\r\\n]';
const PLAIN_START = new RegExp(`<([a-z][a-z0-9]*)(?: [a-z]+="[^"<&\\]]*")?>`, 'y');
const END_TAG = new RegExp(`<${S}?/${S}?(${NAME_PATTERN})?([^<>]{0,200}>)?`, 'uy');
const VOID_IN_HTML = /^(br|hr|img)$/i;
const TAB_WIDTH = 4;

export const hasWords = ({ kind, raw }: Token): boolean => kind === 'text' && /[^ \t\r\n]/.test(raw);
export const isTag = ({ kind }: Token): boolean => kind !== 'text' && kind !== 'aside';
export const comment = (text: string): string => `<!--${toCommentText(text)}-->`;

const TAGS_BETWEEN_PAUSES = 1000;

class Tokenizer {
  private readonly tokens: Token[] = [];
  /** The names that have an end tag somewhere, in small letters. */
  private readonly ended = new Set<string>();
  private textFrom: number;
  /** The next `-->`, or -1. It is remembered, since many comments without one would each search the whole file. */
  private commentEnd = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly context: RepairContext,
  ) {
    this.textFrom = scanner.at;
  }

  *run(): Work<Token[]> {
    const { scanner } = this;
    const { text } = scanner;
    let count = 0;
    for (const { 1: name = '', index } of text.matchAll(/<\/([^\s<>]+)/g)) {
      this.ended.add(name.toLowerCase());
      if (++count % TAGS_BETWEEN_PAUSES === 0) yield (0.2 * index) / text.length;
    }
    for (let at = text.indexOf('<', scanner.at); at >= 0; at = text.indexOf('<', scanner.at)) {
      scanner.at = at;
      const read = scanner.sees('<!') ? this.special(at) : scanner.sees('<?') ? this.instruction(at) : this.tag(at);
      if (!read) scanner.at = at + 1;
      if (++count % TAGS_BETWEEN_PAUSES === 0) yield 0.2 + (0.8 * at) / text.length;
    }
    this.takeText(text.length);
    return this.tokens;
  }

  private takeText(end: number): void {
    const at = this.textFrom;
    if (end <= at) return;
    const raw = repairCharacters(this.scanner.text.slice(at, end), at, this.context);
    this.tokens.push({ kind: 'text', at, raw, name: '', local: '', indent: -1 });
  }

  private add(kind: Token['kind'], at: number, raw: string, name: string = ''): true {
    this.takeText(at);
    this.textFrom = this.scanner.at;
    this.tokens.push({ kind, at, raw, name, local: splitName(name)[1], indent: name ? this.indentAt(at) : -1 });
    return true;
  }

  private indentAt(at: number): number {
    const { text } = this.scanner;
    let width = 0;
    while (text[--at] === ' ' || text[at] === '\t') width += text[at] === ' ' ? 1 : TAB_WIDTH;
    return text[at] === '\n' || text[at] === '\r' ? width : -1;
  }

  private tag(at: number): boolean {
    const { scanner, context } = this;
    const [plain, plainName = ''] = scanner.match(PLAIN_START) ?? [];
    if (plain && isEadName(plainName) && !isEmptyName(plainName)) return this.add('start', at, plain, plainName);
    scanner.at = at;
    const end = scanner.match(END_TAG);
    if (end) return this.endTag(at, end);
    scanner.at++;
    const written = scanner.name();
    if (!written) return false;
    const afterName = scanner.at;
    const local = splitName(written)[1].toLowerCase();
    const known = isEadName(local) || /^(li|tr|td|th)$/.test(local);
    const trial = repairTag(scanner, known ? local : written, { ...context, log: new RepairLog() });
    if (!trial) return known && this.cutOff(at);
    const isVoid = isEmptyName(local) || VOID_IN_HTML.test(written);
    const ended = this.ended.has(written.toLowerCase());
    // Words in angle brackets, such as <sic> or <a few pages>.
    if (
      !ended &&
      !isVoid &&
      !trial.selfClosing &&
      (known ? trial.leftOver : !trial.attributes.includes('=') || trial.leftOver)
    )
      return false;
    scanner.at = afterName;
    const name = repairName(written, at, context.log);
    const { attributes, selfClosing, leftOver } = repairTag(scanner, known ? local : written, context)!;
    const slashless = isVoid && !selfClosing && !(ended && this.closesSoon(written));
    if (slashless) context.log.once('repair/sgml', at, 'Empty elements got their “/”, throughout the file.');
    if (leftOver) this.add('aside', at, leftOver);
    const empty = selfClosing || slashless;
    return this.add(empty ? 'empty' : 'start', at, `<${name}${attributes}${empty ? '/' : ''}>`, name);
  }

  private closesSoon(written: string): boolean {
    const { text, at } = this.scanner;
    const next = text.indexOf('<', at);
    return text.slice(next, next + written.length + 2).toLowerCase() === `</${written.toLowerCase()}`;
  }

  /** Keeps the last, unfinished piece of markup of a file in a comment. */
  private cutOff(at: number): boolean {
    const { scanner } = this;
    const rest = scanner.text.slice(at, at + 500);
    if (rest.length === 500 || /[<>]/.test(rest.slice(1))) return false;
    scanner.at = scanner.text.length;
    return this.add('aside', at, comment(` Cut off: ${rest.slice(1)} `));
  }

  private endTag(at: number, [whole, written = '', rest = '']: RegExpExecArray): boolean {
    const { scanner, context } = this;
    const name = repairName(written, at, context.log);
    const tidy = /^[ \t\r\n]*>$/.test(rest);
    if (!written) return whole === '</>' ? this.add('end', at, '') : this.cutOff(at);
    if (tidy && whole.startsWith(`</${written}`)) return this.add('end', at, `</${name}${rest}`, name);
    if (!isEadName(splitName(name)[1]) && !tidy) return this.cutOff(at);
    context.log.add('repair/tag', at, `The end tag </${name}> was repaired.`);
    const stray = /^[\s/]*(?:[\w:]+=(?:"[^"]*"|'[^']*')\s*)*>$/.test(rest);
    if (!stray) scanner.at -= rest.length;
    else if (/\w/.test(rest)) this.add('aside', at, comment(` Removed ${rest.slice(0, -1).trim()} `));
    return this.add('end', at, `</${name}>`, name);
  }

  private special(at: number): boolean {
    const { scanner } = this;
    const { log } = this.context;
    if (scanner.sees('<!--')) return this.comment(at);
    if (scanner.match(/<!\[\s*CDATA\s*\[/iy))
      return this.add('text', at, `<![CDATA[${scanner.until(']]>', 'A CDATA section', at)}]]>`);
    const section = scanner.match(/<!\[\s*(%?[\w.-]+;?)\s*\[/y);
    if (section) {
      scanner.fail(
        `Only a person can say whether this SGML section, marked “${section[1]}”, belongs in the finding aid. To keep it, delete its opening “<![ … [” and its closing “]]>”. To drop it, delete all of it.`,
        at,
      );
    }
    const other = scanner.match(/<!(?:\[(?:end)?if|DOCTYPE|ENTITY|(?=>))(?:[^<>[]|\[[^\]]{0,9999}\])*>/iy);
    if (!other) return false;
    log.add('repair/comment', at, 'A declaration that cannot stand here became a comment.');
    return this.add('aside', at, comment(` ${other[0].slice(2, -1)} `));
  }

  private comment(at: number): true {
    const { scanner } = this;
    scanner.at += 4;
    const { text } = scanner;
    if (this.commentEnd >= 0 && this.commentEnd < scanner.at) this.commentEnd = text.indexOf('-->', scanner.at);
    const end = this.commentEnd;
    const reach = text.slice(scanner.at, end < 0 ? undefined : end);
    const nested = reach.indexOf('<!--');
    // If its end is mistyped, it would run on to the end of the next comment, or of the file.
    const mistyped =
      end < 0 || nested >= 0 ? /(?:--\s+|--!|-|[–—])>/.exec(reach.slice(0, nested < 0 ? undefined : nested)) : null;
    const inner = reach.slice(0, mistyped?.index);
    if (
      !mistyped &&
      (nested >= 0
        ? /<\/?\w+[^<>]*>/.test(reach.slice(0, nested)) && !endsTwice(text, end)
        : end < 0 && /<\/\w+>/.test(reach))
    )
      scanner.fail('A comment starts here and never ends. Only a person can say where it should.', at);
    scanner.at += inner.length + (mistyped?.[0].length ?? (end < 0 ? 0 : 3));
    const raw = comment(inner);
    if (raw !== text.slice(at, scanner.at))
      this.context.log.add('repair/comment', at, 'The hyphens of a comment were repaired.');
    return this.add('aside', at, raw);
  }

  private instruction(at: number): boolean {
    const { scanner } = this;
    const { log } = this.context;
    const found =
      scanner.match(new RegExp(`<\\?(${NAME_PATTERN})(?:${S}(?:(?!<[?/])[^]){0,20000}?)?\\?>`, 'uy')) ??
      scanner.match(new RegExp(`<\\?(${NAME_PATTERN})(?:${S}[^<>]*)?>`, 'uy'));
    if (!found) return false;
    if (found[1]?.toLowerCase() === 'xml') {
      log.add('repair/prolog', at, 'An XML declaration that is not at the start was removed.');
      return this.add('text', at, '');
    }
    if (found[0].endsWith('?>')) return this.add('aside', at, found[0]);
    log.once('repair/sgml', at, 'Instructions got their “?”, throughout the file.');
    return this.add('aside', at, `${found[0].slice(0, -1)}?>`);
  }
}

/** Whether the comment that ends at `end` lies inside another. */
function endsTwice(text: string, end: number): boolean {
  const next = text.indexOf('-->', end + 3);
  const opening = text.indexOf('<!--', end);
  return end >= 0 && next >= 0 && (opening < 0 || next < opening);
}

/** The rest of the scanner's text as tokens. Throws a `Refusal` where it cannot be read without guessing. */
export function tokenizing(scanner: Scanner, context: RepairContext): Work<Token[]> {
  return new Tokenizer(scanner, context).run();
}

export function tokensOf(text: string, context: RepairContext): Token[] {
  return complete(tokenizing(new Scanner(text), context));
}
