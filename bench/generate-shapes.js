// Invented finding aids of odd shapes: wide, deep and repetitive. Each is made for a `count` of its repeated part.

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('\n');

function findingAid({ header = '', did = '', body = '', list = '' }) {
  return `<ead>
<eadheader><eadid>invented</eadid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc>${header}</eadheader>
<archdesc level="collection">
<did><unittitle>Invented records</unittitle>${did}</did>
${body}${list && `<dsc type="combined">\n${list}\n</dsc>`}
</archdesc>
</ead>
`;
}

const title = (number) => `<unittitle>Letters, no. ${number}</unittitle>`;
const overview = (number) => `<did>${title(number)}</did>`;
const component = (content) => findingAid({ list: `<c01 level="file">${content}</c01>` });
const fields = (count, make) => component(`<did>${title(0)}${repeat(count, make)}</did>`);
const notes = (count, make) => component(overview(0) + repeat(count, make));
const prose = (content) => findingAid({ body: `<scopecontent>${content}</scopecontent>` });

const DEEPEST = 200;

function towers(count) {
  const tower = `${repeat(DEEPEST, (level) => `<c level="file">${overview(level)}`)}${'</c>'.repeat(DEEPEST)}`;
  return findingAid({ list: repeat(Math.ceil(count / DEEPEST), () => tower) });
}

export const SHAPES = {
  'Overviews in one component': (count) => component(repeat(count, overview)),
  'Titles in one overview': (count) => fields(count, title),
  'Dates in one overview': (count) => fields(count, (number) => `<unitdate>${1800 + (number % 200)}</unitdate>`),
  'Containers in one overview': (count) =>
    fields(count, (number) => `<container type="${number % 2 ? 'box' : 'folder'}">${number}</container>`),
  'Containers that name their parents': (count) =>
    fields(count, (number) =>
      number % 2
        ? `<container type="box" id="b${number}">${number}</container>`
        : `<container type="folder" parent="b${number - 1}">1</container>`,
    ),
  'Creators of the collection': (count) =>
    findingAid({
      did: `<origination>${repeat(count, (number) => `<persname>Weaver ${number}</persname>`)}</origination>`,
    }),
  'Extents in one description': (count) =>
    findingAid({ did: `<physdesc>${repeat(count, (number) => `<extent>${number} items</extent>`)}</physdesc>` }),
  'Notes in one component': (count) => notes(count, (number) => `<odd><p>Note ${number}.</p></odd>`),
  'Fields outside their overview': (count) => notes(count, (number) => `<unitid>${number}</unitid>`),
  'Paragraphs without a note': (count) => notes(count, (number) => `<p>Paragraph ${number}.</p>`),
  'Access points in one list': (count) =>
    findingAid({
      body: `<controlaccess>${repeat(count, (number) => `<subject>Topic ${number}</subject>`)}</controlaccess>`,
    }),
  'Paragraphs in one note': (count) => prose(repeat(count, (number) => `<p>Paragraph ${number}.</p>`)),
  'Headings in one note': (count) => prose(repeat(count, (number) => `<head>Part ${number}</head><p>Text.</p>`)),
  'Tags in one paragraph': (count) => prose(`<p>${repeat(count, (number) => `<emph>word</emph> ${number}`)}</p>`),
  'Unknown tags in one paragraph': (count) =>
    prose(`<p>${repeat(count, (number) => `<span>word</span> ${number}`)}</p>`),
  'Events under one date': (count) =>
    prose(
      `<chronlist><chronitem>${repeat(count, (number) => `<date>1900</date><event>Event ${number}</event>`)}</chronitem></chronlist>`,
    ),
  'Components with one id': (count) =>
    findingAid({ list: repeat(count, (number) => `<c01 id="same">${overview(number)}</c01>`) }),
  'Container lists': (count) =>
    findingAid({ body: repeat(count, (number) => `<dsc><c01>${overview(number)}</c01></dsc>`) }),
  'Components without end tags': (count) =>
    component(overview(0) + repeat(count, (number) => `<c02>${overview(number)}`)),
  'Components without start tags': (count) =>
    component(overview(0) + repeat(count, (number) => `${overview(number)}</c02>`)),
  'Paragraphs without end tags': (count) => prose(repeat(count, (number) => `<p>Paragraph ${number}.`)),
  'Towers of 200 levels': towers,
};
