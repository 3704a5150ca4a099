import { describe, expect, test } from 'vitest';
import { bodyOf, findingAid } from '../../testing/documents.ts';
import { toBytes } from '../../testing/fixing.ts';
import { encode } from '../encoding.ts';
import { openBytes } from '../open.ts';
import { Refusal } from '../refusal.ts';
import { writeText } from '../write.ts';

const open = (xml, options) => openBytes(toBytes(xml), options).findingAids;
function recovered(xml, options) {
  const found = open(xml, options);
  if (found instanceof Refusal) throw found;
  return writeText(found[0].doc);
}
const inParagraph = (text) => findingAid(`<odd><p>${text}</p></odd>`);
const did = (title) => `<did><unittitle>${title}</unittitle></did>`;

describe('bytes', () => {
  const saved = (text, name, label) =>
    encode((label ? `<?xml version="1.0" encoding="${label}"?>` : '') + inParagraph(text), {
      name,
      byteOrderMark: false,
    });
  const textIn = (bytes, options) => open(bytes, options)[0].doc.lastChild.lastChild.lastChild.textContent;
  const SAMPLES = [
    ['windows-1251', 'Письма и дневники семьи мельника за многие годы, с фотографиями и описью имущества'],
    ['gbk', '这是一个家族的书信和日记，其中有许多关于工厂的历史资料和照片'],
    ['shift_jis', 'これは水車小屋の家族の手紙と日記です。工場の歴史についての資料もあります。'],
    ['euc-kr', '이것은 방앗간 가족의 편지와 일기입니다. 공장의 역사에 관한 자료도 있습니다.'],
    ['windows-1252', '“Nan’s” café, Ærø, Größe'],
  ];

  test.each(SAMPLES)('%s reads the same declared, undeclared, and declared as UTF-8', (name, text) => {
    for (const label of [name, undefined, 'UTF-8', 'ANSI']) expect(textIn(saved(text, name, label)), label).toBe(text);
  });

  test.each([
    ['ibm850', 'cp850'],
    ['macintosh', 'MacRoman'],
    ['utf-8', 'UTF-16'],
    ['utf-8', 'us-ascii'],
  ])('%s is read under the label %s', (name, label) => {
    expect(textIn(saved('café Größe', name, label))).toBe('café Größe');
  });

  test('a guess is flagged, and can be overruled', () => {
    const bytes = saved('Łódź', 'iso-8859-2');
    expect(open(bytes)[0].repairs).toMatchObject([{ rule: 'repair/encoding', doubtful: true }]);
    expect(textIn(bytes, { encoding: 'iso-8859-2' })).toBe('Łódź');
  });

  test('one stray byte leaves the rest as it is, and is placed', () => {
    const bytes = toBytes(`\n${inParagraph('Ærø ~ 漢字')}`).map((byte) => (byte === 0x7e ? 0x96 : byte));
    expect(textIn(bytes)).toBe('Ærø – 漢字');
    expect(open(bytes)[0].repairs).toMatchObject([{ line: 2, doubtful: false }]);
  });
});

