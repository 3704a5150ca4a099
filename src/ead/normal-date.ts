import { isNormalDate } from './values.ts';

/** One end of a date in the schema's form, or undefined if its meaning is not certain. */
function respellEnd(text: string): string | undefined {
  const known = text.replace(/T\d\d:\d\d\S*$/, '');
  const parts =
    /^(\d{3,4})(?:[-./ ](\d\d?|[xu?]{2})(?:[-./ ](\d\d?|[xu?]{2}))?)?$/i.exec(known) ??
    /^(\d{4})(\d\d|[xu?-]{2})(\d\d|[xu?-]{2})?$/i.exec(known);
  if (!parts) return undefined;
  const [, year = '', ...monthAndDay] = parts;
  const fields = [year.padStart(4, '0')];
  for (const part of monthAndDay) {
    if (!(Number(part) > 0)) break;
    fields.push(part.padStart(2, '0'));
  }
  const date = fields.join('-');
  return isNormalDate(date) ? date : undefined;
}

/**
 * Respells a `normal` value that the schema refuses, where only one reading is possible:
 * `198106` is `1981-06`, `1897xxxx` is `1897`, `1931-1934` is `1931/1934`. Otherwise undefined.
 */
export function respellNormalDate(value: string): string | undefined {
  const text = value.trim().replace(/[\u2010-\u2015]/g, '-');
  if (isNormalDate(text)) return text;
  const [, month, year] = /^(\d\d)[-/.](\d{4})$/.exec(text) ?? [];
  if (isNormalDate(`${year}-${month}`)) return `${year}-${month}`;
  // Past 12, the second number of `1931-34` can only be a year.
  const [, century, from = '', to = ''] = /^(\d\d)(\d\d)-(1[3-9]|[2-9]\d)$/.exec(text) ?? [];
  if (to > from) return respellNormalDate(`${century}${from}/${century}${to}`);
  const single = /^\d{4}\/\d\d?$/.test(text) ? undefined : respellEnd(text);
  if (single) return single;
  for (const divider of text.matchAll(/\s*(?:\/|-+|\bto\b)\s*/g)) {
    const start = respellEnd(text.slice(0, divider.index));
    const rest = text.slice(divider.index + divider[0].length);
    const end = /^\d{4}/.test(rest) ? respellEnd(rest) : undefined;
    if (start && end && start.slice(0, end.length) <= end) return `${start}/${end}`;
  }
  return undefined;
}
