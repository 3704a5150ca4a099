import type { Node } from 'prosemirror-model';
import { lettersOf, plainText, textIn } from '../../document/describe.ts';
import { attribute, nameOf } from '../../document/element.ts';
import { marcIn } from '../../ead/analogs.ts';
import { type DateReading, readDate } from '../../ead/dates/read-date.ts';
import { exists, fromNormal, inWords, isReversed, type Span } from '../../ead/dates/span.ts';

/** What a date element states, by its text and its attributes together. Undefined is "not stated". */
interface DateFacts {
  readonly span: Span | undefined;
  /** The first year of a range that has no end. */
  readonly openFrom: number | undefined;
  readonly kind: 'inclusive' | 'bulk' | undefined;
  /** What happened then, in lowercase: `creation`, `broadcast`, `digitized`. */
  readonly event: string | undefined;
  /** False for a date of something else than the papers, such as their scanning or their arrival. */
  readonly isOfPapers: boolean;
  readonly doubt: string | undefined;
  readonly era: 'ce' | 'bce' | undefined;
}

export const isDateElement = (node: Node): boolean => nameOf(node) === 'unitdate' || nameOf(node) === 'date';

const BULK_WORD = /\b(?:bulk|predominant(?:ly)?|mostly|chiefly|mainly|surtout|[üu]berwiegend)\b/i;
const BEFORE_CHRIST = /\d\s*(?:B\.?\s?C\b|v\.\s?Chr|av(?:ant|\.)\s?J\.?-?C|a\.\s?C\.)/i;
const OTHER_EVENTS =
  /digiti[sz]|scan|migrat|microfilm|reformat|deposit|catalog|accession|acqui|receiv|donat|process|modif|exist|birth|death|life|agent|^other$|^event$|usage|coverage|subject/;
/** The words of a label that only say "these are the dates", in the languages that files use. */
const PLAIN_LABEL =
  /\b(?:dat(?:e|a|um|er|ier)\w*|p\S{1,2}riode?|extr\S+|laufzeit|fechas?|span|inclusive|bulk|covering|range|single|years?|collection|materials?|unit\w*|of|the|ou|de|l|s|documentaire|description|libre)\b/g;

/** Whether the text of a date calls all of it bulk. In "1900-1950 (bulk 1920-1930)" only a part is. */
export function saysBulk(text: string): boolean {
  const found = BULK_WORD.exec(text);
  return !!found && !(/\d/.test(text.slice(0, found.index)) && /\d/.test(text.slice(found.index)));
}

/** The text of a date as its span and the bulk dates that follow within it, if any do. */
export function spanAndBulkIn(text: string): [span: string, bulk: string] {
  const found = saysBulk(text) ? null : BULK_WORD.exec(text);
  if (!found) return [text, ''];
  return [text.slice(0, found.index).replace(/[\s,;([]+$/, ''), text.slice(found.index).replace(/[\s.,;)\]]+$/, '')];
}

export const hasBulkWord = (text: string): boolean => BULK_WORD.test(text);

export function kindInLabel(label: string | undefined): DateFacts['kind'] {
  if (!label) return undefined;
  if (BULK_WORD.test(label)) return 'bulk';
  return /\b(inclusive|span)\b/i.test(label) ? 'inclusive' : undefined;
}

export function kindInAnalog(analog: string | undefined): DateFacts['kind'] {
  const field = marcIn(analog);
  return field?.tag === '245' ? ({ f: 'inclusive', g: 'bulk' } as const)[field.code ?? ''] : undefined;
}

/** The event that a label or a `datechar` names. */
export function eventIn(value: string | undefined): string | undefined {
  const words = value
    ?.toLowerCase()
    .replace(/[_-]/g, ' ')
    .replace(PLAIN_LABEL, ' ')
    .match(/\p{L}+/gu);
  const event = words?.join(' ');
  return event && /^(creat|cr[ée]ation)/.test(event) ? 'creation' : event?.replace('record keeping', 'recordkeeping');
}

export function doubtIn(certainty: string | undefined): string | undefined {
  const word = certainty?.trim().toLowerCase() ?? '';
  if (!/^\p{L}[\p{L} .-]*$/u.test(word) || /^(certain|exact|known|high|yes|true)$/.test(word)) return undefined;
  return /^(c|ca|circa|approx\w*|about)\.?$/.test(word) ? 'approximate' : word;
}

