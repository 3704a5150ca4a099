// Structured dates, which become words with a normalized form.

import { lettersOf } from '../../document/describe.ts';
import { readDate } from '../../ead/dates/read-date.ts';
import { cover, exists, fromNormal, isReversed, overlap, toNormal, type Span } from '../../ead/dates/span.ts';
import { isNormalDate } from '../../ead/values.ts';
import type { Conversion, Converter } from './conversion.ts';
import { extentWithSummary, summariesIn } from './fields.ts';
import { isEmpty, joined, textOf, trimmed, type Made, type Piece, type Remnant } from './made.ts';
import { isSource, type Source } from './source.ts';

export const STRUCTURED_DATES = ['datesingle', 'daterange', 'dateset'];

/** A date, a range or a set of them. */
interface Dating {
  readonly pieces: readonly Piece[];
  /** Undefined unless the file gives both ends. */
  readonly span: Span | undefined;
  /** Its standard forms, as comments, for where the span cannot be written. */
  readonly standards: readonly Remnant[];
}

function possible(span: Span | undefined): Span | undefined {
  const isPossible = span && exists(span.start) && exists(span.end) && !isReversed(span);
  return isPossible && isNormalDate(toNormal(span)) ? span : undefined;
}

/** The day, month or year of a standard date, which may go on to a time. */
export const spanOfStandard = (value: string | undefined): Span | undefined =>
  possible(fromNormal(value?.replace(/T.*|Z$/, '') ?? ''));

const between = (first: Span | undefined, last: Span | undefined): Span | undefined =>
  possible(first && last && { start: first.start, end: last.end });

function wordsOfBounds(earliest: string | undefined, latest: string | undefined): string {
  if (earliest && latest) return `between ${earliest} and ${latest}`;
  return earliest ? `not before ${earliest}` : latest ? `not after ${latest}` : '';
}

/** A single date, or one end of a range. Of a start only the earliest counts, and of an end only the latest. */
function point(source: Source, conversion: Conversion, element: string): Dating {
  const [standard, earliest, latest] = ['standarddate', 'notbefore', 'notafter'].map((key) => source.value(key));
  const words = source.words ? [] : [standard ?? wordsOfBounds(earliest, latest)];
  const { words: text, name } = source;
  const bounds = between(
    spanOfStandard(name === 'todate' ? latest : earliest),
    spanOfStandard(name === 'fromdate' ? earliest : latest),
  );
  const span = standard ? spanOfStandard(standard) : bounds;
  const used = standard ? ['standarddate'] : { fromdate: ['notbefore'], todate: ['notafter'] }[name];
  const standards = (span ? (used ?? ['notbefore', 'notafter']) : []).flatMap((key): Remnant | [] => {
    const value = source.takeValue(key) ?? '';
    return text && !text.includes(value) ? { kind: 'kept', text: `${name} ${key}="${value}"` } : [];
  });
  return { pieces: trimmed(conversion.unwrap(source, element, words)), span, standards };
}

/** The span of an end that has no standard form, if its words are just a year. */
const spanOfEnd = (end: Dating | undefined): Span | undefined =>
  end?.span ?? (end && /^\d{4}$/.test(textOf(end.pieces)) ? spanOfStandard(textOf(end.pieces)) : undefined);

function range(source: Source, conversion: Conversion, element: string): Dating {
  const [from, to] = ['fromdate', 'todate'].map((name) => {
    const end = source.takeFirst(name);
    return end && point(end, conversion, element);
  });
  const [start = [], end = []] = [from?.pieces, to?.pieces];
  const dash = /[-/]/.test(textOf([...start, ...end])) ? ' to ' : '-';
  const sign = isEmpty(start) ? (isEmpty(end) ? '' : 'until ') : isEmpty(end) ? '-' : dash;
  const isOneDate = !isEmpty(end) && textOf(start) === textOf(end) && end.every((piece) => typeof piece === 'string');
  const rest: Piece[] = isOneDate ? [{ kind: 'kept', text: `todate ${textOf(end)}` }] : [sign, ...end];
  return {
    pieces: trimmed(conversion.unwrap(source, element, [...start, ...rest])),
    span: between(spanOfEnd(from), spanOfEnd(to)),
    standards: [...(from?.standards ?? []), ...(to?.standards ?? [])],
  };
}

/** The dates and ranges in `source`, which is one of them or a set. */
function datingsIn(source: Source, conversion: Conversion, element: string): Dating[] {
  if (source.name === 'daterange') return [range(source, conversion, element)];
  if (source.name !== 'dateset') return [point(source, conversion, element)];
  const members = source.takeAll(...STRUCTURED_DATES).flatMap((member) => datingsIn(member, conversion, element));
  const rest = trimmed(conversion.unwrap(source, element));
  const mark: Piece[] = source.isInternal ? [{ kind: 'staff', pos: source.pos }] : [];
  return members.map((one, index) => ({ ...one, pieces: [...one.pieces, ...(index ? [] : rest), ...mark] }));
}

