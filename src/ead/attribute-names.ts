type Wording = readonly [name: string, help: string];

/** What people see in place of each attribute. `element/attribute` overrides `attribute`. */
const ATTRIBUTE_WORDING: Readonly<Record<string, Wording>> = {
  abbr: ['Abbreviation', 'The short form of these words.'],
  actuate: ['When it opens', 'Whether the link is followed by itself or when a reader asks.'],
  align: ['Alignment', 'Where text sits between the sides of a cell.'],
  althead: ['Short heading', 'A briefer heading for menus and page headers.'],
  altrender: ['Display hint', 'An instruction for your own stylesheet.'],
  arcrole: ['Route role', 'An address that defines how the two ends of the link relate.'],
  audience: ['Audience', 'Whether this part is for everyone or for staff only.'],
  authfilenumber: ['Authority number', 'The number or address of the record in the authority file.'],
  calendar: ['Calendar', 'The calendar of the date, if it is not the Gregorian.'],
  certainty: ['Certainty', 'How sure the date is, such as approximate or inferred.'],
  char: ['Alignment character', 'The character on which a column lines up, such as a decimal point.'],
  charoff: ['Alignment offset', 'How far across the cell that character sits, in percent.'],
  colname: ['Column name', 'A one-word name by which cells refer to a column.'],
  colnum: ['Column number', 'The position of the column, from 1.'],
  cols: ['Number of columns', 'How many columns the table has.'],
  colsep: ['Line after column', '1 draws a line to the right, 0 does not.'],
  colwidth: ['Column width', 'A measure such as 2in, or a share such as 3*.'],
  continuation: ['Counting', 'Whether numbers go on from the list before.'],
  countrycode: ['Country', 'The two-letter code of the country of the repository.'],
  countryencoding: ['Country code standard', 'The list from which country codes are taken.'],
  datechar: ['Kind of date', 'What is dated, such as creation or accumulation.'],
  dateencoding: ['Date standard', 'The standard that the normalized dates follow.'],
  encodinganalog: ['Encoding analog', 'The matching field in MARC, Dublin Core or another standard.'],
  entityref: ['Declared file', 'The name under which a linked file is declared at the top of the document.'],
  era: ['Era', 'The era of the date, if it is not the common era.'],
  expan: ['Full form', 'The words that this abbreviation stands for.'],
  findaidstatus: ['Status', 'How finished the finding aid is, as one word.'],
  frame: ['Frame', 'Which sides of the table have a line.'],
  from: ['From', 'The link label of the member where the route starts.'],
  href: ['Address', 'The web address or file name that the link leads to.'],
  id: ['ID', 'A name for this part, used once in the finding aid, that links can point to.'],
  identifier: ['Machine identifier', 'The identifier in a form meant for software.'],
  label: ['Label', 'Words to show before this part, or its name within a link group.'],
  langcode: ['Language code', 'The three-letter code of the language.'],
  langencoding: ['Language code standard', 'The list from which language codes are taken.'],
  level: ['Level', 'The place of the material in the hierarchy.'],
  linktype: ['Link type', 'The kind of link, which EAD fixes for each element.'],
  mainagencycode: ['Agency code', 'The code of the institution that maintains the finding aid, such as US-DLC.'],
  mark: ['Bullet', 'The character before each item.'],
  morerows: ['Extra rows', 'How many further rows the cell reaches down.'],
  nameend: ['Last column', 'The name of the last column that the cell spans.'],
  namest: ['First column', 'The name of the first column that the cell spans.'],
  normal: ['Normalized form', 'The name or term as the authority file gives it.'],
  'date/normal': ['Normalized date', 'The date for sorting and searching, such as 1923-05-14 or 1901/1910.'],
  'unitdate/normal': ['Normalized date', 'The dates for sorting and searching, such as 1923-05-14 or 1901/1910.'],
  numeration: ['Numbering', 'The numerals or letters of a numbered list.'],
  otherlevel: ['Other level', 'Your own one-word name for the level.'],
  othertype: ['Other type', 'Your own one-word name for the type.'],
  parent: ['Inside', 'The ID of the container or location that holds this one.'],
  pgwide: ['Page width', '1 lets the table fill the page, 0 keeps it to the column.'],
  placement: ['Placement', 'Where on the page the text goes.'],
  publicid: ['Public identifier', 'A formal name for the finding aid that is unique in the world.'],
  relatedencoding: ['Analog standard', 'The standard that the encoding analogs refer to, such as MARC21.'],
  render: ['Style', 'How the words look.'],
  repositorycode: ['Repository code', 'The code of the institution that holds the material, such as US-DLC.'],
  repositoryencoding: ['Repository code standard', 'The list from which repository codes are taken.'],
  role: ['Role', 'The part that this plays, such as photographer or thumbnail.'],
  rowsep: ['Line after row', '1 draws a line below, 0 does not.'],
  rules: ['Rules', 'The rules by which the wording was formed, such as dacs or rda.'],
  scriptcode: ['Script', 'The four-letter code of the writing system.'],
  scriptencoding: ['Script code standard', 'The list from which script codes are taken.'],
  show: [
    'Where it opens',
    'Whether the link opens in a new window, in this one, or within the page. With None, readers get no link.',
  ],
  source: ['Source', 'The vocabulary that the term comes from, such as lcsh or aat.'],
  target: ['Target', 'The ID of the part of this finding aid that the link leads to.'],
  title: ['Link title', 'Words that tell a reader what the link leads to.'],
  to: ['To', 'The link label of the member where the route ends.'],
  tpattern: ['Table pattern', 'The name of a column layout in your stylesheet.'],
  type: ['Type', 'Your own word for what kind this is, for sorting or display. Most finding aids leave it empty.'],
  'archdesc/type': ['Type', 'What kind of finding aid this is.'],
  'date/type': ['Type', 'What happened at this date.'],
  'dimensions/type': ['Type', 'Which measurement this is.'],
  'dsc/type': ['Type', 'Whether the list describes the series, their contents, or both together.'],
  'list/type': ['Type', 'Whether the items are plain, bulleted, numbered or defined.'],
  'num/type': ['Type', 'What this is the number of.'],
  'physfacet/type': ['Type', 'Which aspect of the material is described.'],
  'titleproper/type': ['Type', 'What this title is for, if it is not the main one.'],
  'unitid/type': ['Type', 'What kind of number this is, if it is not the call number.'],
  'unittitle/type': ['Type', 'What kind of title this is, such as a translation or a former title.'],
  'container/type': ['Type', 'The kind of container as one word, such as box or folder.'],
  'unitdate/type': ['Type', 'Whether the dates span all of the material or most of it.'],
  unit: ['Unit', 'The unit of measure, such as linear feet.'],
  url: ['Web address', 'Where the finding aid is published.'],
  urn: ['Permanent name', 'A lasting name for the finding aid, such as a URN or handle.'],
  valign: ['Vertical alignment', 'Where text sits between the top and bottom of a cell.'],
  xpointer: ['Part of target', 'An XPointer to a place inside the linked document.'],
};

