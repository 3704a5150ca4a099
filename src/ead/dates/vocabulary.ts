// The words of dates in English, French, Spanish, German, Dutch, Italian and Portuguese, in lower case and without
// accents.

const MONTHS: readonly string[] = [
  'january janvier enero januar janner januari gennaio janeiro',
  'february fevrier febrero februar februari febbraio fevereiro',
  'march mars marzo marz maerz mrz maart mrt marco',
  'april avril abril aprile',
  'may mai mayo mei maggio maio',
  'june juin junio juni giugno junho',
  'july juillet julio juli luglio julho',
  'august aout agosto augustus',
  'september septembre septiembre setiembre settembre setembro',
  'october octobre octubre oktober ottobre outubro',
  'november novembre noviembre novembro',
  'december decembre diciembre dezember dicembre dezembro',
];

/** The month of each name and of each start of one. A start that two months share, such as "jui", has none. */
const MONTH_BY_WORD = new Map<string, number | undefined>();
MONTHS.forEach((names, index) => {
  for (const name of names.split(' '))
    for (let length = 3; length <= name.length; length++) {
      const word = name.slice(0, length);
      const isShared = MONTH_BY_WORD.has(word) && MONTH_BY_WORD.get(word) !== index + 1;
      MONTH_BY_WORD.set(word, isShared ? undefined : index + 1);
    }
});
MONTH_BY_WORD.delete('jane');

/** The number of the month that `word` names or abbreviates. */
export const monthOf = (word: string): number | undefined => MONTH_BY_WORD.get(word);

/** Months of other languages that in a title are as likely a name or an English word: "Polo, Marco", "Tea set". */
export const LOOKS_LIKE_MONTH = /\b(?:Marco?|Mart|Maggi|Julio|Mayo|Mei|[Gg]en|[Mm]ag|[Ss]et|[Oo]ut|[Aa]go)(?!\p{L})/u;

export const monthNamed = (month: number): string => MONTHS[month - 1]?.split(' ')[0] ?? '';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const APPROXIMATE = words(
  'circa ca c cir approximately approx about around vers environ env hacia aprox aproximadamente alrededor um etwa gegen zirka ' +
    'omstreeks omstr rond ongeveer verso intorno attorno cerca volta',
);
/** Parts of a year or a period. The whole year or period is taken. */
export const PARTS = words(
  'early mid middle late beginning end debut milieu fin principios mediados finales anfang mitte ende ' +
    'begin midden eind einde inizio inizi meta fine inicio meados fim fins finais',
);
export const SEASONS = words(
  'spring summer autumn fall winter printemps ete automne hiver primavera verano otono invierno fruhling fruhjahr sommer herbst ' +
    'lente voorjaar zomer herfst najaar estate autunno inverno verao outono',
);
export const DOUBTFUL = words(
  'probably possibly perhaps probablement probablemente vermutlich wohl ' +
    'vermoedelijk waarschijnlijk probabilmente forse provavelmente',
);
export const BULK = words(
  'bulk predominant predominantly mostly chiefly mainly surtout uberwiegend ' +
    'voornamelijk overwegend merendeel prevalentemente predominantemente',
);
export const THROUGH = words('to through thru until till a au al hasta bis tot tm ate');
export const BETWEEN = words('between entre zwischen tussen tra fra');
export const AND = words('and et y und e ed');
export const OR = words('or ou o oder oppure');
export const OPEN = words(
  'before after since ante post pre present ongoing onward onwards current avant apres depuis antes despues vor nach seit ab ' +
    'voor na vanaf sinds sedert heden prima dopo oggi apos depois',
);
/** Without a word of `THROUGH` after them, these begin a range that has no end. */
export const SINCE = words('desde dal');
export const FILLER = words(
  'of the on in from dated date dates inclusive incl copyright ad ce de del du des le el en von vom am im den jahre ' +
    'van op het anno il di della nel fino em do da por',
);
export const WEEKDAYS = words(
  'monday tuesday wednesday thursday friday saturday sunday mon tue tues wed weds thu thur thurs fri sat sun ' +
    'lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo ' +
    'montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag ' +
    'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag ' +
    'lunedi martedi mercoledi giovedi venerdi sabato domenica feira',
);
/** Like a season, a feast or a school term stands for its year. */
export const FEASTS = words(
  'christmas xmas easter thanksgiving halloween passover hanukkah pentecost michaelmas noel paques navidad pascua ' +
    'weihnachten ostern pfingsten kerst kerstmis pasen pinksteren natale pasqua natal pascoa',
);
/** These say what happened on a date, and leave it as it is. */
export const REMARKS = words(
  'revised rev updated amended printed reprinted published issued written signed postmarked received recorded ' +
    'created copied filed sic semester term quarter day eve',
);
/** Words of dates that are also names or everyday English, as in "Estate, 1923" and "Life mag. 1950". */
export const ALSO_IN_TITLES = words(
  'begin fine meta fins verso volta rond estate lente ate ed e na do da di il em op van por anno della nel fino ' +
    'marco augustus maggio mei gen mag lug out ott sett',
);

export const UNDATED = new RegExp(
  String.raw`\b(?:undated|no date|not dated|date unknown|unknown|sans date|non date|sin fecha|undatiert|ohne (?:datum|jahr)|` +
    String.raw`ongedateerd|zonder (?:datum|jaar)|senza data|non datat[oaie]|sem data|` +
    String.raw`[ns]\.? ?d\b\.?|s\. ?f\b\.?|[oz]\. ?[dj]\b\.?|s/d\b)`,
  'g',
);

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
