import { itemAt } from '../../document/item-at.ts';
import { complete } from '../../document/large/work.ts';
import { NAME_PATTERN } from '../../ead/values.ts';
import { readDoctype } from '../reader/doctype.ts';
import { Entities, type EntityLoader } from '../entities.ts';
import { orRefusal, Refusal } from '../refusal.ts';
import { Scanner } from '../reader/scanner.ts';
import { namedCharacter, type RepairContext } from './characters.ts';
import { RepairLog } from './log.ts';
import { nesting } from './nesting.ts';
import { comment, tokensOf } from './tokens.ts';

const LITERAL = `"[^"]*"|'[^']*'`;
const SUBSET_PART = new RegExp(
  `\\s+|<!--[^]*?--\\s*>|<\\?[^>]*>|%${NAME_PATTERN};?|<!(?:${LITERAL}|--[^]*?--|[^<>"'])*>|[^<\\]]+?(?=[<\\]%])`,
  'uy',
);
const WORDS = new RegExp(`${LITERAL}|--[^]*?--|[^\\s"'<>!]+`, 'g');

const isLiteral = (word: string): boolean => /^["']/.test(word);
const publicLiteral = (literal: string): string =>
  `"${literal.slice(1, -1).replace(/[^\w\s'()+,./:=?;!*#@$%-]/g, ' ')}"`;

/** `text`, which is the content of an entity, as well-formed XML. */
export function repairFragment(text: string, sgml: boolean): string {
  const context: RepairContext = { log: new RepairLog(), sgml, declares: () => undefined };
  const repaired = orRefusal(() => complete(nesting(tokensOf(text, context), context)));
  return repaired instanceof Refusal ? text : repaired;
}

/** `PUBLIC "…" "…"` or `SYSTEM "…"`. SGML may leave the file out, and a catalog then finds it by `name`. */
function externalId(literals: readonly string[], isPublic: boolean, name: string): string {
  const [first, second] = literals;
  if (first && (isPublic || second)) return `PUBLIC ${publicLiteral(first)} ${second ?? `"${name}"`}`;
  return `SYSTEM ${first ?? `"${name}"`}`;
}

function repairEntity(declaration: string, sgml: boolean): string | undefined {
  const words = (declaration.match(WORDS) ?? []).slice(1).filter((word) => !word.startsWith('--'));
  const sign = words[0] === '%' ? `${words.shift()} ` : '';
  const [name = '', ...rest] = words;
  if (!new RegExp(`^${NAME_PATTERN}$`, 'u').test(name) || !rest.length) return undefined;
  const keyword = itemAt(rest, 0).toUpperCase();
  const literals = rest.filter(isLiteral);
  if (keyword === 'PUBLIC' || keyword === 'SYSTEM') {
    const kind = rest.findIndex((word) => /^[NCS]DATA$/i.test(word));
    const format = kind >= 0 && !sign ? rest[kind + 1] : undefined;
    const notation = format && /^[A-Za-z][\w.-]*$/.test(format) ? ` NDATA ${format.toLowerCase()}` : '';
    return `<!ENTITY ${sign}${name} ${externalId(literals, keyword === 'PUBLIC', name)}${notation}>`;
  }
  if (literals.length !== 1) return undefined;
  const written = itemAt(literals, 0).slice(1, -1);
  // SGML left it to each system to show `[eacute]` as a character.
  const value = (keyword === 'SDATA' && namedCharacter(/^\[(\w+) *\]$/.exec(written)?.[1] ?? name)) || written;
  const text = sign
    ? value
    : /^[CS]DATA$/.test(keyword)
      ? value.replace(/&/g, '&amp;').replace(/</g, '&lt;')
      : repairFragment(value, sgml);
  const escaped = text.replace(/%|"/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<!ENTITY ${sign}${name} "${escaped}">`;
}

const isWellFormed = (doctype: string): boolean =>
  !(orRefusal(() => readDoctype(new Scanner(doctype), new Entities())) instanceof Refusal);

function repairSubsetPart(part: string, sgml: boolean): string {
  const entity = /^<!ENTITY\s/i.test(part);
  if (part.startsWith('%')) return part.replace(/;?$/, ';');
  const fine = isWellFormed(`<!DOCTYPE ead [${part}]>`);
  const repaired = entity && (!fine || /<[^!]|&/.test(part)) ? repairEntity(part, sgml) : undefined;
  if (repaired && isWellFormed(`<!DOCTYPE ead [${repaired}]>`)) return repaired;
  return fine ? part : comment(` ${part.replace(/^<!-*|-*\s*>$/g, '').trim()} `);
}

/** At `<!DOCTYPE` in any spelling: reads it, and returns it as well-formed XML. */
export function repairDoctype(scanner: Scanner, { log, sgml }: Pick<RepairContext, 'log' | 'sgml'>): string {
  const start = scanner.at;
  const head = scanner.match(new RegExp(`<!\\s*DOCTYPE(?:${LITERAL}|[^<>["'])*`, 'iy'))![0];
  const literals = (head.match(WORDS) ?? []).filter(isLiteral);
  let subset = '';
  // Some guidelines print the list after the DOCTYPE's “>”.
  if (scanner.match(/(?:>\s*)?\[/y)) {
    for (let part = scanner.match(SUBSET_PART); part; part = scanner.match(SUBSET_PART))
      subset += repairSubsetPart(part[0], sgml);
    scanner.eat(']');
  }
  if (!scanner.match(/\s*>/y) && !/^\s*<[^!]/.test(scanner.text.slice(scanner.at, scanner.at + 200)))
    scanner.fail('The DOCTYPE is damaged here, and only a person can say what it should be.');
  const original = scanner.text.slice(start, scanner.at);
  const id = literals.length ? ` ${externalId(literals, /\sPUBLIC[\s"']/i.test(head), 'ead.dtd')}` : '';
  const repaired = `<!DOCTYPE ead${id}${subset ? ` [${subset}]` : ''}>`;
  const bare = (text: string): string => text.replace(/[\s"']/g, '');
  if (bare(repaired) === bare(original) && isWellFormed(original)) return original;
  if (/^<!DOCTYPE\s+ead\b/i.test(original) || !isWellFormed(original))
    log.add('repair/prolog', start, 'The DOCTYPE was put into XML’s spelling.');
  return repaired;
}

/** Says whether a reference may stay, under the well-formed `doctype`. */
export function declarationsOf(doctype: string, loader: EntityLoader | undefined): RepairContext['declares'] {
  if (!doctype) return () => false;
  const { entities, unread } = readDoctype(new Scanner(doctype), new Entities(loader));
  return (name) => {
    const entity = entities.get(name);
    if (entity) return !entity.notation;
    return unread.length ? undefined : false;
  };
}
