import type { Doctype, EntityDeclaration, OuterPart } from '../../document/file-facts.ts';
import type { Entities } from '../entities.ts';
import { BARE_AMPERSAND, characterFor, forbiddenCharacter, REFERENCE } from '../references.ts';
import type { Scanner } from './scanner.ts';

/** The parameter entities by which a file can switch on other parts of the official DTD or redefine its groups. */
export const GRAMMAR_SWITCH = /^(deprecate|tabular|nontabular|namespace|eadgrp|eadlocal|(m|a|am|av)\..*)$/;
/** The names and files of the standard sets of characters and notations. */
export const CHARACTER_SET =
  /iso-?(lat|num|pub|tech|grk|cyr|dia|box|ams)|ead(chars|notat)|(html|xhtml)-?(lat1|symbol|special)/i;
const REST_OF_DECLARATION = /(?:[^>"'<]|"[^"]*"|'[^']*')*>/y;

interface Subset {
  readonly entities: Map<string, EntityDeclaration>;
  readonly parameters: Map<string, EntityDeclaration>;
  readonly notations: Set<string>;
  readonly asides: OuterPart[];
  readonly grammarChanges: string[];
  readonly unread: string[];
  incomplete: boolean;
}

/** At `<!DOCTYPE`: reads it with its internal subset. The DTD that it names is never loaded. */
export function readDoctype(scanner: Scanner, entities: Entities): Doctype {
  scanner.eat('<!DOCTYPE');
  scanner.space();
  if (!scanner.name()) scanner.fail('The DOCTYPE has no name.');
  scanner.space();
  const external = readExternalId(scanner);
  const subset: Subset = {
    entities: new Map(),
    parameters: new Map(),
    notations: new Set(),
    asides: [],
    grammarChanges: [],
    unread: [],
    incomplete: external !== undefined,
  };
  scanner.space();
  if (scanner.eat('[')) {
    readDeclarations(scanner, subset, entities, false);
    if (!scanner.eat(']')) scanner.fail('The list of declarations in the DOCTYPE is never closed.');
    scanner.space();
  }
  if (!scanner.eat('>')) scanner.fail('The DOCTYPE should end here with “>”.');
  const { parameters: _, ...kept } = subset;
  return { ...external, ...kept, files: entities.files };
}

function readExternalId(scanner: Scanner): { publicId?: string; systemId: string } | undefined {
  const literal = (what: string): string =>
    (scanner.space() ? scanner.quoted() : undefined) ?? scanner.fail(`A ${what} in quotation marks is missing here.`);
  if (scanner.eat('SYSTEM')) return { systemId: literal('file name') };
  if (!scanner.eat('PUBLIC')) return undefined;
  const publicId = literal('public identifier');
  const stray = /[^\w \r\n'()+,./:=?;!*#@$%-]/.exec(publicId);
  if (stray)
    scanner.fail(`A public identifier cannot hold “${stray[0]}”.`, scanner.at - 1 - publicId.length + stray.index);
  return { publicId, systemId: literal('file name') };
}

function readDeclarations(scanner: Scanner, subset: Subset, entities: Entities, included: boolean): void {
  for (scanner.space(); !scanner.done && (included || !scanner.sees(']')); scanner.space()) {
    const start = scanner.at;
    if (scanner.sees('<!--') || scanner.sees('<?')) {
      const kind = scanner.sees('<?') ? 'instruction' : 'comment';
      scanner[kind]();
      if (!included) subset.asides.push({ kind, raw: scanner.text.slice(start, scanner.at) });
    } else if (scanner.eat('%')) {
      const name = scanner.name();
      if (!name || !scanner.eat(';')) scanner.fail('A “%” in the DOCTYPE must start a name that ends with “;”.', start);
      subset.incomplete = true;
      const declaration = subset.parameters.get(name);
      const text = declaration && entities.textOf(declaration);
      if (text === undefined) {
        const file = declaration?.systemId;
        if (file !== undefined && !CHARACTER_SET.test(name + file)) subset.unread.push(file);
        continue;
      }
      entities.within(`%${name}`, text, scanner, start, (inner) => readDeclarations(inner, subset, entities, true));
    } else if (scanner.eat('<!ENTITY')) {
      readEntity(scanner, subset);
    } else {
      const keyword = scanner.match(/<!(ELEMENT|ATTLIST|NOTATION)[ \t\r\n]+/y)?.[1];
      const name = scanner.name();
      if (!keyword || !name || !scanner.match(REST_OF_DECLARATION)) {
        scanner.fail('This is not a declaration that a DOCTYPE can hold.', start);
      }
      if (keyword === 'NOTATION') subset.notations.add(name);
      else subset.grammarChanges.push(`${keyword} ${name}`);
    }
  }
}

function readEntity(scanner: Scanner, subset: Subset): void {
  const broken = (): never => scanner.fail('This entity declaration is incomplete.');
  if (!scanner.space()) broken();
  const parameter = scanner.match(/%[ \t\r\n]+/y) !== null;
  const name = scanner.name() ?? broken();
  if (!scanner.space()) broken();
  const start = scanner.at + 1;
  const literal = scanner.quoted();
  let declaration: EntityDeclaration;
  if (literal === undefined) {
    const { systemId } = readExternalId(scanner) ?? broken();
    const linked = !parameter && scanner.match(/[ \t\r\n]+NDATA[ \t\r\n]+/y);
    declaration = { systemId, notation: linked ? (scanner.name() ?? broken()) : undefined };
  } else {
    declaration = { text: replacementText(literal, scanner, start) };
  }
  scanner.space();
  if (!scanner.eat('>')) broken();
  const declared = parameter ? subset.parameters : subset.entities;
  if (!declared.has(name)) declared.set(name, declaration);
  if (parameter && GRAMMAR_SWITCH.test(name) && literal !== (name === 'nontabular' ? 'INCLUDE' : 'IGNORE')) {
    subset.grammarChanges.push(`%${name};`);
  }
}

/** Numbered characters are replaced when an entity is declared; named ones wait until it is used. */
function replacementText(literal: string, scanner: Scanner, start: number): string {
  if (literal.includes('%')) {
    scanner.fail('In the text of an entity, “%” must be written “&#37;”.', start + literal.indexOf('%'));
  }
  return literal.replace(REFERENCE, (whole: string, name: string | undefined, offset: number) => {
    if (!name) return scanner.fail(BARE_AMPERSAND, start + offset);
    return name[0] === '#' ? (characterFor(name) ?? scanner.fail(forbiddenCharacter(name), start + offset)) : whole;
  });
}
