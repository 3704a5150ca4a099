import { plainName } from '../../../ead/element-names.ts';
import { squeezed } from '../../../ead/wording.ts';
import type { ImportedHeader } from '../../imported.ts';
import { hasLocalPath, hasStaffMark } from '../../staff-marks.ts';
import { bareDate, datedTitle, isDate } from '../dated-titles.ts';
import { Outcomes } from '../outcomes.ts';
import { endsOpen, type Part, type Row } from '../rows.ts';
import { plainOf, sliced, trimmed, unwrapped, type RichText } from '../texts.ts';

/** What a line of a title page can be told to be by its words alone. */
type Kind = 'identifier' | 'extent' | 'date' | 'credit' | 'revision' | 'genre' | 'institution' | 'address' | 'words';

const IDENTIFIER =
  /^(?:(?:mss?|acc(?:ession)?|coll(?:ection)?|rg|record (?:group|series)|manuscript|call)\b[\s.#:]*(?:no\.?|number)?[\s.#:]*[A-Z]{0,3}[-.]?\d[\w\s.,:/-]{0,24})$/i;
const CODE = /^[A-Z]{1,5}[ ./-]{0,2}\d[\dA-Z./-]*$/;
const EXTENT =
  /^\(?(?:ca?\. |approx\S* )?\.?\d[\d.,]*\s+(?:\w+\.? ){0,2}(?:feet|foot|ft|box(?:es)?|cartons?|items?|folders?|volumes?|met(?:er|re)s?|mètres)\b/i;
const CREDIT =
  /^(?:[\p{L} ]{0,60}\b(?:prepared|compiled|processed|written|arranged|created|catalogu?ed) by|by|(?:établi |rédigé )?par)(?:\s|:|$)/iu;
const REVISION = /^(?:rev(?:ised|\.)|updated|last (?:updated|revised)|©|copyright)/i;
const GENRE =
  /^(?:an? )?(?:preliminary )?(?:finding aid|inventory|guide|register|catalogue|(?:box|container) list|inventaire|répertoire[\p{L} ]*)$/iu;
/** "A Guide to the", before the name of the collection. */
const GUIDE_TO =
  /^(?:an? |the )?(?:preliminary )?(?:finding aid|inventory|guide|register|catalogue) (?:to|of|for)(?: the)?(?:\s+|$)/i;
const INSTITUTION =
  /\b(?:librar(?:y|ies)|archives|special collections|historical society|record office|museum|universit[yé]|college|biblioth[eè]que)(?!\p{L})/iu;
const HOLDS_PAPERS =
  /\b(?:librar(?:y|ies)|archives|special collections|historical society|record office|biblioth[eè]que)\b/i;
const COLLECTION = /\b(?:papers|records|(?<!special )collection|fonds|letters|diaries|photographs|scrapbooks?)\b/i;
const ADDRESS =
  /@|https?:|www\.|\b(?:phone|tel|fax|e-?mail)\b|\b\d{5}\b|^\d+ .*\b(?:street|st|avenue|ave|road|rd|drive)\b/i;

function kindOf({ plain }: Part): Kind {
  if (isDate(bareDate(plain))) return 'date';
  if (IDENTIFIER.test(plain) || CODE.test(plain)) return 'identifier';
  if (EXTENT.test(plain)) return 'extent';
  if (CREDIT.test(plain)) return 'credit';
  if (REVISION.test(plain)) return 'revision';
  if (GENRE.test(plain)) return 'genre';
  if (ADDRESS.test(plain)) return 'address';
  return INSTITUTION.test(plain) && !COLLECTION.test(plain) && !GUIDE_TO.test(plain) ? 'institution' : 'words';
}

/** Whether `row` says something that only a title page does. */
export const isOfTitlePage = (row: Row): boolean => row.parts.some((part) => kindOf(part) !== 'words');

export const namesCollection = ({ plain }: Row): boolean => /\b(?:papers|collection|fonds)\b/i.test(plain);

interface Said {
  readonly row: Row;
  readonly part: Part;
  readonly kind: Kind;
}

/** The lines of the title: the largest words, or else the first that name a collection, with those set like them. */
function titleIn(statements: readonly Said[]): Said[] {
  const worded = statements.filter(({ kind }) => kind === 'words');
  const size = worded.reduce((most, { row }) => Math.max(most, row.line.size), 0);
  const largest = worded.filter(({ row }) => row.line.size >= size - 0.5);
  const main = largest.slice(0, 3).find(({ part }) => COLLECTION.test(part.plain)) ?? largest[0];
  if (!main) return [];
  const isLinked = (upper: Said | undefined, lower: Said | undefined): boolean => {
    if (upper?.kind !== 'words' || lower?.kind !== 'words' || upper.row === lower.row) return false;
    if (endsOpen(upper.part.plain) || upper.part.plain.endsWith(':')) return true;
    const isAlike = upper.row.line.size === lower.row.line.size && upper.row.isBold === lower.row.isBold;
    const isWhole = /\b(?:papers|records|collection|fonds)$|\d{4}$/i.test(upper.part.plain);
    return isAlike && !isWhole && (!lower.row.line.followsGap || upper.row.standsOut);
  };
  let from = statements.indexOf(main);
  let to = from + 1;
  while (isLinked(statements[from - 1], statements[from])) from--;
  while (isLinked(statements[to - 1], statements[to])) to++;
  return statements.slice(from, to);
}

export interface TitlePage {
  readonly header: ImportedHeader;
  /** What it says of the collection, by the name of the field. */
  readonly fields: readonly { readonly name: string; readonly text: RichText; readonly rows: readonly Row[] }[];
}

export function readTitlePage(rows: readonly Row[], outcomes: Outcomes): TitlePage {
  const statements = rows.flatMap((row) => row.parts.map((part) => ({ row, part, kind: kindOf(part) })));
  const fields: TitlePage['fields'][number][] = [];
  const said = { title: [], author: [], publisher: [], address: [], date: [], notes: [] } as Record<
    'title' | 'author' | 'publisher' | 'address' | 'date' | 'notes',
    string[]
  >;
  const addField = (name: string, text: RichText, own: readonly Row[]): void => {
    fields.push({ name, text, rows: own });
    outcomes.record(own, { became: plainName(name) });
  };

  const titleLines = titleIn(statements);
  const titleRows = titleLines.map(({ row }) => row);
  const whole = unwrapped(titleLines.map(({ part }) => part.text));
  const guideTo = GUIDE_TO.exec(plainOf(whole))?.[0] ?? '';
  const { title, date } = datedTitle(sliced(whole, guideTo.length));
  if (guideTo) said.title.push(squeezed(plainOf(trimmed(whole, ','))));
  if (date) addField('unitdate', [{ text: date }], titleRows);
  if (title.length) addField('unittitle', title, titleRows);

  const ofTitle = new Set(titleLines);
  // The part of the page that the lines are in. A line of plain words belongs to the part above it.
  let block: 'top' | 'collection' | 'author' | 'publisher' | 'rest' = 'top';
  for (const statement of statements) {
    const { row, part, kind } = statement;
    const say = (what: keyof typeof said, became: string): void => {
      said[what].push(squeezed(part.plain));
      outcomes.record([row], { became });
    };
    const isUnderCredit =
      block === 'author' && (!row.line.followsGap || /\b(?:by|par):?$/i.test(said.author.at(-1) ?? ''));
    const isOfPapers = block === 'collection' && !fields.some(({ name }) => name === 'unitdate');
    if (ofTitle.has(statement)) block = 'collection';
    // Notes of the header that are not for readers are moved to a note for staff.
    else if (hasStaffMark(part.plain) || hasLocalPath(part.plain)) {
      say('notes', 'Text for staff only');
      outcomes.keepForStaff([row]);
    } else if (kind === 'identifier') addField('unitid', part.text, [row]);
    else if (kind === 'extent') addField('physdesc', part.text, [row]);
    // A single date under the title may be that of the finding aid.
    else if (kind === 'date' && isOfPapers && /\d{4}\D+\d{2}/.test(part.plain)) addField('unitdate', part.text, [row]);
    else if (kind === 'date' && block !== 'collection' && !said.date.length && !/\d{4}\D+\d{4}/.test(part.plain))
      say('date', 'Publication date');
    else if (kind === 'credit' || /aut(?:ho|eu)r/i.test(row.line.style ?? '') || (kind === 'words' && isUnderCredit)) {
      say('author', 'Author');
      block = 'author';
    } else if (kind === 'institution' && !said.publisher.length) {
      say('publisher', 'Publisher');
      if (HOLDS_PAPERS.test(part.plain)) addField('repository', part.text, [row]);
      block = 'publisher';
    } else if (block === 'publisher' && (kind === 'address' || kind === 'institution' || kind === 'words'))
      say('address', 'Address');
    else say('notes', 'Title page');
    if (block === 'publisher' && (kind === 'date' || kind === 'revision')) block = 'rest';
  }
  const author = said.author
    .reduce((all, line) => `${all}${/\b(?:by|par)$|[:,]$/i.test(all) ? '' : ','} ${line}`, '')
    .slice(2);
  const { address, notes } = said;
  const header = {
    title: said.title[0],
    author: author || undefined,
    publisher: said.publisher[0],
    date: said.date[0],
  };
  return { header: { ...header, address, notes }, fields };
}
