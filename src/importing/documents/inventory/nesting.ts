import { capitalized } from '../../../description/labels.ts';
import { hasWordsIn } from '../../../document/describe.ts';
import { itemAt } from '../../../document/item-at.ts';
import { squeezed } from '../../../ead/wording.ts';
import { append } from '../../long-lists.ts';
import { hasStaffMark } from '../../staff-marks.ts';
import { isInBrackets, unpairedIn } from '../brackets.ts';
import { bareDate, datedTitle } from '../dated-titles.ts';
import { saysStaffOnly } from '../headings.ts';
import type { Section } from '../notes/sections.ts';
import { LEFT_OUT, Outcomes } from '../outcomes.ts';
import { IN_LINE } from '../rows.ts';
import { keyOf, plainOf, unwrapped, wordsIn, type RichText } from '../texts.ts';
import { hasFolder, isOuter } from './containers.ts';
import { isMarked, isNumbered, type Listing, type Rank } from './listings.ts';
import { Places } from './places.ts';
import { isPartOf, References } from './references.ts';
import { CONTINUED_LAST, type Statement } from './statements.ts';
import { PLAIN, unitHeadingOf } from './unit-headings.ts';
import { isHeadingOfDates, UnitTree, type Unit, type UnitHeading } from './units.ts';
import { entriesIn, isOnlyDate, textOf, wordingOf } from './wording.ts';

// Decides what each statement of an inventory belongs to.

/** An inventory, as units. */
export interface Inventory {
  readonly units: readonly Unit[];
  readonly heading?: string;
  /** What stands before the first unit, and so speaks of the collection. */
  readonly sections: readonly Section[];
}

const DOUBTS = {
  heading: 'This line has no box or folder, so Fondly took it for a heading over the lines below.',
  sameFolder: 'This line has no number of its own, so Fondly put it in the folder above.',
  number: 'Fondly took the numbers in this list for folder numbers.',
  unopened: 'This entry closes a bracket or a quotation that it does not open, so it may belong to the one above.',
  inBrackets: 'Apart from any date, this line is all in brackets, so it may be a remark and not an entry of its own.',
};

export class Nesting {
  readonly #tree = new UnitTree();
  readonly #places: Places;
  readonly #sections: Section[] = [];
  readonly #byWords = new Map<string, Unit>();
  readonly #byLabel = new Map<string, Unit>();
  readonly #references = new References(this.#tree);
  readonly #doubted = new Set<string>();
  #heading: string | undefined;
  #previous: Listing | undefined;
  /** Whether nothing has been listed since the title of the document was last repeated. */
  #isAtTopOfSheet = false;
  /** Whether a series that goes on under the repeated title has its heading repeated there too. */
  #repeatsHeadings = false;

  /** `title` is the first line of the document, which some repeat above each box. */
  constructor(
    private readonly outcomes: Outcomes,
    private readonly title: string,
  ) {
    this.#places = new Places(this.#tree);
  }

