import * as a from './attribute-table.ts';
import type { AttributeRules } from './attribute-table.ts';

export interface ElementRow {
  /** `text` mixes words with its children; `empty` holds nothing at all. */
  readonly holds: 'elements' | 'text' | 'empty';
  readonly model: string;
  readonly attributes: AttributeRules;
}

const merge = (groups: AttributeRules[]): AttributeRules => Object.assign({}, ...groups) as AttributeRules;
const elements = (model: string, ...groups: AttributeRules[]): ElementRow => ({
  holds: 'elements',
  model,
  attributes: merge(groups),
});
const text = (children: string, ...groups: AttributeRules[]): ElementRow => ({
  holds: 'text',
  model: children && `(${children})*`,
  attributes: merge(groups),
});
const empty = (...groups: AttributeRules[]): ElementRow => ({ holds: 'empty', model: '', attributes: merge(groups) });

// Named groups of elements. Where a model leaves a choice, new content takes the first name.
const bare = 'emph|lb|ptr|extptr';
const plain = `${bare}|abbr|expan`;
const citations = 'bibref|archref|title|ref|extref|linkgrp';
const basic = `${plain}|${citations}`;
const terms = 'subject|persname|corpname|famname|name|geogname|genreform|occupation|function';
const facts = `${terms}|date|num|origination|repository|unitdate|unittitle`;
const quotable = 'list|chronlist|table|address|note';
const insets = `${quotable}|blockquote`;
const blocks = `p|${insets}`;
const prose = `${basic}|${facts}|${insets}`;
const linkProse = `${plain}|${facts}|${insets}`;
const fields =
  'unittitle|unitdate|unitid|origination|physdesc|container|abstract|langmaterial|repository|physloc|' +
  'materialspec|note|dao|daogrp';
const notes =
  'scopecontent|bioghist|arrangement|accessrestrict|userestrict|controlaccess|acqinfo|custodhist|prefercite|' +
  'processinfo|appraisal|accruals|altformavail|originalsloc|phystech|otherfindaid|relatedmaterial|' +
  'separatedmaterial|bibliography|fileplan|index|odd|descgrp';
const description = `${notes}|note|dao|daogrp|dsc`;
const locators = 'extrefloc|refloc|extptrloc|ptrloc|resource|arc';

/** A note with an optional heading, then blocks or any of `others`. */
const section = (others: string, attributes: AttributeRules): ElementRow =>
  elements(`head?, (${blocks}|${others})+`, attributes);

const component = (child?: string): ElementRow =>
  elements(
    `head?, did, (${description})*${child ? `, (thead?, ${child}+)*` : ''}`,
    a.level,
    a.tokens('otherlevel tpattern'),
    a.analog,
  );

/** `c01` to `c12`, outermost first. */
export const NUMBERED_COMPONENTS: readonly string[] = Array.from(
  { length: 12 },
  (_, index) => `c${String(index + 1).padStart(2, '0')}`,
);