const VALUE_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    actuatenone: 'None',
    actuateother: 'Other',
    altrender: 'As the display hint says',
    analyticover: 'Overview of series',
    arabic: '1, 2, 3',
    bolddoublequote: 'Bold in double quotes',
    bolditalic: 'Bold italic',
    boldsinglequote: 'Bold in single quotes',
    boldsmcaps: 'Bold small capitals',
    boldunderline: 'Bold underlined',
    char: 'On a character',
    deflist: 'Definitions',
    doublequote: 'Double quotes',
    embed: 'Within the page',
    external: 'Everyone',
    internal: 'Staff only',
    loweralpha: 'a, b, c',
    lowerroman: 'i, ii, iii',
    marked: 'Bulleted',
    new: 'New window',
    nonproport: 'Fixed width',
    onload: 'At once',
    onrequest: 'On request',
    ordered: 'Numbered',
    otherlevel: 'Other level',
    othertype: 'Other type',
    recordgrp: 'Record group',
    replace: 'Same window',
    shownone: 'None',
    showother: 'Other',
    singlequote: 'Single quotes',
    smcaps: 'Small capitals',
    sub: 'Subscript',
    subgrp: 'Subgroup',
    super: 'Superscript',
    topbot: 'Top and bottom',
    upperalpha: 'A, B, C',
    upperroman: 'I, II, III',
  }),
);

/** The keys under which a table of wording may have an attribute, the more exact first. */
export function wordingKeys(element: string, attribute: string): string[] {
  const name = attribute === 'xlink:type' ? 'linktype' : attribute.replace(/^xlink:/, '');
  return [`${element}/${name}`, name];
}

function wording(element: string, attribute: string): Wording | undefined {
  const key = wordingKeys(element, attribute).find((candidate) => Object.hasOwn(ATTRIBUTE_WORDING, candidate));
  return key === undefined ? undefined : ATTRIBUTE_WORDING[key];
}

export function attributeName(element: string, attribute: string): string {
  return wording(element, attribute)?.[0] ?? attribute;
}

export function attributeHelp(element: string, attribute: string): string {
  return wording(element, attribute)?.[1] ?? 'Not part of EAD 2002. It is kept as it was written.';
}

/** The plain name of one of an attribute's choices, in the DTD's or the schema's spelling. */
export function valueName(value: string): string {
  return VALUE_NAMES.get(value.toLowerCase()) ?? value.charAt(0).toUpperCase() + value.slice(1);
}
