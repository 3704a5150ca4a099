// The fields, notes and access points that the statements of a row make.
import type { Node } from 'prosemirror-model';
import { comparable } from '../../../boxlist/levels.ts';
import { codeOfLanguage, nameOfLanguage } from '../../../description/languages.ts';
import { startingAttributes } from '../../../document/create.ts';
import { toLineText } from '../../../document/edits/text/typing.ts';
import { createElement, textNodes } from '../../../document/element.ts';
import { linkAttribute, type Flavour } from '../../../ead/flavour.ts';
import { toToken } from '../../../ead/values.ts';
import { audienceOf, hasStaffMark, isLocalPath } from '../../staff-marks.ts';
import { flagIn, publishIn } from '../columns/flags.ts';
import { isUnnamed } from '../columns/refining.ts';
import { isSteeringRole, NOTE_ROLES, TERM_ROLES } from '../roles.ts';
import { type Fact, type Statement } from './fact.ts';
import { isWebAddress, lineOf, linkTo, paragraphsOf } from './inline.ts';

const FIELDS: Readonly<Record<string, string | undefined>> = {
  unitid: 'unitid',
  'former-id': 'unitid',
  abstract: 'abstract',
  physloc: 'physloc',
  repository: 'repository',
};
const PHYSICAL = ['physdesc', 'extent-note', 'physfacet', 'dimensions'];
/** ArchivesSpace's types of subject, by their first letters. */
const TERM_TYPES = Object.entries({
  geog: 'geogname',
  genre: 'genreform',
  occup: 'occupation',
  funct: 'function',
  uniform: 'title',
});
const SOURCES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    libraryofcongresssubjectheadings: 'lcsh',
    artarchitecturethesaurus: 'aat',
    artandarchitecturethesaurus: 'aat',
    nacoauthorityfile: 'naf',
    gettythesaurusofgeographicnames: 'tgn',
    medicalsubjectheadings: 'mesh',
    localsources: 'local',
  }),
);
const ASKS_IF_RESTRICTED = /\b(restrict|closed)/i;
/** Roles that say more about another fact, and have words worth keeping when that one is missing. */
const DEPENDENT = /^(note-.*|link-.*|unit|container-end)$/;

/** The parts of one component, gathered statement by statement. */
export class Parts {
  readonly fields: Node[] = [];
  readonly notes: Node[] = [];
  private readonly terms: Node[] = [];
  private readonly languages: Node[] = [];

  constructor(
    private readonly statements: readonly Statement[],
    private readonly flavour: Flavour,
  ) {
    for (const statement of statements) this.take(statement);
    const { languages, terms } = this;
    if (languages.length)
      this.fields.push(
        createElement(
          'langmaterial',
          languages.flatMap((node, index) => (index ? [...textNodes(', '), node] : node)),
        ),
      );
    if (terms.length) this.notes.push(createElement('controlaccess', terms));
  }

  private take(statement: Statement): void {
    const flag = statement.get('publish-note');
    const isWithheld = flag !== undefined && !publishIn(flag.text);
    const facts = [...statement.values()].map((fact) => (isWithheld ? { ...fact, isForStaff: true } : fact));
    const physical = PHYSICAL.flatMap((role) => facts.filter((fact) => fact.role === role));
    if (physical.length) this.addPhysical(physical, statement);
    const hasOwner = facts.some(({ role }) => !DEPENDENT.test(role) && !isSteeringRole(role));
    for (const fact of facts) {
      const { role } = fact;
      const field = FIELDS[role];
      if (field)
        this.fields.push(
          this.line(field, fact, this.labelIn(statement, role === 'former-id' ? 'Other identifier' : undefined)),
        );
      else if (role === 'langmaterial') this.addLanguage(fact, statement);
      else if (role === 'origination' || TERM_ROLES.includes(role)) this.addNames(fact, statement);
      else if (role === 'link') this.addLink(fact, statement);
      else if (role === 'staff-note') this.addNote('processinfo', fact, statement, fact.header);
      else if (NOTE_ROLES.includes(role)) this.addNote(role, fact, statement);
      else if (role === 'note' || role === 'unittitle') this.addNote('odd', fact, statement, fact.header);
      else if (DEPENDENT.test(role) && !hasOwner) this.addOrphan(fact, statement);
    }
  }

