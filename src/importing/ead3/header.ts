// `control`, which becomes the header. What the header has no element for becomes one of its notes.

import { callsItStaffOnly } from '../../description/audience.ts';
import { capitalized } from '../../description/labels.ts';
import { toNormal } from '../../ead/dates/span.ts';
import { isValidValue } from '../../ead/values.ts';
import { append } from '../long-lists.ts';
import type { Attributes, Conversion, Converter } from './conversion.ts';
import { spanOfStandard, STRUCTURED_DATES } from './dates.ts';
import { takeLanguages } from './fields.ts';
import { linked } from './links.ts';
import { isEmpty, isMade, joined, sentences, type Made, type Piece } from './made.ts';
import type { Source } from './source.ts';

const STATUS_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    inprocess: 'in process',
    deletedsplit: 'deleted and split',
    deletedmerged: 'deleted and merged',
    deletedreplaced: 'deleted and replaced',
  }),
);

/** What the notes for the parts of `control` start with. */
const CAPTIONS: Readonly<Record<string, string>> = {
  recordid: 'Identifier of this finding aid',
  otherrecordid: 'Other identifier of this finding aid',
  representation: 'Other form of this finding aid',
  maintenancestatus: 'Maintenance status',
  publicationstatus: 'Publication status',
  agencyname: 'Maintained by',
  agencycode: 'Code of the maintaining agency',
  otheragencycode: 'Other code of the maintaining agency',
  maintenanceagency: 'About the maintaining agency',
  languagedeclaration: 'Language of this finding aid',
  conventiondeclaration: 'Rules',
  localtypedeclaration: 'Local types',
  localcontrol: 'Local information',
  source: 'Source of this finding aid',
  author: 'Author',
  sponsor: 'Sponsor',
};

const isToken = (value: string): boolean => isValidValue('', { type: 'token' }, value, 'schema');

class Header {
  /** For the `notestmt`. */
  private readonly notes: Piece[] = [];

  constructor(
    private readonly control: Source,
    private readonly conversion: Conversion,
  ) {}

  build(): Made {
    const { control, conversion } = this;
    const identifier = this.identifier();
    const findaidstatus = this.status();
    const history = control.takeAll('maintenancehistory');
    const events = history.flatMap((one) => this.eventsOf(one));
    const profile = this.profile(events);
    const changes = events.map((event) => this.change(event));
    const left = history.flatMap((one) => conversion.unwrap(one, 'revisiondesc'));
    const revisions = changes.length ? [conversion.create('revisiondesc', control.pos, [...changes, ...left])] : left;
    this.noteTheRest();
    this.takeFootnotes([...profile, ...revisions]);
    conversion.notes.add('ead3/header', control.pos, 'The control section became the header.');
    return conversion.make('eadheader', control, [identifier, this.file(), ...profile, ...revisions], {
      findaidstatus,
    });
  }

  /** Adds a note that says `line`, followed by whatever else `source` holds. */
  private note(source: Source, line: readonly Piece[]): void {
    const { conversion } = this;
    const type = source.value('localtype');
    const caption = `${CAPTIONS[source.name] ?? source.name}${type ? ` (${source.takeValue('localtype')})` : ''}`;
    const rest = conversion.content(source, 'note');
    if (isEmpty(line) && isEmpty(rest) && !type) {
      append(this.notes, conversion.unwrap(source, 'notestmt', [...line, ...rest]));
      return;
    }
    const first = conversion.create('p', source.pos, joined([[caption], line], ': '));
    const note = conversion.make('note', source, [first, ...rest], { type: source.name });
    if (callsItStaffOnly(type)) note.isInternal = true;
    this.notes.push(note);
    conversion.notes.add('ead3/header', source.pos, `“${CAPTIONS[source.name]}” is now a note in the header.`);
  }

