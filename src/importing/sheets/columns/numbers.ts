// Excel turns the folders "1-3" into a day, and the box and folder "1:2" into a time. This turns them back.
import { quote } from '../../../ead/wording.ts';
import { choices, type Cell, type CellReading, type Column, type ColumnReading } from './reading.ts';

const MONTHS: readonly string[] =
  'jan|janv|ene|gen feb|févr|fév mar|mär|mrz|mars|mrt apr|avr|abr may|mai|mei|mag jun|juin|giu jul|juil|lug aug|août|ago sep|sept|set oct|okt|ott|out nov dec|dez|déc|dic'.split(
    ' ',
  );
/** No spreadsheet is older, and Excel gives a day without a year the year in which it was typed. */
const FIRST_YEAR_OF_TYPING = 1990;

/** Excel's numbers for the days since then. */
const DAY_COUNT = /^[34]\d{4}$/;

/** Rules out most cells at little cost. */
const MAY_BE_DAY = /^\d+[-/. ].{3}|^\p{L}{3,4}\.?[- ]\d\d?$/u;

const monthCalled = (word: string): number =>
  MONTHS.findIndex((names) => names.split('|').includes(word.toLowerCase())) + 1;

/** The two numbers that were typed into a cell which now shows a day. */
interface Typed {
  readonly month: number;
  readonly other: number;
  /** The other number is too large for a day, so Excel took it for a year, and it was typed last. */
  readonly isOrdered?: boolean;
}

function typedIn({ text, details }: Cell): Typed | undefined {
  const stored = details?.date;
  if (!stored && !MAY_BE_DAY.test(text)) return undefined;
  const [year = 0, month = 0, day = 0] = (stored?.day ?? /^\d{4}-\d\d-\d\d(?=( 00:00:00)?$)/.exec(text)?.[0] ?? '')
    .split('-')
    .map(Number);
  if (stored?.normal?.length === 'yyyy-mm'.length) return { month, other: year % 100, isOrdered: true };
  if (year >= FIRST_YEAR_OF_TYPING && month <= 12) return { month, other: day };
  const [, first, second, typedYear] = (/^(\d\d?)[/.](\d\d?)[/.](\d{4})$/.exec(text) ?? []).map(Number);
  if (first && second && Number(typedYear) >= FIRST_YEAR_OF_TYPING && Math.min(first, second) <= 12)
    return first <= 12 ? { month: first, other: second } : { month: second, other: first };
  const [, before, word = '', after] = /^(?:(\d\d?)[-. ]+)?(\p{L}{3,4})\.?(?:[- ](\d\d?))?$/u.exec(text) ?? [];
  if (!monthCalled(word) || !before === !after) return undefined;
  return { month: monthCalled(word), other: Number(before ?? after), isOrdered: Number(after) > 31 };
}

function untimed({ text, details }: Cell): string | undefined {
  const [, hours, minutes, seconds, half] = /^(\d+):(\d\d)(:00)?( [AP]M)?$/.exec(text) ?? [];
  if (!hours || !(details?.isTime || seconds || half)) return undefined;
  return `${Number(hours) + (half === ' PM' && hours !== '12' ? 12 : 0)}:${Number(minutes)}`;
}

/** Reads a column of containers or identifiers. With `isRange`, two numbers in a cell are the first and the last. */
export function readNumbers({ header, cells, questionId, answerTo }: Column, isRange: boolean): ColumnReading {
  const damaged = cells.find((cell) => typedIn(cell));
  const example = damaged && typedIn(damaged);
  const pairs = cells.flatMap((cell) =>
    typedIn(cell) ? [] : (/^(\d+)([-/.])(\d+)$/.exec(cell.text)?.slice(0, 1) ?? []),
  );
  const separator = /\D/.exec(pairs[0] ?? '')?.[0] ?? '-';
  const rises = (pair: string): boolean => parseInt(pair) < Number(/\d+$/.exec(pair)?.[0]);
  // Scripts write the whole numbers of a column as 1.0, 2.0.
  const areWhole = isRange && cells.every(({ text }) => /^\d+\.0$/.test(text));
  const areSmall = cells.some(({ text }) => /^\d{1,3}$/.test(text));
  const isSettled = isRange && separator === '-' && pairs.every(rises);
  const spelled = ({ month, other }: Typed, isMonthFirst: boolean): string =>
    (isMonthFirst ? [month, other] : [other, month]).join(separator);

  const read = (cell: Cell): CellReading => {
    const { text } = cell;
    if (areWhole) return { text: text.slice(0, -'.0'.length) };
    const time = untimed(cell);
    if (time)
      return {
        text: time,
        doubt: `Excel seems to have made the time ${quote(text)} of ${quote(time)}, which was put back.`,
      };
    if (/^\d(\.\d+)?E\+\d+$/i.test(text))
      return { text, doubt: `Excel seems to have rounded a long number to ${quote(text)}. Its digits are lost.` };
    if (isRange && areSmall && DAY_COUNT.test(text))
      return { text, doubt: `Excel may have made a day of two numbers, and then ${quote(text)} of the day.` };
    const typed = typedIn(cell);
    const answer = answerTo('days');
    if (!typed || answer === 'shown') return { text: typed ? (cell.details?.date?.shortText ?? text) : text };
    if (!isSettled && !typed.isOrdered && !answer)
      return {
        text,
        normal: null,
        doubt: `Excel may have made the day ${quote(text)} of two numbers. It is kept as it is shown.`,
      };
    const meant = spelled(typed, !!typed.isOrdered || (answer ? answer === 'month-first' : typed.month <= typed.other));
    return {
      text: meant,
      doubt: answer
        ? undefined
        : `Excel seems to have made the date ${quote(text)} of ${quote(meant)}, which was put back.`,
    };
  };
  if (!damaged || !example || isSettled) return { questions: [], notices: [], read };
  const question = {
    id: questionId('days'),
    text: `The column ${quote(header)} has days, such as ${quote(damaged.text)}, which Excel makes of two numbers. What was typed there?`,
    choices: choices({
      'month-first': spelled(example, true),
      'day-first': spelled(example, false),
      shown: `${damaged.text}, as it is shown`,
    }),
  };
  return { questions: [question], notices: [], read };
}

/** Reads a column of extents, where a cell may be a bare number. */
export const EXTENTS: ColumnReading = {
  questions: [],
  notices: [],
  read({ text }) {
    const number = text.normalize('NFKC');
    if (/^[\d.]+E[+-]?\d+$/i.test(number) && Number.isFinite(Number(number))) return { text: String(Number(number)) };
    if (/^[\d.,]+$/.test(number)) return { text: number };
    return {
      text,
      doubt: /^(nan|inf|[$€£][\d.,]+)$/i.test(text) ? `${quote(text)} does not look like an extent.` : undefined,
    };
  },
};
