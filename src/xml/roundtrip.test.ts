import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { shiftNode } from '../document/edits/arranging.ts';
import { setAttribute } from '../document/edits/attributes.ts';
import { addComponentAfter, indentComponent } from '../document/edits/components.ts';
import { pressEnter } from '../document/edits/text/splitting.ts';
import { tagSelection } from '../document/edits/text/tagging.ts';
import { typeText } from '../document/edits/text/typing.ts';
import { applyEdits, edited, findingAid, on, read, stateOf } from '../testing/documents.ts';
import { libxml2Text } from '../testing/libxml2.ts';
import { forRandom, randomFindingAid } from '../testing/random.ts';
import { corpusFiles, sharedPath } from '../testing/shared.ts';
import { createState } from '../document/state.ts';
import { readBytes } from './read.ts';
import { Refusal } from './refusal.ts';
import { writeBytes, writeText } from './write.ts';

const bare = (text) => text.replace(/\s+/g, '');

test('random documents are written as they were read, and have the text that libxml2 finds', () => {
  forRandom(300, (dice) => {
    const xml = randomFindingAid(dice);
    const doc = read(xml);
    doc.check();
    expect(writeText(doc)).toBe(xml);
    expect(bare(doc.textContent)).toBe(bare(libxml2Text(xml)));
  });
});

test.skipIf(!corpusFiles().length)('every corpus file that opens is saved as the same bytes', () => {
  let opened = 0;
  for (const name of corpusFiles()) {
    const bytes = readFileSync(sharedPath('corpus', name));
    const doc = readBytes(bytes);
    if (doc instanceof Refusal) continue;
    opened++;
    expect(bytes.equals(writeBytes(doc)), name).toBe(true);
  }
  expect(opened).toBeGreaterThan(120);
});

test.each([
  '<odd x:y="1" xmlns:x="urn:x" local=\'a\'><x:z>text<p/></x:z><p><mystery a="b"/></p></odd>',
  '<odd>stray <emph>text</emph><![CDATA[]]><p><![CDATA[]]><lb> </lb><lb></lb></p>&#13;\n</odd>',
  '<odd><p>a<p>b</p>\n c<list><item/></list> </p><constructor/><toString __proto__="1"/></odd>',
  '<dao xlink:href="unbound"/><odd xmlns="urn:other"><p>foreign</p></odd>',
  '<odd><p><ref><list>\n<item>deep</item></list></ref></p></odd>',
])('invalid and unusual markup survives: %s', (body) => {
  expect(writeText(read(findingAid(body)))).toBe(findingAid(body));
});

describe('encodings', () => {
  const file = (label, hex) => {
    const [before, after] = findingAid('<odd><p>@</p></odd>', {
      prolog: `<?xml version="1.0" encoding="${label}"?>\n`,
    }).split('@');
    return Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex'), Buffer.from(after)]);
  };

  test.each([
    ['ISO-8859-1', 'e99361', 'é“a'],
    ['windows-1252', '80e9', '€é'],
    ['windows-1251', 'c0e1', 'Аб'],
    ['ISO-8859-2', 'a3f3', 'Łó'],
    ['Shift_JIS', '8abf8790', '漢≒'],
    ['GBK', 'bababdcc', '汉教'],
    ['EUC-KR', 'c7d1', '한'],
  ])('%s is read, and written back', (label, hex, text) => {
    const doc = readBytes(file(label, hex));
    expect(doc.textContent).toContain(text);
    expect(Buffer.from(writeBytes(doc))).toEqual(file(label, hex));
  });

  test('UTF-16 and byte-order marks are kept', () => {
    const xml = `\uFEFF${findingAid('<odd><p>é😀</p></odd>')}`;
    for (const bytes of [Buffer.from(xml), Buffer.from(xml, 'utf16le'), Buffer.from(xml, 'utf16le').swap16()]) {
      expect(Buffer.from(writeBytes(readBytes(bytes)))).toEqual(bytes);
    }
  });

  test('a character that the encoding cannot hold is written as a reference', () => {
    const { doc } = applyEdits(createState(readBytes(file('ISO-8859-1', ''))), typeText('é“😀'));
    expect(Buffer.from(writeBytes(doc)).toString('latin1')).toContain('<unittitle>é&#8220;&#128512;Papers');
  });
});