  /** Footnotes cannot stand in the header's own fields, so they join its notes. */
  private takeFootnotes(parts: readonly Piece[]): void {
    append(
      this.notes,
      parts.filter(isMade).flatMap(({ moved }) => moved.splice(0)),
    );
  }

  private noteWords(source: Source): void {
    const stated = source.takeValue('value');
    const value = stated === source.words.toLowerCase() ? undefined : stated;
    const words = linked(source, this.conversion, this.conversion.content(source, 'p'));
    this.note(source, sentences([value ? [STATUS_WORDS.get(value) ?? value] : [], words]));
  }

  /** Takes the words of `source`, if they can be the value of an attribute, which anyone may see. */
  private takeAsValue(
    parent: Source,
    source: Source | undefined,
    fits: (words: string) => boolean,
  ): string | undefined {
    const words = source?.words;
    if (!source || !words || source.holdsInternal || parent.isInternal !== this.control.isInternal || !fits(words))
      return undefined;
    parent.take([source]);
    source.takeRest();
    append(this.notes, this.conversion.unwrap(source, 'notestmt'));
    return words;
  }

  /** The `recordid`, if anyone may see it. An `eadid` cannot be marked for staff only, so any other becomes a note. */
  private takePublicRecordId(): Source | undefined {
    const record = this.control.takeFirst('recordid');
    if (!record?.isInternal) return record;
    this.noteWords(record);
    this.conversion.notes.doubt(
      'ead3/audience',
      record.pos,
      'The identifier of this finding aid is for staff only, which EAD 2002 cannot say. It is now a note for staff only in the header. Enter an identifier that readers may see.',
    );
    return undefined;
  }

  private identifier(): Made {
    const { control, conversion } = this;
    const record = this.takePublicRecordId();
    const attributes: Record<string, string | undefined> = { url: record?.takeValue('instanceurl') };
    for (const other of control.all('otherrecordid')) {
      const type = other.value('localtype') ?? '';
      if (!/^(url|urn|publicid|identifier)$/.test(type) || attributes[type] || other.holdsInternal) continue;
      other.takeValue('localtype');
      attributes[type] = this.takeAsValue(control, other, () => true);
    }
    for (const agency of control.takeAll('maintenanceagency')) Object.assign(attributes, this.agency(agency));
    return record
      ? conversion.make('eadid', record, [], attributes)
      : conversion.create('eadid', control.pos, [], attributes);
  }

  private agency(agency: Source): Attributes {
    const countrycode = agency.isInternal ? undefined : agency.takeValue('countrycode');
    const code = this.takeAsValue(agency, agency.all('agencycode')[0], isToken);
    const mainagencycode = code?.replace(/^[a-z]{2}-/, (country) => country.toUpperCase());
    if (mainagencycode !== code) this.notes.push({ kind: 'kept', text: `agencycode ${code}` });
    for (const part of agency.takeAll('agencyname', 'agencycode', 'otheragencycode')) {
      if (agency.isInternal) part.markInternal();
      this.noteWords(part);
    }
    this.note(agency, []);
    return { countrycode, mainagencycode };
  }

  /** EAD 2002's own status is kept as a local control by those who convert from it. */
  private status(): string | undefined {
    const { control } = this;
    const local = control.all('localcontrol').find((one) => one.value('localtype') === 'findaidstatus');
    const own = local && !local.holdsInternal ? this.takeAsValue(local, local.all('term')[0], isToken) : undefined;
    if (own) local?.takeValue('localtype');
    const [publication] = control.all('publicationstatus');
    return own ?? (publication?.isInternal || publication?.words ? undefined : publication?.takeValue('value'));
  }

  /** The lines of a descriptive note. Those for staff only stay with `source`, and end up in a note. */
  private takeRemarks(source: Source, element: string): Piece[][] {
    const open = source.all('descriptivenote').filter((note) => !note.holdsInternal);
    return source.take(open).flatMap((note) => {
      const lines = note.takeAll('p').map((paragraph) => this.conversion.unwrap(paragraph, element));
      return [...lines, this.conversion.unwrap(note, element)];
    });
  }