  /** Keeps a fact whose owner's cell is empty, such as the title of a digital object that has no address. */
  private addOrphan(fact: Fact, statement: Statement): void {
    if (fact.role === 'link-title' && this.statements.some((other) => other.has('link'))) return;
    const isForStaff = fact.isForStaff || (fact.role.startsWith('link') && this.isLinkWithheld(statement));
    this.addNote('odd', { ...fact, isForStaff }, new Map(), fact.header);
  }

  private labelIn(statement: Statement, otherwise?: string): Record<string, string> {
    const label = statement.get('note-label')?.text ?? otherwise;
    return label ? { label: toLineText(label) } : {};
  }

  private line(name: string, fact: Fact, attributes: Record<string, string> = {}, inline: boolean = false): Node {
    const type: Record<string, string> = fact.role === 'former-id' ? { type: 'alternative' } : {};
    return createElement(name, lineOf(fact, name, this.flavour), {
      inline,
      attributes: { ...audienceOf(fact.isForStaff), ...type, ...attributes },
    });
  }

  private addNote(name: string, fact: Fact, statement: Statement, header: string = ''): void {
    let { text } = fact;
    // A yes or a no means what its header asks, so under "Access" it is kept with that header.
    const flag = /^(access|use)restrict$/.test(name) ? flagIn(text) : undefined;
    const asksIfRestricted = name === 'accessrestrict' && ASKS_IF_RESTRICTED.test(fact.header);
    if (asksIfRestricted && flag === false) return;
    if (asksIfRestricted && flag) text = 'Restricted';
    else if (name === 'accessrestrict' && /until$/i.test(fact.header) && /^\d/.test(text))
      text = `${fact.header} ${text}`;
    const own = flag === undefined || asksIfRestricted ? header : fact.header;
    const heading = statement.get('note-label')?.text ?? (isUnnamed(own) ? '' : own);
    const [from, until] = ['note-begin', 'note-end'].map((role) => statement.get(role)?.text);
    const period = [from && `from ${from}`, until && `until ${until}`].filter(Boolean).join(' ');
    const paragraphs = paragraphsOf(text === fact.text ? fact : { ...fact, text, runs: undefined }, this.flavour);
    if (period) paragraphs.push(createElement('p', toLineText(`This applies ${period}.`)));
    if (!paragraphs.length) return;
    const head = heading ? [createElement('head', toLineText(heading))] : [];
    this.notes.push(createElement(name, [...head, ...paragraphs], { attributes: audienceOf(fact.isForStaff) }));
  }

  private addPhysical(facts: readonly Fact[], statement: Statement): void {
    const parts = facts.flatMap((given, index) => {
      const fact = { ...given, isForStaff: false };
      const gap = textNodes(index ? ' ' : '');
      if (fact.role === 'extent-note' && !statement.has('physdesc'))
        return [...gap, ...lineOf(fact, 'physdesc', this.flavour)];
      if (fact.role !== 'physdesc')
        return [...gap, this.line(fact.role === 'extent-note' ? 'extent' : fact.role, fact, {}, true)];
      const unit = statement.get('unit')?.text.replaceAll('_', ' ') ?? unitInHeader(fact);
      return [this.line('extent', unit ? { ...fact, text: `${fact.text} ${unit}`, runs: undefined } : fact, {}, true)];
    });
    this.fields.push(
      createElement('physdesc', parts, {
        attributes: { ...audienceOf(facts.some((fact) => fact.isForStaff)), ...this.labelIn(statement) },
      }),
    );
  }

  private addLanguage(fact: Fact, statement: Statement): void {
    const name = /^[a-z]{2,3}$/.test(fact.text) ? nameOfLanguage(fact.text) : fact.text;
    const code = name && (codeOfLanguage(name) ?? codeOfLanguage(name.split(';')[0] ?? ''));
    if (!code || fact.isForStaff) this.fields.push(this.line('langmaterial', fact, this.labelIn(statement)));
    else
      this.languages.push(
        createElement('language', toLineText(name), { inline: true, attributes: { langcode: code } }),
      );
  }