/** Several datings as one text. A normalized date would close the gaps between them, so there is none. */
function asOne(datings: readonly Dating[]): Dating {
  const [only, ...others] = datings;
  if (only && !others.length) return only;
  const pieces = joined(
    datings.map((one) => one.pieces),
    ', ',
  );
  return { pieces, span: undefined, standards: datings.flatMap(({ standards }) => standards) };
}

const contentOf = ({ pieces, span, standards }: Dating): Piece[] => [...pieces, ...(span ? [] : standards)];
const normalOf = ({ span }: Dating): string | undefined => span && toNormal(span);

const STRUCTURED = 'A structured date became words, with a normalized date where it has a start and an end.';

/** A date in a chronology, a relation or the header. */
export const date: Converter = (source, conversion) => {
  const type = source.takeValue('localtype');
  const dating = asOne(datingsIn(source, conversion, 'date'));
  conversion.notes.add('ead3/dates', source.pos, STRUCTURED);
  return conversion.create('date', source.pos, contentOf(dating), { type, normal: normalOf(dating) });
};

const years = ({ start, end }: Span): string => `${start.year}/${end.year}`;

/** Whether two `unitdate`s could be the same statement, as far as their attributes go. */
function agree(text: Source, structured: Source, isBulk: (one: Source) => boolean): boolean {
  const differs = (key: string): boolean =>
    !!text.value(key) && !!structured.value(key) && text.value(key) !== structured.value(key);
  const keys = ['datechar', 'label', 'era', 'calendar', 'certainty'];
  return isBulk(text) === isBulk(structured) && text.holdsInternal === structured.isInternal && !keys.some(differs);
}

type Reading = ReturnType<typeof readDate>;

const readings = new WeakMap<object, Reading>();

/** The reading of the `words` of a date, which is made once, however many others it is compared with. */
function readingOf(date: Source | readonly Dating[], words: string): Reading {
  const reading = readings.get(date) ?? readDate(words);
  readings.set(date, reading);
  return reading;
}

function certaintyOf(text: Source): string | undefined {
  const reading = readingOf(text, text.words);
  return reading.kind === 'date' ? reading.certainty : undefined;
}

/** Whether its words are only its standard form, in which "1901-04" is a month. */
function isStandard(dating: Dating): boolean {
  const words = textOf(dating.pieces).replace(' to ', '-');
  return /^[\d\s-]*$/.test(words) && words.replace(/\D/g, '') === normalOf(dating)?.replace(/\D/g, '');
}

/** Whether the `unitdate` says in words what `datings` say. */
function isSameDate(text: Source, datings: readonly Dating[]): boolean {
  const spans = datings.flatMap(({ span }) => span ?? []);
  const whole = spans.length === datings.length && spans.length ? cover(spans) : undefined;
  const normal = fromNormal(text.value('normal') ?? '');
  if (normal && whole && toNormal(normal) !== toNormal(whole)) return false;
  const words = textOf(asOne(datings).pieces);
  if (lettersOf(text.words) === lettersOf(words)) return true;
  const own = readingOf(datings, words);
  // Words that say more than a date must stay where readers see them.
  const saysMore = own.kind !== 'date' || own.isWordy || (own.certainty && own.certainty !== certaintyOf(text));
  if (saysMore && !datings.every(isStandard)) return false;
  const reading = readingOf(text, text.words);
  if (!whole || (datings.length > 1 && (reading.kind !== 'date' || reading.parts !== datings.length))) return false;
  if (normal) return true;
  if (reading.kind !== 'date') return false;
  // The words may be more or less exact than the standard form, but must not name another month or day.
  const [inWords, standard] = [toNormal(reading.span).split('/'), toNormal(whole).split('/')];
  const isAlike = (at: number): boolean => {
    const [one = '', other = ''] = [inWords.at(at), standard.at(at)];
    return one.startsWith(other) || other.startsWith(one);
  };
  return years(reading.span) === years(whole) && isAlike(0) && isAlike(-1);
}

/** ArchivesSpace writes the words of a range right after it, with the same attributes. So it does a date of its own. */
function wordsAfter(structured: Source, next: Source | undefined): Source | undefined {
  const { attributes } = structured;
  const isAlike = next?.name === 'unitdate' && attributes.size > 0 && next.attributes.size === attributes.size;
  const isRange = structured.all('daterange').length > 0;
  return isAlike && isRange && [...attributes].every(([key, value]) => next.attributes.get(key) === value)
    ? next
    : undefined;
}

/** By how many years a range may differ from the "circa" that it stands for. */
const LEEWAY = 10;

/** Whether `dating` could be what someone entered for `words`, as 1915 to 1925 is for "circa 1920". */
function standsFor(dating: Dating, words: string): boolean {
  const { span } = dating;
  if (!span || !isStandard(dating)) return false;
  const reading = readDate(words);
  if (reading.kind !== 'date') {
    const named = words.match(/\b\d{4}\b/g) ?? [];
    return reading.kind !== 'open' && `${Number(named[0])}/${Number(named.at(-1))}` === years(span);
  }
  const { start, end } = reading.span;
  const [early, late] = [start.year - span.start.year, span.end.year - end.year];
  const isVague = reading.period || !!reading.certainty;
  const isNear = (by: number): boolean => by <= LEEWAY && (reading.period || by >= -LEEWAY);
  return isVague && overlap(reading.span, span) && isNear(early) && isNear(late);
}