test.each([
  ['A & B, R&D; x < 5 ]]>', 'A &amp; B, R&amp;D; x &lt; 5 ]]&gt;'],
  ['caf&eacute; &Agr;&nbsp;&', 'café Α&#160;&amp;'],
  ['a\x0Bb&#1;c', 'a b c'],
  ['&#55357;&#56832;', '&#128512;'],
  ['so <sic> and <ann@mill.org> or <a few pages>', 'so &lt;sic> and &lt;ann@mill.org> or &lt;a few pages>'],
  ['<title type="the "best" one">T</title>', '<title type="the &quot;best&quot; one">T</title>'],
  ['<title type="a>T</title>', '<title type="a">T</title>'],
  ['<title type=“a b”>T</title>', '<title type="a b">T</title>'],
  ['<title type="a"render="bold">T</title>', '<title type="a" render="bold">T</title>'],
  ['<title type="a" type="b">T</title>', '<!-- Removed type: b --><title type="a">T</title>'],
  ['<title type="a"T</title>', '<title type="a">T</title>'],
  ['<title>T</title a', '<title>T</title> a'],
  [
    '<extref title="<emph render="bold">A</emph> b">T</extref>',
    '<extref title="&lt;emph render=&quot;bold&quot;>A&lt;/emph> b">T</extref>',
  ],
  ['<emph><title>T</emph></title>', '<emph><title>T</title></emph>'],
  ['<extref href=http://a.org/b/>c</extref>', '<extref href="http://a.org/b/">c</extref>'],
  ['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
  ['<emph>a<emph>', '<emph>a</emph>'],
  ['a<lb>b<emph italic>c</>', 'a<lb/>b<emph render="italic">c</emph>'],
  ['<!-- a -- b --><?Pub Caret>', '<!-- a - - b --><?Pub Caret?>'],
])('in text, %j becomes %j', (given, expected) => {
  expect(recovered(inParagraph(given))).toBe(inParagraph(expected));
});

test.each([
  ['<odd><p>a<p>b</odd>', '<odd><p>a</p><p>b</p></odd>'],
  [
    '<odd><p><emph><title>a</emph></title>b</p><p>c<p>d</p></odd>',
    '<odd><p><emph><title>a</title></emph>b</p><p>c</p><p>d</p></odd>',
  ],
  ['<odd><head>H<p>a</p></odd>', '<odd><head>H</head><p>a</p></odd>'],
  ['<odd><p>a</p><bioghist><p>b</p></bioghist>', '<odd><p>a</p></odd><bioghist><p>b</p></bioghist>'],
  ['<odd><p>a</p></bioghist>', '<odd><p>a</p></odd>'],
  ['<head>H</head><p>a</p></odd>', '<odd><head>H</head><p>a</p></odd>'],
  [`<dsc><c01>${did('A')}<c01>${did('B')}</c01></dsc>`, `<dsc><c01>${did('A')}</c01><c01>${did('B')}</c01></dsc>`],
  [`<dsc><c01>${did('A')}${did('B')}</c02></c01></dsc>`, `<dsc><c01>${did('A')}<c02>${did('B')}</c02></c01></dsc>`],
  [
    `<dsc><c01>${did('A')}<c02>${did('B')}</c01><c02>${did('C')}</c02></c01></dsc>`,
    `<dsc><c01>${did('A')}<c02>${did('B')}</c02><c02>${did('C')}</c02></c01></dsc>`,
  ],
])('tags pair up: %s', (given, expected) => {
  expect(bodyOf(recovered(findingAid(given)))).toBe(expected);
});

test('indentation tells which unnumbered component lacks its end tag', () => {
  const list = (end) =>
    `\n<dsc>\n <c>${did('S')}\n  <c>${did('A')}${end}\n  <c>${did('B')}</c>\n </c>\n <c>${did('T')}</c>\n</dsc>`;
  expect(bodyOf(recovered(findingAid(list(''))))).toBe(list('</c>'));
});

test('a file that is cut off is closed, and a person is told', () => {
  const whole = inParagraph('Letters of');
  const [{ doc, repairs }] = open(whole.slice(0, whole.indexOf('</p>')));
  expect(writeText(doc)).toBe(whole);
  expect(repairs).toMatchObject([{ rule: 'repair/cut-off', doubtful: true }]);
});

describe('outside the root', () => {
  test('stray words become comments, and the declaration comes first', () => {
    expect(recovered(`oops<?xml version="1.0"?>\n${findingAid()} null\x1A`)).toBe(
      `<?xml version="1.0"?><!-- oops -->\n${findingAid()} <!-- null --> `,
    );
  });

  test('a section goes back in', () => {
    expect(recovered(`${findingAid()}<odd><p>Late</p></odd>`)).toBe(inParagraph('Late'));
  });

  test('components go back where their own end tags say', () => {
    const first = `<dsc><c01>${did('A')}`;
    const second = `<c02>${did('B')}</c02></c01></dsc>`;
    expect(recovered(`${findingAid(`${first}</c01></dsc>`)}${second}</archdesc></ead>`)).toBe(
      findingAid(first + second),
    );
  });

  test.each([`\n<c02>${did('B')}</c02>`, '\n<p>More</p>', `\n${'Word after word. '.repeat(9)}`])(
    '%j is left to a person',
    (tail) => {
      expect(open(findingAid() + tail)).toMatchObject({
        kind: 'malformed',
        message: expect.stringContaining('person'),
      });
    },
  );
});

test('a comment that never ends is left to a person, at its place', () => {
  expect(open(findingAid('\n <!-- ask <odd><p>A</p></odd>'))).toMatchObject({ place: { line: 2, column: 2 } });
});

test('an SGML DOCTYPE keeps its entities', () => {
  const prolog = `<!doctype EAD public "-//Mill//DTD ead//EN" [<!ENTITY logo PUBLIC "-//Mill//NONSGML logo//EN" "a.gif" NDATA GIF -- ours --><!entity home "<EMPH>R&D</EMPH> 5%">]>`;
  const [{ doc }] = open(findingAid('<odd><p>&home; caf&eacute </p></odd>', { prolog }));
  expect(doc.textContent).toContain('R&D 5% café');
  expect(doc.attrs.file.doctype.entities.get('logo')).toEqual({ systemId: 'a.gif', notation: 'gif' });
});

test('each finding aid of a wrapper comes with the namespaces that it had there', () => {
  const aid = (title) => findingAid('<dao x:href="a"/>', { did: `<unittitle>${title}</unittitle>` });
  const { recovery } = openBytes(
    toBytes(
      `<OAI-PMH xmlns="urn:oai" xmlns:x="http://www.w3.org/1999/xlink">\n<r>${aid('A')}</r>\n<r>${aid('B & C')}</r></OAI-PMH>`,
    ),
  );
  expect(recovery.wrapper).toBe('an OAI-PMH response');
  expect(recovery.findingAids.map(({ line, repairs }) => [line, repairs.length])).toEqual([
    [2, 0],
    [3, 1],
  ]);
  expect(writeText(recovery.findingAids[0].doc)).toBe(
    `${aid('A').replace('<ead>', '<ead xmlns:x="http://www.w3.org/1999/xlink">')}\n`,
  );
});

test('the limits hold for damaged files too', () => {
  expect(open(findingAid(`<odd><p>&${'<emph>'.repeat(300)}${'</emph>'.repeat(300)}`))).toMatchObject({ kind: 'limit' });
  const flood = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
  expect(
    open(findingAid('<odd><p>& &e30;</p></odd>', { prolog: `<!DOCTYPE ead [<!ENTITY e0 "x">${flood}]>` })),
  ).toMatchObject({ kind: 'limit' });
});

test('a damaged entity file is repaired, written out and reported', () => {
  const prolog = '<!DOCTYPE ead [<!ENTITY a SYSTEM "a.ent"><!ENTITY mdash SDATA "[mdash ]">]>';
  const [{ doc, repairs }] = open(findingAid('&a;', { prolog }), { loader: () => '<odd><p>R & D&mdash;</odd>' });
  expect(bodyOf(writeText(doc))).toBe('<odd><p>R &amp; D&mdash;</p></odd>');
  expect(doc.textContent).toContain('D—');
  expect(repairs.filter(({ doubtful }) => doubtful)).toHaveLength(1);
});