  /** `next` is the next listing that has words. */
  take(statement: Statement, next: Listing | undefined): void {
    if (statement.kind === 'listing') this.#takeListing(statement.listing, next);
    else if (statement.kind === 'section') this.#takeSection(statement.section);
    else {
      const words = squeezed(statement.row.plain);
      if (this.#heading === undefined) this.#heading = words;
      else if (words !== this.#heading) this.outcomes.spareHeadings.add(words);
      this.outcomes.record([statement.row], { became: 'Heading' });
      this.#tree.last = undefined;
    }
  }

  finish(): Inventory {
    this.#references.close();
    this.#places.close();
    this.#places.spreadRanges(this.outcomes);
    return { units: this.#tree.top, heading: this.#heading, sections: this.#sections };
  }

  /** `doubt`, the first time that it is raised. It holds for a whole list, which need not be marked line by line. */
  #once(doubt: string | undefined): string | undefined {
    if (doubt === undefined || this.#doubted.has(doubt)) return undefined;
    this.#doubted.add(doubt);
    return doubt;
  }

  #takeSection(section: Section): void {
    const { top, heading, rows } = section;
    const name = section.isForStaff ? undefined : heading?.meaning?.name;
    const text = unwrapped(rows.map((row) => row.text));
    let unit = this.#references.waiting() ?? this.#tree.last;
    if (top && rows.length && (name === 'unittitle' || name === 'unitid')) {
      // In a catalog of labeled records, a field that the record already has starts the next record.
      const isTaken = !unit || unit.heading || (name === 'unitid' ? unit.identifier : unit.title.length);
      const code = name === 'unitid' ? squeezed(plainOf(text)) : '';
      if (!unit || isTaken) {
        const parent = this.#tree.open().find((own) => own.heading ?? isPartOf(code, own.identifier));
        unit = this.#tree.add(parent, { rows: [], left: top.left, containers: this.#places.use([]) });
      }
      if (code) unit.identifier = code;
      else unit.title = text;
      append(unit.rows, new Set([top, ...rows]));
      this.outcomes.spareHeadings.add(heading?.words ?? '');
    } else (unit?.sections ?? this.#sections).push(section);
  }

  #takeListing(listing: Listing, next: Listing | undefined): void {
    const { rows, containers, code, rank, details } = listing;
    const row = itemAt(rows, 0);
    const text = textOf(listing);
    const words = plainOf(text);
    const isCorrected = rows.some(({ correction }) => correction);
    const hasNothingElse = !isCorrected && !rank && !details.length && listing.number === undefined;
    const isBare = hasNothingElse && !hasWordsIn(words.replace(CONTINUED_LAST, ''));
    if (isBare && code === undefined && !hasFolder(containers)) {
      if (containers.length) this.#places.announce(containers, rows);
      if (this.#tree.open().some(isForStaff)) this.outcomes.keepForStaff(rows);
      // What follows the name of another box is not in the folder above.
      if (containers[0] && containers[0].text !== this.#tree.last?.containers[0]?.text) this.#previous = undefined;
      this.outcomes.record(rows, { became: containers[0] ? capitalized(containers[0].type) : LEFT_OUT });
    } else if (isBare && code !== undefined && !containers.length && !words) this.#references.announce(code, row);
    else if (hasNothingElse && !isMarked(listing) && keyOf(words) === this.title && row.standsOut) {
      this.outcomes.record(rows, { became: LEFT_OUT });
      this.#isAtTopOfSheet = true;
    } else if (hasNothingElse && !isMarked(listing) && isOnlyDate(listing) && this.#takeDate(bareDate(words), listing))
      return;
    else if (isCorrected || !this.#resume(listing, words)) this.#addUnit(listing, text, next);
  }

  /** Gives a date on a line of its own to the heading or the reference above it, if it is theirs. */
  #takeDate(date: string, { rows, left }: Listing): boolean {
    if (this.#references.takeDate(date, rows)) return true;
    const { last } = this.#tree;
    const isUnderCode = last?.identifier !== undefined && !last.children.length;
    const isUnderHeading = last?.heading?.level && !last.children.length && left <= last.left + IN_LINE;
    if (!last || last.dates.length || !(isUnderCode || isUnderHeading)) return false;
    last.dates.push(date);
    append(last.rows, rows);
    return true;
  }

  /** Takes up an earlier unit again, if `listing` only repeats its heading. */
  #resume(listing: Listing, words: string): boolean {
    const { rank, rows, containers, details } = listing;
    const bare = words.replace(CONTINUED_LAST, '');
    if (hasFolder(containers) || details.length || listing.number !== undefined) return false;
    const key = keyOf(plainOf(datedTitle([{ text: bare }]).title));
    const labeled = rank && this.#byLabel.get(this.#labelKey(rank));
    const repeated = itemAt(rows, 0).standsOut
      ? [...this.#tree.open(), this.#tree.last?.children.at(-1)].find(
          (own) => own?.heading && own === this.#byWords.get(key),
        )
      : undefined;
    const unit = rank ? labeled : (repeated ?? (bare === words ? undefined : this.#byWords.get(key)));
    if (!unit || (listing.code !== undefined && listing.code !== unit.identifier)) return false;
    const known = new Set(wordsIn(`${plainOf(unit.title)} ${unit.dates.join(' ')}`));
    const { title, date } = datedTitle([{ text: bare }]);
    const addsDate = date !== undefined && !unit.dates.length;
    if (!wordsIn(addsDate ? plainOf(title) : bare).every((word) => known.has(word))) return false;
    if (addsDate) unit.dates.push(date);
    if (containers.length) this.#places.announce(containers, []);
    this.#repeatsHeadings ||= this.#isAtTopOfSheet;
    this.#isAtTopOfSheet = false;
    this.#tree.last = unit;
    this.#previous = undefined;
    this.outcomes.record(rows, { became: 'Repeated heading', owner: unit });
    if (this.#tree.open().some(isForStaff)) this.outcomes.keepForStaff(rows);
    return true;
  }

  /** Subseries are numbered afresh in each series. */
  #labelKey({ level, label }: Rank): string {
    const series = level === 'subseries' ? this.#tree.open().at(-1) : undefined;
    return keyOf(`${series?.rows[0]?.index ?? ''} ${label}`);
  }

  /** The kind of heading that `listing` is, if it is one. */
  #headingOf(listing: Listing, next: Listing | undefined): UnitHeading | undefined {
    const heading = unitHeadingOf(listing, next, this.#tree.open(), this.#places.isInBox());
    const isOnlyContent = heading?.key === PLAIN && !saysStaffOnly(plainOf(textOf(listing)));
    return isOnlyContent && this.#staysInFolder(listing, next) ? undefined : heading;
  }

  /** Whether an unnumbered line is one more thing in the folder above it. */
  #staysInFolder(listing: Listing, next: Listing | undefined): boolean {
    const previous = this.#previous;
    const { last } = this.#tree;
    if (!previous || !last || last.heading || previous.isPlacedLast || !hasFolder(last.containers)) return false;
    if (isMarked(listing) || listing.left < previous.left - IN_LINE) return false;
    const isSetApart = itemAt(listing.rows, 0).line.followsGap === true || (next !== undefined && isOnlyDate(next));
    const isInNumbersColumn = isNumbered(previous) && listing.left <= itemAt(previous.rows, 0).left + IN_LINE;
    return !isNumbered(next) || !(isSetApart || isInNumbersColumn);
  }

  /** The unit that a file or an item goes in: by its code, its indent, its box, or else the heading above it. */
  #parentOf(listing: Listing, isFolder: boolean): Unit | undefined {
    const { code, left, containers } = listing;
    const open = this.#tree.open();
    const byCode = code === undefined ? undefined : open.find(({ identifier }) => isPartOf(code, identifier));
    if (byCode) return byCode;
    // A line without a code does not end the group that the entry above it is in.
    const entry = isMarked(listing) ? undefined : open.find(({ identifier }) => identifier?.includes('/'));
    if (entry && left <= entry.left + IN_LINE && entry.parent?.identifier?.includes('/'))
      return entry.children.length ? entry : entry.parent;
    return open.find((unit) => {
      // Among numbered rows, a heading over rows that are only dates ends with them.
      const isOverDates = isHeadingOfDates(unit) && isMarked(listing) && !isForStaff(unit);
      if (unit.heading) return !isOverDates || isOnlyDate(listing) || listing.rows.some(({ correction }) => correction);
      if (this.#places.isTitledBox(unit))
        return !containers.some(isOuter) || (isFolder && containers[0]?.text === unit.containers[0]?.text);
      if (code?.includes('/') || (isFolder && hasFolder(unit.containers))) return false;
      return left > unit.left + IN_LINE && !this.#places.isInOtherBox(unit, containers);
    });
  }

  #addUnit(listing: Listing, text: RichText, next: Listing | undefined): void {
    const { rows, rank, left, number } = listing;
    const heading = this.#headingOf(listing, next);
    // Where each sheet repeats the heading of its series, one that does not is in no series.
    const endsSeries = this.#isAtTopOfSheet && this.#repeatsHeadings && !heading;
    if (endsSeries && !this.#tree.open().some(isForStaff)) this.#tree.last = undefined;
    this.#isAtTopOfSheet = false;
    const isFolderNumber = number !== undefined && !heading && this.#places.isInBox() && !listing.containers.length;
    const own = isFolderNumber ? [{ type: 'folder', text: number }] : listing.containers;
    const identifier = rank?.label ?? listing.code ?? (isFolderNumber ? undefined : number);
    const base = { rows, left, identifier, details: listing.details };
    const entries = heading || isMarked(listing) || hasStaffMark(plainOf(text)) ? [text] : entriesIn(text);
    let unit: Unit;
    if (heading) {
      const parent = this.#tree.parentOfHeading(heading);
      const containers = this.#places.ofHeading(own, listing.isPlacedLast);
      unit = this.#tree.add(parent, {
        ...base,
        heading,
        containers,
        doubt: heading.key === PLAIN ? DOUBTS.heading : undefined,
      });
      if (rank && /\s|\d/.test(rank.label)) this.#byLabel.set(this.#labelKey(rank), unit);
      describe(unit, text);
    } else {
      const staysInFolder = this.#staysInFolder(listing, next);
      const above = this.#tree.last;
      const referenced = isMarked(listing) ? undefined : this.#references.holder();
      if (listing.code !== undefined) this.#references.close();
      const parent = referenced ?? this.#parentOf(listing, hasFolder(own));
      const isSibling = staysInFolder && parent !== above;
      const containers = staysInFolder && above ? above.containers : this.#places.use(own, listing.isPlacedLast);
      const doubt =
        isSibling && !parent?.containers.length
          ? DOUBTS.sameFolder
          : this.#once(isFolderNumber ? DOUBTS.number : listing.doubt);
      const isItem = staysInFolder && parent !== undefined && hasFolder(parent.containers);
      unit = this.#tree.add(parent, {
        ...base,
        details: this.#places.located(listing.details),
        containers,
        doubt,
        isItem,
      });
      describe(unit, entries[0] ?? []);
      // A footnote may be of any entry in its paragraph, so it goes to the unit that has them all.
      if (entries.length > 1 && parent)
        append(
          parent.rows,
          rows.filter(({ line }) => line.footnotes?.length),
        );
      if (own.length && !hasFolder(own) && !listing.isPlacedLast) this.#places.markTitledBox(unit);
      for (const entry of entries.slice(1)) describe(this.#tree.add(parent, { rows: [], left, containers }), entry);
    }
    if (!isMarked(listing)) unit.doubt = doubtAboutBrackets(text, unit.title) ?? unit.doubt;
    this.#byWords.set(keyOf(plainOf(unit.title)), unit);
    this.#previous = listing;
  }
}

/** A heading for staff is never ended on a guess, which would show readers what is under it. */
const isForStaff = ({ title }: Unit): boolean => saysStaffOnly(plainOf(title)) || hasStaffMark(plainOf(title));

function doubtAboutBrackets(text: RichText, title: RichText): string | undefined {
  if (unpairedIn(plainOf(text)).unopened.length) return DOUBTS.unopened;
  const words = plainOf(title);
  return hasWordsIn(words) && (isInBrackets(words) || isInBrackets(plainOf(text))) ? DOUBTS.inBrackets : undefined;
}

function describe(unit: Unit, text: RichText): void {
  const hasDateColumn = unit.details.some(({ role }) => role === 'unitdate');
  const { title, date, description } = hasDateColumn
    ? { title: text, date: undefined, description: undefined }
    : wordingOf(text);
  unit.title = title;
  if (date) unit.dates.push(date);
  if (description) unit.details.push({ role: 'scopecontent', head: '', text: description });
}
