// The words of dates in English, French, Spanish and German, in lower case and without accents.

const MONTHS: readonly string[] = [
  'january janvier enero januar janner',
  'february fevrier febrero februar',
  'march mars marzo marz maerz mrz',
  'april avril abril',
  'may mai mayo',
  'june juin junio juni',
  'july juillet julio juli',
  'august aout agosto',
  'september septembre septiembre setiembre',
  'october octobre octubre oktober',
  'november novembre noviembre',
  'december decembre diciembre dezember',
];

/** The number of the month that `word` names or abbreviates. */
export function monthOf(word: string): number | undefined {
  const found = MONTHS.flatMap((names, index) =>
    word.length > 2 && ` ${names}`.includes(` ${word}`) ? index + 1 : [],
  );
  return found.length === 1 ? found[0] : undefined;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const APPROXIMATE = words(
  'circa ca c cir approximately approx about around vers environ env hacia aprox aproximadamente alrededor um etwa gegen zirka',
);
/** Parts of a year or a period. The whole year or period is taken. */
export const PARTS = words(
  'early mid middle late beginning end debut milieu fin principios mediados finales anfang mitte ende',
);
export const SEASONS = words(
  'spring summer autumn fall winter printemps ete automne hiver primavera verano otono invierno fruhling fruhjahr sommer herbst',
);
export const DOUBTFUL = words('probably possibly perhaps probablement probablemente vermutlich wohl');
export const BULK = words('bulk predominant predominantly mostly chiefly mainly surtout uberwiegend');
export const THROUGH = words('to through thru until till a au al hasta bis');
export const BETWEEN = words('between entre zwischen');
export const AND = words('and et y und');
export const OR = words('or ou o oder');
export const OPEN = words(
  'before after since ante post pre present ongoing onward onwards current avant apres depuis antes despues vor nach seit ab',
);
export const FILLER = words(
  'of the on in from dated date dates inclusive incl copyright ad ce de del du des le el en desde von vom am im den jahre ' +
    'monday tuesday wednesday thursday friday saturday sunday',
);

export const UNDATED =
  /\b(?:undated|no date|not dated|date unknown|unknown|sans date|non date|sin fecha|undatiert|ohne (?:datum|jahr)|[ns]\.? ?d\b\.?|s\. ?f\b\.?|o\. ?[dj]\b\.?)/g;

const ORDINALS =
  'tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first'.split(
    ' ',
  );
export const ORDINAL_WORD = new RegExp(`\\b(?:${ORDINALS.join('|')})\\b`, 'g');
export const ordinalOf = (word: string): number => ORDINALS.indexOf(word) + 10;

/** The value of a Roman numeral below forty. */
export function romanOf(numeral: string): number {
  const digits = [...numeral].map((sign) => ({ i: 1, v: 5, x: 10 })[sign]!);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
