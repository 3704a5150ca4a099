import { format, getFormatDateInfo } from 'numfmt';
import type { CellDetails } from '../sheet.ts';

interface Shown {
  readonly text: string;
  readonly details?: CellDetails;
}

const MS_PER_DAY = 86_400_000;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel's standard date, which each computer shows in the order of its own country. */
const LOCAL_DATE = /^(m\/d\/yyyy|mm-dd-yy)( h:mm)?$/;

const plain = (value: number): string => String(Number(value.toPrecision(15)));

function formatted(pattern: string, value: number): string {
  try {
    return format(pattern, value, { nbsp: false, dateSpanLarge: true }).trim();
  } catch {
    return plain(value);
  }
}

/** The day of a serial number, as 1923-05-14. */
const dayOf = (serial: number): string =>
  serial > 60 && serial < 2e6
    ? new Date(Date.UTC(1899, 11, 30 + Math.floor(serial))).toISOString().slice(0, 10)
    : formatted('yyyy-mm-dd', serial);

function datePartsIn(pattern: string): Partial<ReturnType<typeof getFormatDateInfo>> {
  try {
    return getFormatDateInfo(pattern);
  } catch {
    return {};
  }
}

/** The number that a workbook holds for `date`. */
export function serialOf(date: Date, is1904: boolean): number {
  if (is1904) return (date.getTime() - Date.UTC(1904, 0, 1)) / MS_PER_DAY;
  const days = (date.getTime() - Date.UTC(1899, 11, 31)) / MS_PER_DAY;
  // Excel counts a 29 February 1900, which never was.
  return days >= 60 ? days + 1 : days;
}

/** What a number shows in the format `pattern`. A year is given all four digits, since the cell holds them. */
export function showNumber(serial: number, pattern: string | undefined, is1904: boolean): Shown {
  if (!pattern || /^(general|@)$/i.test(pattern)) return { text: plain(serial) };
  const { year, month, day, hours, minutes } = datePartsIn(pattern);
  if (!year && !month && !day) {
    const text = formatted(pattern, serial);
    return { text, details: { isTime: hours || minutes, withheld: text || !serial ? undefined : plain(serial) } };
  }
  const value = is1904 ? serial + DAYS_FROM_1900_TO_1904 : serial;
  const whole = dayOf(value);
  if (!/^\d{4}-\d\d-\d\d$/.test(whole)) return { text: plain(serial) };
  const normal = year ? whole.slice(0, month ? (day ? 10 : 7) : 4) : undefined;
  const date = { serial, day: whole, normal };
  if (pattern === 'yyyy-mm-dd' || LOCAL_DATE.test(pattern)) return { text: whole, details: { date } };
  const isShort = year && !/yyy/i.test(pattern);
  const long = isShort ? pattern.replace(/(?<=mmm)\\?-(?=y)/i, ' ').replace(/y+/i, 'yyyy') : pattern;
  return {
    text: formatted(long, value),
    details: { date: isShort ? { ...date, shortText: formatted(pattern, value) } : date },
  };
}
