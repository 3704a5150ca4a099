// Lists, chronologies, and the other things in notes that EAD 2002 spells differently.

import { callsItStaffOnly } from '../../description/audience.ts';
import type { Conversion, Converter } from './conversion.ts';
import { isMade, joined, textOf, type Made, type Piece } from './made.ts';
import { isSource, type Source } from './source.ts';

export const list: Converter = (source, conversion) => {
  const type = source.value('listtype') ?? '';
  const unordered = source.value('mark') === 'none' ? 'simple' : 'marked';
  const newType = type === 'unordered' ? unordered : /^(ordered|deflist)$/.test(type) ? type : undefined;
  if (newType) source.takeValue('listtype');
  if (newType === 'simple') source.takeValue('mark');
  return conversion.make('list', source, [], { type: newType });
};

/** The headings of a list. A chronology's column of places becomes the start of each event, and so does its heading. */
export const columnHeadings: Converter = (source, conversion) => {
  const third = source.takeFirst('head03');
  if (!third) return conversion.make('listhead', source);
  const first = source.takeAll('head01').map((heading) => conversion.make('head01', heading));
  const both = [source.takeFirst('head02'), third].map((heading) => conversion.unwrap(heading, 'head02'));
  return conversion.make('listhead', source, [...first, conversion.create('head02', third.pos, joined(both, ': '))]);
};

/** Takes the events of `source`, each of which starts with its places. */
function takeEvents(source: Source, conversion: Conversion): Made[] {
  const places = source.takeAll('geogname').flatMap((place) => conversion.convert(place, 'event'));
  const events = source.takeAll('event');
  if (places.length) conversion.notes.add('ead3/markup', source.pos, 'The place of an event now starts its text.');
  const again = (piece: Piece): Piece[] =>
    isMade(piece)
      ? [{ ...conversion.create(piece.name, piece.pos, [textOf(piece.children)]), isInternal: piece.isInternal }]
      : [];
  if (!events.length) return places.length ? [conversion.create('event', source.pos, places)] : [];
  return events.map((event, index) => {
    const lead = joined(
      places.map((place) => (index ? again(place) : [place])),
      '; ',
    );
    return conversion.make('event', event, joined([lead, conversion.content(event, 'event')], ': '));
  });
}

export const chronologyItem: Converter = (source, conversion) => {
  const own = takeEvents(source, conversion);
  const sets = source.takeAll('chronitemset');
  const events = [...own, ...sets.flatMap((set) => conversion.unwrap(set, 'eventgrp', takeEvents(set, conversion)))];
  const dates = conversion.content(source, 'chronitem');
  const isGroup = events.filter(isMade).length > 1;
  return conversion.make('chronitem', source, [
    ...dates,
    ...(isGroup ? [conversion.create('eventgrp', source.pos, events)] : events),
  ]);
};

/** EAD 2002 has the legal status as a line within the conditions of access. A paragraph with markup stays one. */
export const legalStatus: Converter = (source, conversion) => {
  const isPlain = (paragraph: Source): boolean =>
    paragraph.children.filter(isSource).every(({ name }) => /^(emph|lb|date|ptr|foreign|quote)$/.test(name));
  const lines = new Set(source.all('p').filter(isPlain));
  const type = lines.size && !callsItStaffOnly(source.value('localtype')) ? source.takeValue('localtype') : undefined;
  const pieces = source
    .takeRest()
    .flatMap((child) =>
      isSource(child) && lines.has(child)
        ? conversion.make('legalstatus', child, [], { type })
        : conversion.convert(child, 'accessrestrict'),
    );
  conversion.notes.add('ead3/markup', source.pos, 'The legal status now stands within conditions governing access.');
  return conversion.make('accessrestrict', source, pieces);
};

export const foreignWords: Converter = (source, conversion) =>
  conversion.make('emph', source, [], { render: source.takeValue('render') ?? 'italic' });

/** A quotation is shown in quotation marks, unless it has its own. */
export const quotation: Converter = (source, conversion) => {
  const hasMarks = /^["'“‘«„]/.test(source.words) || source.followsQuotationMark;
  const render = source.takeValue('render') ?? (hasMarks ? 'altrender' : 'doublequote');
  const altrender = render === 'altrender' && !source.value('altrender') ? 'quote' : undefined;
  return conversion.make('emph', source, [], { render, altrender });
};