const MAY_BE_ONE =
  'A range and the “undated” after it are both kept. ArchivesSpace also writes one undated entry with estimated years this way.';

/** Gives a `unitdate` what its structured twin adds, and returns what is left of that. */
function merge(text: Source, structured: Source, datings: readonly Dating[], conversion: Conversion): Piece[] {
  const dating = asOne(datings);
  const normal = normalOf(dating);
  if (normal) text.attributes.set('normal', normal);
  for (const [key, value] of structured.attributes) {
    if (text.attributes.has(key) && text.attributes.get(key) !== value) continue;
    text.attributes.set(key, value);
    structured.attributes.delete(key);
  }
  const words = textOf(dating.pieces);
  const remnants = contentOf(dating).filter((piece) => typeof piece !== 'string');
  conversion.notes.add(
    'ead3/dates',
    structured.pos,
    'A date that was given both as text and in parts is now given once.',
  );
  return conversion.unwrap(structured, 'unitdate', [
    ...remnants,
    ...(isStandard(dating) ? [] : [{ kind: 'kept', text: `also given as ${words}` } as const]),
  ]);
}

function unitdates(structured: Source, datings: readonly Dating[], conversion: Conversion): Piece[] {
  const [first, ...others] = datings;
  const made = conversion.make('unitdate', structured, first && contentOf(first), { normal: first && normalOf(first) });
  const shared = Object.fromEntries([...made.attributes].filter(([key]) => key !== 'id'));
  const more = others.map((one): Made =>
    conversion.create('unitdate', structured.pos, contentOf(one), { ...shared, normal: normalOf(one) }),
  );
  conversion.notes.add('ead3/dates', structured.pos, STRUCTURED);
  return conversion.unwrap(structured, 'did', [made, ...more]);
}

const takeDatings = (structured: Source, conversion: Conversion): Dating[] =>
  structured.takeAll(...STRUCTURED_DATES).flatMap((one) => datingsIn(one, conversion, 'unitdate'));

export const structuredDate: Converter = (source, conversion) =>
  unitdates(source, takeDatings(source, conversion), conversion);

const MOST_DATES_COMPARED = 30;

/**
 * The `texts` that may be the twin of the structured date with this number, which `next` follows. In a very long list,
 * those are the ones in about its place. A twin that is missed only means that the date stands twice.
 */
function nearTo(texts: readonly Source[], number: number, next: Source | undefined): Source[] {
  const start = Math.max(0, Math.min(number - MOST_DATES_COMPARED / 2, texts.length - MOST_DATES_COMPARED));
  const near = texts.slice(start, start + MOST_DATES_COMPARED);
  return next && !near.includes(next) ? [...near, next] : near;
}

/** An overview, in which a date that is given both as text and in parts is written once, as is an extent. */
export const overview: Converter = (source, conversion) => {
  const texts = new Set(source.all('unitdate'));
  const converted = new Map<Source, readonly Piece[]>();
  const given = texts.size ? source.children.filter(isSource) : [];
  const all = [...texts];
  const bulk = new Set(given.filter((one) => one.value('unitdatetype') === 'bulk' || /\bbulk\b/i.test(one.words)));
  let count = 0;
  for (const [index, structured] of given.entries()) {
    if (structured.name !== 'unitdatestructured') continue;
    const near = nearTo(all, count++, given[index + 1]).filter((text) => texts.has(text));
    const isPlain = structured.isInternal || !structured.holdsInternal;
    const candidates = isPlain ? near.filter((text) => agree(text, structured, (one) => bulk.has(one))) : [];
    const after = candidates.length ? wordsAfter(structured, given[index + 1]) : undefined;
    const next = candidates.find((text) => text === after);
    const datings = takeDatings(structured, conversion);
    const hasMarkup = datings.some(({ pieces }) =>
      pieces.some((piece) => typeof piece === 'object' && piece.kind === 'made'),
    );
    const own = next && standsFor(asOne(datings), next.words) ? next : undefined;
    const twin = hasMarkup ? undefined : (own ?? candidates.find((text) => isSameDate(text, datings)));
    if (!twin && next && readDate(next.words).kind === 'undated')
      conversion.notes.add('ead3/dates', structured.pos, MAY_BE_ONE);
    if (twin) {
      texts.delete(twin);
      const left = merge(twin, structured, datings, conversion);
      converted.set(twin, [conversion.make('unitdate', twin, left)]);
    }
    converted.set(structured, twin ? [] : unitdates(structured, datings, conversion));
  }
  for (const [extent, summary] of summariesIn(source))
    converted.set(extent, extentWithSummary(extent, summary, conversion)).set(summary, []);
  const fields = source
    .takeRest()
    .flatMap((child) => (isSource(child) && converted.get(child)) || conversion.convert(child, 'did'));
  return conversion.make('did', source, fields);
};