  private addNames(fact: Fact, statement: Statement): void {
    const said = (role: string): string => toLineText(statement.get(role)?.text ?? '');
    // In ArchivesSpace's template, a name without a part is that of a creator.
    const part =
      said('agent-role').toLowerCase() ||
      (fact.role === 'origination' || fact.group.startsWith('agent ') ? 'creator' : 'subject');
    const event = said('date-label').toLowerCase().replace('creation', '');
    const role = said('relator').toLowerCase();
    const source = said('source') && (SOURCES.get(comparable(said('source'))) ?? toToken(said('source'), this.flavour));
    const name = TERM_TYPES.find(([start]) => said('term-type').toLowerCase().startsWith(start))?.[1] ?? fact.role;
    const attributes = { ...(source && { source }), ...(role && /name$/.test(name) && { role }) };
    if (fact.role === 'origination') {
      const label = event || role;
      this.fields.push(this.line('origination', fact, label ? { label } : {}));
    } else if (/^(creator|source)$/.test(part) && /^(pers|fam|corp|)name$/.test(name)) {
      const agent = this.line(name, { ...fact, isForStaff: false }, attributes, true);
      this.fields.push(
        createElement('origination', [agent], { attributes: { ...audienceOf(fact.isForStaff), label: part } }),
      );
    } else
      for (const term of fact.text
        .split('|')
        .map((text) => text.trim())
        .filter(Boolean))
        this.terms.push(
          this.line(
            name,
            { ...fact, text: term, runs: undefined },
            name === 'title' ? { ...startingAttributes(name, this.flavour), ...attributes } : attributes,
          ),
        );
  }

  /** The statement about the digital object as a whole, of which `statement` may describe one file. */
  private objectOf(statement: Statement): Statement {
    const [whole] = [...statement.values()].map(({ group }) => group.split('/')[0]);
    return this.statements.find((other) => [...other.values()].some(({ group }) => group === whole)) ?? statement;
  }

  private isLinkWithheld(statement: Statement): boolean {
    return [statement, this.objectOf(statement)].some(
      (one) =>
        !publishIn(one.get('publish-link')?.text ?? 'yes') || [...one.values()].some(({ text }) => hasStaffMark(text)),
    );
  }

  private addLink(fact: Fact, statement: Statement): void {
    const address = fact.link ?? toLineText(fact.text);
    const isForStaff = fact.isForStaff || this.isLinkWithheld(statement) || isLocalPath(address);
    if (!/^([a-z]+:|www\.|\\\\|\S+\.\w+$)/i.test(address) || /^(javascript|data|vbscript):/i.test(address)) {
      for (const part of statement.values())
        if (!isSteeringRole(part.role)) this.addNote('odd', { ...part, isForStaff }, new Map(), part.header);
      return;
    }
    const title =
      this.objectOf(statement).get('link-title')?.text ??
      (fact.link && !isWebAddress(fact.text) ? fact.text : undefined);
    const note = statement.get('link-note');
    const paragraphs = note ? paragraphsOf(note, this.flavour) : [];
    const attributes = {
      ...audienceOf(isForStaff),
      ...linkTo('dao', address, this.flavour),
      ...(title && { [linkAttribute('title', this.flavour)]: toLineText(title) }),
    };
    this.fields.push(
      createElement('dao', paragraphs.length ? [createElement('daodesc', paragraphs)] : [], { attributes }),
    );
  }
}

/** The unit of a bare number under a header such as "Linear feet" or "Extent (boxes)". */
function unitInHeader({ text, header }: Fact): string | undefined {
  if (!/^[\d.,]+$/.test(text)) return undefined;
  const unit =
    /\((?:in )?(\p{L}[\p{L}. ]+)\)/u.exec(header)?.[1] ??
    /(?:linear|cubic|lin|cu)\b.*|\b(?:items|pages|folders|volumes)$/i.exec(header)?.[0];
  return unit?.toLowerCase();
}
