import { toCommentText } from '../../document/element.ts';
import { GRAMMAR } from '../../ead/grammar.ts';
import { NAME_PATTERN } from '../../ead/values.ts';
import { isEadName } from '../../ead/version-1.ts';
import type { Scanner } from '../reader/scanner.ts';
import { splitName } from '../reader/start-tag.ts';
import { repairCharacters, type RepairContext } from './characters.ts';
import type { RepairLog } from './log.ts';

interface RepairedTag {
  /** The attributes as well-formed XML, with their white space. */
  readonly attributes: string;
  readonly selfClosing: boolean;
  /** A comment with what the tag has no room for, or ''. */
  readonly leftOver: string;
}

const S = '[ \\t\\r\\n]';
const NEXT_ATTRIBUTE = `${S}*[\\w:.-]+${S}*=${S}*["']`;
const AFTER_VALUE = `(?=${S}*(?:/${S}*)?(?:[><]|$)|${NEXT_ATTRIBUTE})`;
const QUOTES = ['"', "'"];
const eachQuote = (pattern: (quote: string) => string): RegExp[] => QUOTES.map((q) => new RegExp(pattern(q), 'y'));

/** Ways to read a value, the likeliest first. Group 1 is the value. */
const VALUES: readonly RegExp[] = [
  // A value with whole elements inside it, as some exporters write titles.
  ...eachQuote(
    (q) =>
      `${q}((?:[^${q}<]{0,2000}<\\w+[^<>]{0,200}>[^<]{0,2000}</\\w+>){1,20}[^${q}<]{0,2000})${q}(?=${S}*/?>|${NEXT_ATTRIBUTE})`,
  ),
  ...eachQuote((q) => `${q}([^${q}<]*)${q}${AFTER_VALUE}`),
  // A value with quotation marks or a “<” inside it.
  ...eachQuote((q) => `${q}((?:(?!${S}[\\w:.-]+=${q})[^>]){0,2000}?)${q}${AFTER_VALUE}`),
  ...eachQuote((q) => `${q}([^${q}<>=]*)${q}`),
  /["'“”‘’]([^<>"“”]{0,2000}?)["'“”‘’](?=[ \t\r\n/>])/y,
  // A quotation mark is missing.
  new RegExp(`["']([^<>]{0,2000}?)(?=/?>|${S}[\\w:.-]+=["'])`, 'y'),
  /(\w+:\/\/[^<>"' \t\r\n]*)(?=>[^<]*\w|[ \t\r\n])/y,
  /([^<>"' \t\r\n]*?)["']?(?=[ \t\r\n<]|\/?>|$)/y,
];
const PLAIN_VALUE = new RegExp(`(?:"([^"<]*)"|'([^'<]*)')${AFTER_VALUE}`, 'y');
const EQUALS = new RegExp(`${S}*=${S}*`, 'y');
const END = new RegExp(`(/${S}*)?>`, 'y');
const WORD = new RegExp(`${NAME_PATTERN}|[0-9]+`, 'uy');

/** An element's name as XML spells it: EAD's are in small letters. */
export function repairName(written: string, at: number, log: RepairLog): string {
  const [prefix, local] = splitName(written);
  const lower = local.toLowerCase();
  if (lower === local || !isEadName(lower)) return written;
  log.once('repair/sgml', at, 'Names in capitals were put in small letters, throughout the file.');
  return prefix ? `${prefix}:${lower}` : lower;
}

function repairValue(scanner: Scanner, name: string, context: RepairContext): string | undefined {
  const start = scanner.at;
  let found = scanner.match(PLAIN_VALUE);
  const plain = found !== null;
  for (const pattern of VALUES) found ??= scanner.match(pattern);
  if (!found) return undefined;
  const [written, inDoubleQuotes, inSingleQuotes = ''] = found;
  const value = repairCharacters(inDoubleQuotes ?? inSingleQuotes, start + 1, context);
  if (plain) return written.charAt(0) + value + written.charAt(0);
  if (found[0] === found[1])
    context.log.once('repair/sgml', start, 'Values got their quotation marks, throughout the file.');
  else if (found[0] !== `"${found[1]}"` || value.includes('"'))
    context.log.add('repair/tag', start, `The quotation marks of “${name}” were repaired.`);
  return `"${value.replaceAll('"', '&quot;')}"`;
}

/**
 * After a start tag's name: reads the rest of it, however it is spelled. Undefined if it is no tag after all.
 * What it logs meanwhile is then void, so the caller tries it on a log of its own first.
 */
export function repairTag(scanner: Scanner, element: string, context: RepairContext): RepairedTag | undefined {
  const { log, sgml } = context;
  const rules = GRAMMAR.get(splitName(element)[1])?.attributes.dtd;
  const seen = new Map<string, string>();
  const leftOver: string[] = [];
  let attributes = '';
  /** The tag as far as it is certain, for the case that its “>” is missing. */
  let certain = { at: scanner.at, attributes, doubts: 0 };
  const finish = (selfClosing: boolean): RepairedTag => ({
    attributes,
    selfClosing,
    leftOver: leftOver.length ? `<!--${toCommentText(` Removed ${leftOver.join('; ')} `)}-->` : '',
  });

  for (let doubts = 0; ;) {
    const space = scanner.space();
    const at = scanner.at;
    const end = scanner.match(END);
    if (end) {
      attributes += space;
      return finish(end[1] !== undefined);
    }
    let name = scanner.match(WORD)?.[0];
    let value = name && /^\D/.test(name) && scanner.match(EQUALS) ? repairValue(scanner, name, context) : undefined;
    if (!name || doubts > 3) {
      if (!rules || !(scanner.done || scanner.sees('<') || seen.size || closesNext(scanner, element))) return undefined;
      // A stray sign between the last attribute and the “>”.
      const stray = doubts ? null : scanner.match(/["';,./\\]{1,3}(?=[ \t\r\n]*(?:\/?>|[\w:]+=))/y);
      log.add(
        'repair/tag',
        at,
        stray ? `A stray ${stray[0]} was taken out of <${element}>.` : `<${element}> got its “>”.`,
      );
      if (stray) continue;
      scanner.at = certain.at;
      attributes = certain.attributes;
      leftOver.length = certain.doubts;
      return doubts && !seen.size && !closesNext(scanner, element) ? undefined : finish(false);
    }
    if (value === undefined) {
      // SGML lets a choice stand without the name of its attribute.
      const word = name.toLowerCase();
      const owner = [...(rules ?? [])].find(([key, { values }]) => values?.includes(word) && !seen.has(key));
      log.add(
        'repair/tag',
        at,
        `“${name}” in <${element}> ${owner ? `became its ${owner[0]}` : 'was moved to a comment'}.`,
      );
      doubts++;
      if (!owner) {
        leftOver.push(name);
        continue;
      }
      name = owner[0];
      value = `"${word}"`;
    } else if (!space) {
      log.add('repair/tag', at, `A space was added before “${name}”.`);
    }
    if (sgml && !name.includes(':')) name = name.toLowerCase();
    const earlier = seen.get(name);
    if (earlier === undefined) {
      seen.set(name, value);
      attributes += `${space || ' '}${name}=${value}`;
    } else {
      const differs = earlier.slice(1, -1) !== value.slice(1, -1);
      if (differs) leftOver.push(`${name}: ${value.slice(1, -1)}`);
      log.add(
        'repair/tag',
        at,
        `<${element}> had “${name}” twice.${differs ? ` The second, ${value}, is in a comment.` : ''}`,
      );
    }
    if (!doubts) certain = { at: scanner.at, attributes, doubts: leftOver.length };
  }
}

/** Whether the next tag is the end tag of `element`. */
function closesNext({ text, at }: Scanner, element: string): boolean {
  const next = text.indexOf('<', at);
  return next >= 0 && text.slice(next, next + element.length + 3).toLowerCase() === `</${element}>`;
}