export function eraIn(era: string | undefined): DateFacts['era'] {
  const letters = lettersOf(era ?? '');
  return /^(ce|ad)$/.test(letters) ? 'ce' : /^bce?$/.test(letters) ? 'bce' : undefined;
}

/** How the text of a date element reads. One in another calendar or era is not read. */
export function readingOf(date: Node): DateReading {
  const calendar = attribute(date, 'calendar');
  const era = attribute(date, 'era');
  const isForeign = (calendar && !/^\s*(greg\w*)?\s*$/i.test(calendar)) || (era?.trim() && eraIn(era) !== 'ce');
  return isForeign ? { kind: 'unclear', reason: 'It is in another calendar or era.' } : readDate(plainText(date));
}

/** Whether a normalized date is a database's way to say that there is none, such as `0000/0000`. */
export const isPlaceholder = (normal: string): boolean => /^[0\s/-]+$/.test(normal);

/** The span in a date's `normal`, if that is a possible one. */
function normalSpanOf(date: Node): Span | undefined {
  const span = fromNormal(attribute(date, 'normal') ?? '');
  const isPossible = span && span.start.year !== 0 && exists(span.start) && exists(span.end) && !isReversed(span);
  return isPossible ? span : undefined;
}

/** The span of a date element: by its `normal` if that is usable, or else by its text. */
export function spanOf(date: Node): Span | undefined {
  const span = normalSpanOf(date);
  if (span) return span;
  const reading = readingOf(date);
  return reading.kind === 'date' ? reading.span : undefined;
}

/** Any sign of bulk wins, since databases write "inclusive" by default. */
export function dateKindOf(date: Node): DateFacts['kind'] {
  const byType = kindInLabel(attribute(date, 'type'));
  const byLabel = kindInLabel(attribute(date, 'label'));
  const byAnalog = kindInAnalog(attribute(date, 'encodinganalog'));
  const isBulk = byType === 'bulk' || byLabel === 'bulk' || byAnalog === 'bulk' || saysBulk(textIn(date));
  return isBulk ? 'bulk' : (byType ?? byLabel ?? byAnalog);
}

export function eventOf(date: Node): string | undefined {
  return eventIn(attribute(date, 'datechar')) ?? eventIn(attribute(date, 'label'));
}

const namesOtherEvent = (value: string | undefined): boolean => !!value && OTHER_EVENTS.test(eventIn(value) ?? '');

export function isOfPapers(date: Node): boolean {
  return !namesOtherEvent(attribute(date, 'datechar')) && !namesOtherEvent(attribute(date, 'label'));
}

export function dateFactsOf(date: Node): DateFacts {
  const text = plainText(date);
  const reading = readingOf(date);
  const span = spanOf(date);
  const openFrom = reading.kind === 'open' && /^\W*(?:[\p{L}.]+ )*?(\d{4})\]?\s*[-–—]\D*$/u.exec(text)?.[1];
  const isBeforeChrist = BEFORE_CHRIST.test(text) || (!!span && span.start.year < 0);
  return {
    span: openFrom && span?.end.year === span?.start.year ? undefined : span,
    openFrom: openFrom ? Number(openFrom) : undefined,
    kind: dateKindOf(date),
    event: eventOf(date),
    isOfPapers: isOfPapers(date),
    doubt: (reading.kind === 'date' ? reading.certainty : undefined) ?? doubtIn(attribute(date, 'certainty')),
    era: isBeforeChrist ? 'bce' : eraIn(attribute(date, 'era')),
  };
}

/** The year that a normalized range ends in if it is still going on. */
const NO_END = 9999;

/** "1901-1950" or "3 May 1923": the words for a date that has only its normalized form. */
export function wordsOfNormal(date: Node): string {
  const span = normalSpanOf(date);
  if (!span) return '';
  if (span.end.year === NO_END) return `${span.start.year}-`;
  return span.start.month || span.end.month || span.start.year < 0 ? inWords(span) : inWords(span).replace(' to ', '-');
}