  /** What a declaration cites, with its abbreviation. */
  private takeCitation(source: Source, element: string): Piece[] {
    const { conversion } = this;
    const citations = source.takeAll('citation').map((citation) => {
      const words = linked(citation, conversion, conversion.content(citation, element));
      return conversion.unwrap(citation, element, words);
    });
    const cited = joined(citations, '; ');
    const short = source.takeAll('abbr').flatMap((abbr) => conversion.convert(abbr, element));
    return isEmpty(cited) || isEmpty(short) ? [...cited, ...short] : [...cited, ' (', ...short, ')'];
  }

  /** One `element` for all the `sources`, which EAD 2002 allows only once. Those for staff only become notes. */
  private single(
    element: string,
    sources: readonly Source[],
    take: (source: Source) => Piece[],
    join = sentences,
  ): Made[] {
    const open = sources.filter(({ isInternal }) => !isInternal);
    const [first, ...others] = open.length ? open : sources;
    if (!first) return [];
    for (const source of sources) if (source !== first && !others.includes(source)) this.note(source, take(source));
    const lines = [first, ...others].map((source) => {
      const line = take(source);
      for (const remark of source.takeAll('descriptivenote')) {
        if (source.isInternal) remark.markInternal();
        this.notes.push(this.conversion.make('note', remark));
      }
      return source === first ? line : this.conversion.unwrap(source, element, line);
    });
    return [this.conversion.make(element, first, join(lines))];
  }

  private eventsOf(history: Source): Source[] {
    const events = history.takeAll('maintenanceevent');
    if (history.isInternal) for (const event of events) event.markInternal();
    return events;
  }

  private takeDate(event: Source): Made | undefined {
    const source = event.takeFirst('eventdatetime');
    if (!source) return undefined;
    const standard = source.value('standarddatetime');
    const span = spanOfStandard(standard);
    const words = source.words ? [] : [standard ?? ''];
    if (!source.words || (span && toNormal(span) === standard)) source.takeValue('standarddatetime');
    return this.conversion.make('date', source, words, { normal: span && toNormal(span) });
  }

  /** Takes who did it, and what the event's type and descriptions say in words. */
  private takeAccount(event: Source, element: string): { agent: Piece[]; told: Piece[][] } {
    const { conversion } = this;
    for (const type of event.all('agenttype')) if (type.value('value') === 'unknown') type.takeValue('value');
    const parts = (...names: string[]): Piece[][] =>
      event.takeAll(...names).map((one) => conversion.unwrap(one, element));
    return { agent: joined(parts('agent', 'agenttype'), ', '), told: parts('eventtype', 'eventdescription') };
  }

  private profile(events: Source[]): Made[] {
    const { control, conversion } = this;
    const index = events.findIndex((event) => event.all('eventtype')[0]?.value('value') === 'created');
    const creation = (index < 0 ? [] : events.splice(index, 1)).map((event) => {
      event.all('eventtype')[0]?.takeValue('value');
      const date = this.takeDate(event);
      const { agent, told } = this.takeAccount(event, 'creation');
      const when = date && (!isEmpty(date.children) || date.kept.length) ? [date] : [];
      return conversion.make('creation', event, sentences([joined([agent, when], ', '), ...told]));
    });
    const languages = this.single('langusage', control.takeAll('languagedeclaration'), (source) =>
      sentences([takeLanguages(source, conversion, 'langusage'), ...this.takeRemarks(source, 'langusage')]),
    );
    const rules = this.single('descrules', control.takeAll('conventiondeclaration'), (source) =>
      sentences([this.takeCitation(source, 'descrules'), ...this.takeRemarks(source, 'descrules')]),
    );
    const parts = [...creation, ...languages, ...rules];
    return parts.length ? [conversion.create('profiledesc', control.pos, parts)] : [];
  }