/** Every element of EAD 2002, with attributes as the DTD has them. */
export const ELEMENT_TABLE: Readonly<Record<string, ElementRow>> = {
  // Components come first because ProseMirror finds a child's type by searching in this order.
  c: component('c'),
  ...Object.fromEntries(NUMBERED_COMPONENTS.map((name, index) => [name, component(NUMBERED_COMPONENTS[index + 1])])),
  ead: elements('eadheader, frontmatter?, archdesc', a.texts('relatedencoding'), a.common),
  archdesc: elements(
    `runner*, did, (${description})*`,
    a.required(a.level),
    a.tokens('otherlevel type'),
    a.texts('relatedencoding'),
    a.analog,
  ),
  dsc: elements(
    `head?, (${blocks})*, (thead?, ((c, thead?)+ | (c01, thead?)+) | dsc*)`,
    a.choice('type', 'combined analyticover in-depth othertype'),
    a.tokens('othertype tpattern'),
    a.analog,
  ),
  runner: text(bare, a.choice('placement', 'header footer watermark'), a.texts('role'), a.common),

  // Identification
  did: elements(`head?, (${fields})+`, a.analog),
  unittitle: text(`${basic}|${terms}|unitdate|date|num|bibseries|edition|imprint`, a.texts('type'), a.labeled),
  unitdate: text(basic, a.choice('type', 'inclusive bulk'), a.dated, a.texts('datechar'), a.labeled),
  unitid: text(basic, a.tokens('countrycode repositorycode'), a.texts('type identifier'), a.labeled),
  origination: text(`persname|corpname|famname|name|${basic}`, a.labeled),
  repository: text(`corpname|name|subarea|address|${basic}`, a.labeled),
  physdesc: text(`extent|physfacet|dimensions|date|${terms}|${basic}`, a.labeled, a.vocabulary),
  extent: text(basic, a.texts('unit type'), a.labeled),
  physfacet: text(`${basic}|${terms}|date`, a.texts('type unit'), a.vocabulary, a.labeled),
  dimensions: text(`${basic}|dimensions`, a.texts('unit type'), a.labeled),
  container: text(basic, a.tokens('type'), a.held),
  physloc: text(basic, a.texts('type'), a.held),
  abstract: text(basic, a.tokens('langcode'), a.texts('type'), a.labeled),
  langmaterial: text(`language|${basic}`, a.labeled),
  language: text(bare, a.tokens('langcode scriptcode'), a.analog),
  materialspec: text(`${basic}|num|materialspec`, a.texts('type'), a.labeled),

  // Notes
  accessrestrict: section('legalstatus|accessrestrict', a.typed),
  accruals: section('accruals', a.analog),
  acqinfo: section('acqinfo', a.analog),
  altformavail: section('altformavail', a.typed),
  appraisal: section('appraisal', a.analog),
  arrangement: section('arrangement', a.analog),
  bibliography: section(`${citations}|bibliography`, a.analog),
  bioghist: section('dao|daogrp|bioghist', a.analog),
  controlaccess: section(`${terms}|title|controlaccess`, a.analog),
  custodhist: section('acqinfo|custodhist', a.analog),
  descgrp: section(notes, a.typed),
  fileplan: section('fileplan', a.analog),
  odd: section('dao|daogrp|odd', a.typed),
  originalsloc: section('originalsloc', a.typed),
  otherfindaid: section(`${citations}|otherfindaid`, a.analog),
  phystech: section('phystech', a.typed),
  prefercite: section('prefercite', a.analog),
  processinfo: section('processinfo', a.typed),
  relatedmaterial: section(`${citations}|relatedmaterial`, a.typed),
  scopecontent: section('arrangement|dao|daogrp|scopecontent', a.analog),
  separatedmaterial: section(`${citations}|separatedmaterial`, a.typed),
  userestrict: section('userestrict', a.typed),
  legalstatus: text(`${bare}|date`, a.tokens('type'), a.common),
  index: elements(`head?, (${blocks})*, (listhead?, indexentry+ | index+)`, a.analog),
  indexentry: elements(`(${terms}|title|namegrp), (ref|ptr|ptrgrp)?, indexentry*`, a.common),
  namegrp: elements(`(${terms}|title|note)+`, a.common),
  ptrgrp: elements('(ref|ptr)+', a.common),

  // Blocks
  head: text(bare, a.texts('althead'), a.common),
  p: text(prose, a.common),
  blockquote: elements(`(p|${quotable})+`, a.common),
  note: elements(
    `(${blocks})+`,
    a.texts('type'),
    a.labeled,
    a.choice('show', 'embed new'),
    a.choice('actuate', 'onload onrequest'),
  ),
  address: elements('addressline+', a.common),
  addressline: text(bare, a.common),
  list: elements(
    'head?, (item+ | listhead?, defitem+)',
    a.choice('type', 'simple marked ordered deflist'),
    a.choice('numeration', 'arabic upperalpha loweralpha upperroman lowerroman'),
    a.choice('continuation', 'continues starts'),
    a.texts('mark'),
    a.common,
  ),
  item: text(prose, a.common),
  defitem: elements('label, item', a.common),
  label: text(`${basic}|${facts}`, a.common),
  listhead: elements('head01?, head02?', a.common),
  head01: text(bare, a.common),
  head02: text(bare, a.common),
  chronlist: elements('head?, listhead?, chronitem+', a.analog),
  chronitem: elements('date, (event|eventgrp)', a.common),
  event: text(prose, a.common),
  eventgrp: elements('event+', a.common),
  table: elements(
    'head?, tgroup+',
    a.choice('frame', 'all top bottom topbot sides none'),
    a.rulings,
    a.tokens('pgwide'),
    a.common,
  ),
  tgroup: elements('colspec*, thead?, tbody', a.required(a.tokens('cols')), a.align, a.rulings, a.common),
  colspec: empty(a.tokens('colnum'), a.texts('colwidth'), a.cell),
  thead: elements('row+', a.valign, a.common),
  tbody: elements('row+', a.valign, a.common),
  row: elements('entry+', a.valign, a.tokens('rowsep'), a.common),
  entry: text(`${basic}|${facts}|address|list|note`, a.cell, a.valign, a.tokens('namest nameend morerows'), a.common),

  // Names, terms and other phrases
  persname: text(bare, a.agent),
  famname: text(bare, a.agent),
  corpname: text(`${bare}|subarea`, a.agent),
  subarea: text(bare, a.analog),
  name: text(bare, a.agent),
  geogname: text(bare, a.agent),
  subject: text(bare, a.authority),
  genreform: text(bare, a.authority, a.typed),
  occupation: text(bare, a.authority),
  function: text(bare, a.authority),
  title: text(`${bare}|date|num`, a.render, a.texts('type'), a.authority, a.simpleLink, a.external),
  date: text(bare, a.dated, a.typed),
  num: text(bare, a.typed),
  abbr: text('', a.texts('expan'), a.common),
  expan: text('', a.texts('abbr'), a.common),
  emph: text(basic, a.render, a.identity),
  lb: empty(),

  // Citations and links
  bibref: text(
    `${plain}|title|persname|corpname|famname|name|edition|imprint|num|bibseries|ref|extref|archref`,
    a.simpleLink,
    a.external,
    a.analog,
  ),
  archref: text(`${plain}|${fields}|title|bibref|ref|extref`, a.simpleLink, a.external),
  bibseries: text(`${bare}|title|num`, a.analog),
  edition: text(bare, a.analog),
  imprint: text(`${bare}|publisher|geogname|date`, a.analog),
  publisher: text(bare, a.analog),
  ref: text(`${linkProse}|title|bibref|archref|extref`, a.internal, a.simpleLink),
  extref: text(`${linkProse}|title|bibref|archref|ref`, a.simpleLink, a.external),
  ptr: empty(a.internal, a.simpleLink),
  extptr: empty(a.simpleLink, a.external),
  linkgrp: elements(`(${locators})+`, a.extendedLink),
  refloc: text(linkProse, a.internal, a.locatorLink),
  extrefloc: text(linkProse, a.locatorLink, a.external),
  ptrloc: empty(a.internal, a.locatorLink),
  extptrloc: empty(a.locatorLink, a.external),
  resource: text('emph|lb', a.resourceLink),
  arc: empty(a.arcLink),
  dao: elements('daodesc?', a.simpleLink, a.external),
  daogrp: elements(`daodesc?, (daoloc|${locators})+`, a.extendedLink),
  daoloc: elements('daodesc?', a.locatorLink, a.external),
  daodesc: elements(`head?, (${blocks})+`, a.common),

  // Header and front matter
  eadheader: elements(
    'eadid, filedesc, profiledesc?, revisiondesc?',
    a.tokens('findaidstatus'),
    a.assumed('langencoding', 'iso639-2b'),
    a.assumed('scriptencoding', 'iso15924'),
    a.assumed('dateencoding', 'iso8601'),
    a.assumed('countryencoding', 'iso3166-1'),
    a.assumed('repositoryencoding', 'iso15511'),
    a.texts('relatedencoding'),
    a.analog,
  ),
  eadid: text('', a.tokens('countrycode mainagencycode'), a.texts('url publicid urn identifier encodinganalog')),
  filedesc: elements('titlestmt, editionstmt?, publicationstmt?, seriesstmt?, notestmt?', a.analog),
  titlestmt: elements('titleproper+, subtitle*, author?, sponsor?', a.analog),
  titleproper: text(`${plain}|date|num`, a.typed, a.render),
  subtitle: text(`${plain}|date|num`, a.analog),
  author: text(bare, a.analog),
  sponsor: text(bare, a.analog),
  editionstmt: elements('(edition|p)+', a.analog),
  publicationstmt: elements('(publisher|date|address|num|p)+', a.analog),
  seriesstmt: elements('(titleproper|num|p)+', a.analog),
  notestmt: elements('note+', a.analog),
  profiledesc: elements('creation?, langusage?, descrules?', a.analog),
  creation: text(`date|${basic}`, a.analog),
  langusage: text(`language|${basic}`, a.analog),
  descrules: text(basic, a.analog),
  revisiondesc: elements('change+ | list', a.analog),
  change: elements('date, item+', a.analog),
  frontmatter: elements('titlepage?, div*', a.common),
  titlepage: elements(
    `(titleproper|subtitle|author|publisher|date|edition|num|bibseries|sponsor|${blocks})+`,
    a.common,
  ),
  div: elements(`head?, (${blocks})*, div*`, a.common),
};

/** The groups that the editor treats alike. */
export const GROUPS = {
  /** The prose notes of a collection or component. */
  notes: new Set(notes.split('|')),
  /** Controlled names and terms. */
  terms: new Set([...terms.split('|'), 'title']),
  /** What may stand inside a sentence. */
  phrases: new Set(`${basic}|${facts}|${fields}|extent|physfacet|dimensions|language|subarea`.split('|')),
  /** What only ever stands inside a sentence. */
  typography: new Set(['emph', 'lb', 'abbr', 'expan', 'extptr']),
} satisfies Record<string, ReadonlySet<string>>;