describe('after an edit', () => {
  test('the rest of a paragraph keeps its line breaks and references', () => {
    expect(edited('<odd><p>\n  Caf&#233; one\n  t|wo > &quot;\n  three\n</p></odd>', typeText('<&'))).toBe(
      '<odd><p>\n  Caf&#233; one\n  t&lt;&amp;|wo > &quot;\n  three\n</p></odd>',
    );
  });

  test('so does the text on both sides of a new tag', () => {
    expect(edited('<odd><p>a\n b |Ann| c\n d&#233;</p></odd>', tagSelection('persname'))).toBe(
      '<odd><p>a\n b <persname>|Ann|</persname> c\n d&#233;</p></odd>',
    );
  });

  test('a CDATA section stays one', () => {
    expect(edited('<odd><p><![CDATA[a <b>|]]></p></odd>', typeText('&'))).toBe('<odd><p><![CDATA[a <b>&|]]></p></odd>');
  });

  test('typed brackets cannot close a section that was never opened', () => {
    expect(edited('<odd><p>a|></p></odd>', typeText(']]'))).toContain('a]]|');
    expect(writeText(applyEdits(stateOf(findingAid('<odd><p>a|></p></odd>')), typeText(']]')).doc)).toContain(
      'a]]&gt;',
    );
  });

  test('other attributes keep their quotes and spacing', () => {
    expect(
      edited(
        "<odd\n type = 'a'\n id='b' ><p/></odd>",
        on('odd', (pos) => setAttribute(pos, 'id', 'R&D; "c"')),
      ),
    ).toBe('<odd\n type = \'a\'\n id="R&amp;D; &quot;c&quot;" ><p/></odd>');
  });

  test('new markup takes the indentation and line ends of its neighbors', () => {
    const lines = (...parts) => parts.join('\r\n');
    const start = ['<ead>', '\t<archdesc>', '\t\t<dsc>', '\t\t\t<c01 level="file"><did/></c01>'];
    const end = ['\t\t</dsc>', '\t</archdesc>', '</ead>'];
    const added = applyEdits(stateOf(lines(...start, ...end)), on('c01', addComponentAfter));
    const fresh = ['<c01 level="file">', '\t<did>', '\t\t<unittitle></unittitle>', '\t</did>', '</c01>'];
    expect(writeText(added.doc)).toBe(lines(...start, ...fresh.map((line) => `\t\t\t${line}`), ...end));
  });

  test('an indented component is indented in the file too', () => {
    const body = '\n<dsc>\n  <c>\n    <did/>\n  </c>\n  <c>\n    <did/>\n  </c>\n</dsc>';
    expect(edited(body, on('c', indentComponent, 1))).toMatch(
      /^\n<dsc>\n {2}<c>\n {4}<did\/>\n {4}<c>\n +<did\/>\n {4}<\/c>\n {2}<\/c>\n<\/dsc>$/,
    );
  });

  test('swapped notes leave the white space where it was', () => {
    expect(
      edited(
        '<odd><p>a</p>\n\n  <p>b|</p></odd>',
        on('p', (pos) => shiftNode(pos, -1), 1),
      ),
    ).toBe('<odd><p>b|</p>\n\n  <p>a</p></odd>');
  });

  test('new elements and link attributes use the prefixes of the file', () => {
    const xml =
      '<e:ead xmlns:e="urn:isbn:1-931666-22-9" xmlns:n="http://www.w3.org/1999/xlink"><e:archdesc><e:odd><e:p>|a|</e:p></e:odd></e:archdesc></e:ead>';
    const { doc } = applyEdits(stateOf(xml), tagSelection('extref'), pressEnter);
    expect(writeText(doc)).toContain('<e:p><e:extref n:type="simple"></e:extref></e:p><e:p></e:p>');
  });

  test('XLink is declared where a file lacks it', () => {
    const xml = '<ead xmlns="urn:isbn:1-931666-22-9"><archdesc><odd><p>|a|</p></odd></archdesc></ead>';
    expect(writeText(applyEdits(stateOf(xml), tagSelection('extref')).doc)).toContain(
      '<extref xmlns:xlink="http://www.w3.org/1999/xlink" xlink:type="simple">',
    );
  });
});

test.each([[['8790', '81e0', '8790']], [['81e0', '8790', '81e0']]])(
  'lines of one text keep their own bytes: %j',
  (codes) => {
    const lines = codes.map((code) => `\n<p>${Buffer.from(code, 'hex').toString('latin1')}</p>`).join('');
    const prolog = '<?xml version="1.0" encoding="Shift_JIS"?>';
    const bytes = Buffer.from(findingAid(`<odd>${lines}\n</odd>`, { prolog }), 'latin1');
    expect(Buffer.from(writeBytes(readBytes(bytes)))).toEqual(bytes);
  },
);