  private change(event: Source): Made {
    const { conversion } = this;
    const type = event.all('eventtype')[0]?.takeValue('value');
    const date = this.takeDate(event) ?? conversion.create('date', event.pos, []);
    const { agent, told } = this.takeAccount(event, 'item');
    const what = [type && type !== 'unknown' ? capitalized(type) : 'Changed'];
    const who = isEmpty(agent) ? agent : [' (', ...agent, ')'];
    const item = conversion.create('item', event.pos, joined([[...what, ...who], sentences(told)], ': '));
    return conversion.make('change', event, [date, item]);
  }

  private noteTheRest(): void {
    const { control, conversion } = this;
    for (const one of control.takeAll('otherrecordid', 'representation', 'maintenancestatus', 'publicationstatus'))
      this.noteWords(one);
    for (const one of control.takeAll('localtypedeclaration')) this.note(one, this.takeCitation(one, 'p'));
    for (const one of control.takeAll('localcontrol')) {
      const terms = one.takeAll('term').map((term) => conversion.unwrap(term, 'p'));
      const dates = one.takeAll(...STRUCTURED_DATES).map((date) => conversion.convert(date, 'p'));
      this.note(one, joined([...terms, ...dates], ', '));
    }
    for (const sources of control.takeAll('sources')) {
      for (const one of sources.takeAll('source')) {
        if (sources.isInternal) one.markInternal();
        const entries = one.takeAll('sourceentry').map((entry) => conversion.unwrap(entry, 'p'));
        this.note(one, linked(one, conversion, joined(entries, '; ')));
      }
      append(this.notes, conversion.unwrap(sources, 'notestmt'));
    }
  }

  /** The terms on which the finding aid itself may be used, as paragraphs of its publication statement. */
  private rights(): Piece[] {
    const { control, conversion } = this;
    return control.takeAll('rightsdeclaration').flatMap((source) => {
      const line = joined([['Rights in this finding aid'], this.takeCitation(source, 'p')], ': ');
      return conversion.unwrap(source, 'publicationstmt', [conversion.create('p', source.pos, line)]);
    });
  }

  private titles(statement: Source): Made {
    const { conversion } = this;
    const credits = ['author', 'sponsor'].flatMap((name) =>
      this.single(
        name,
        statement.takeAll(name),
        (source) => conversion.content(source, name),
        (lines) => joined(lines, '; '),
      ),
    );
    return conversion.make('titlestmt', statement, [...conversion.content(statement, 'titlestmt'), ...credits]);
  }

  private file(): Made {
    const { control, conversion } = this;
    const file = control.takeFirst('filedesc');
    const titles = file?.takeAll('titlestmt').map((statement) => this.titles(statement)) ?? [];
    const own = (name: string): Made[] => file?.takeAll(name).map((one) => conversion.make(name, one)) ?? [];
    // What is added here is not for staff only just because the statement was, so that mark moves to its own parts.
    const extended = (name: string, added: readonly Piece[]): Piece[] => {
      const statement = file?.takeFirst(name);
      if (!added.some(isMade)) return statement ? [conversion.make(name, statement, added)] : [...added];
      const pieces = [...conversion.unwrap(statement?.isInternal ? statement : undefined, name), ...added];
      if (!statement || statement.isInternal) return [conversion.create(name, control.pos, pieces)];
      return [conversion.make(name, statement, [...conversion.content(statement, name), ...pieces])];
    };
    const publication = extended('publicationstmt', this.rights());
    const statements = [...titles, ...own('editionstmt'), ...publication, ...own('seriesstmt')];
    this.takeFootnotes(statements);
    const parts = [...statements, ...extended('notestmt', this.notes)];
    return file ? conversion.make('filedesc', file, parts) : conversion.create('filedesc', control.pos, parts);
  }
}

export const header: Converter = (source, conversion) => new Header(source, conversion).build();
