// Relations, which become access points and related material, and XML of other standards.

import { knownRelator } from '../../description/relators.ts';
import { UTF8, type FileFacts } from '../../document/file-facts.ts';
import { squeezed } from '../../ead/wording.ts';
import { writeNodes } from '../../xml/write.ts';
import type { Conversion, Converter } from './conversion.ts';
import { STRUCTURED_DATES } from './dates.ts';
import { linked } from './links.ts';
import { isEmpty, isMade, joined, type Piece } from './made.ts';
import type { Source } from './source.ts';

const ONE_LINE: FileFacts = {
  flavour: 'schema',
  encoding: UTF8,
  prolog: [],
  epilog: [],
  doctype: null,
  standalone: false,
  newline: '\n',
  indent: null,
};

/** Nothing says which of its words are meant for readers, so it is kept as it is, in a comment. */
export const otherXml: Converter = (source, conversion, parent) => {
  source.takeRest();
  conversion.notes.doubt(
    'ead3/kept',
    source.pos,
    'A record in another kind of XML stood here. It is kept in a comment.',
  );
  return conversion.unwrap(source, parent, [
    { kind: 'kept', text: squeezed(writeNodes(source.node.children, ONE_LINE)) },
  ]);
};

const KINDS_OF_NAME: readonly (readonly [string, RegExp])[] = [
  ['persname', /^pers/i],
  ['famname', /^fam/i],
  ['corpname', /^corp/i],
];

/** The dates and the place of a relation, which follow its name. */
function takeCircumstances(relation: Source, conversion: Conversion): Piece[] {
  const circumstances = relation.takeAll(...STRUCTURED_DATES, 'geogname');
  return joined(
    circumstances.map((one) => conversion.convert(one, 'p')),
    ', ',
  );
}

/** A relation says only that someone has to do with the papers, unless it names a known role. */
function takeRole(relation: Source): string {
  const isKnown = knownRelator(relation.value('arcrole') ?? '');
  return (isKnown && relation.takeValue('arcrole')) || 'associated name';
}

function accessPoint(relation: Source, conversion: Conversion): Piece[] {
  const isFunction = relation.takeValue('relationtype') === 'functionrelation';
  const entries = relation.takeAll('relationentry');
  const attributes = { authfilenumber: relation.takeValue('href'), role: isFunction ? undefined : takeRole(relation) };
  const names = entries.map((entry) => {
    const kind = KINDS_OF_NAME.find(([, pattern]) => pattern.test(entry.value('localtype') ?? ''))?.[0];
    if (kind && !isFunction) entry.takeValue('localtype');
    return conversion.make(isFunction ? 'function' : (kind ?? 'name'), entry, [], attributes);
  });
  const circumstances = takeCircumstances(relation, conversion);
  const more = isEmpty(circumstances) ? circumstances : [conversion.create('p', relation.pos, circumstances)];
  const rest = conversion.content(relation, 'controlaccess');
  // What is said of one name stays with it, in a section of their own.
  const isDescribed = [...more, ...rest].some(isMade);
  return isDescribed
    ? [conversion.make('controlaccess', relation, [...names, ...more, ...rest])]
    : conversion.unwrap(relation, 'controlaccess', [...names, ...more, ...rest]);
}

function relatedItem(relation: Source, conversion: Conversion): Piece[] {
  if (relation.value('relationtype') === 'resourcerelation') relation.takeValue('relationtype');
  const entries = relation.takeAll('relationentry').map((entry) => conversion.unwrap(entry, 'p'));
  const name = linked(relation, conversion, joined(entries, '; '));
  const line = joined([name, takeCircumstances(relation, conversion)], ', ');
  const first = isEmpty(line) ? line : [conversion.create('p', relation.pos, line)];
  return conversion.unwrap(relation, 'relatedmaterial', first);
}

function isAccessPoint(relation: Source): boolean {
  const isNamed = relation.all('relationentry').some(({ words }) => words);
  return isNamed && /^(cpf|function)relation$/.test(relation.value('relationtype') ?? '');
}

export const relations: Converter = (source, conversion, parent) => {
  const all = source.takeAll('relation');
  const section = (name: string, heading: string, pieces: Piece[]): Piece[] => {
    if (isEmpty(pieces)) return pieces;
    const head = conversion.create('head', source.pos, [heading]);
    return [conversion.create(name, source.pos, [head, ...pieces])];
  };
  const hasFunctions = all.some((relation) => relation.value('relationtype') === 'functionrelation');
  const others = all.filter((relation) => !isAccessPoint(relation));
  const points = all.filter(isAccessPoint).flatMap((relation) => accessPoint(relation, conversion));
  const items = others.flatMap((relation) => relatedItem(relation, conversion));
  conversion.notes.add(
    'ead3/markup',
    source.pos,
    'Related names became access points, and other relations related material.',
  );
  return conversion.unwrap(source, parent, [
    ...section('controlaccess', hasFunctions ? 'Related names and functions' : 'Related names', points),
    ...section('relatedmaterial', 'Related resources', items),
  ]);
};
