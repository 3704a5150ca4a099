import { expect, test } from 'vitest';
import { spacedText } from '../description/spacing.ts';
import { complete } from '../document/large/work.ts';
import { findingAid, posOf, read } from '../testing/documents.ts';
import { FORMATS } from './formats.ts';

/** A finding aid in which the header, the collection and a series all have this title. */
function titled(title) {
  const unittitle = `<unittitle>${title}</unittitle>`;
  const places = '<container type="box">1</container><container type="folder">1</container>';
  return read(
    findingAid(`<dsc><c level="series"><did>${places}${unittitle}</did></c></dsc>`)
      .replace(/<unittitle>.*?<\/unittitle>/, unittitle)
      .replace(/(?<=<titleproper>).*?(?=<\/titleproper>)/, title.replaceAll('unitdate', 'date')),
  );
}

test.each([
  'Papers<unitdate>1898</unitdate>',
  'Papers etc.<unitdate>1898</unitdate>',
  'Papers (copies)<unitdate>1898</unitdate>',
  'Papers<unitdate>(1898)</unitdate>',
  'Volume 2<unitdate>1898</unitdate>',
  'Election of<unitdate>1898</unitdate>',
  'Papers<unitdate>1898</unitdate>and maps',
  '<unitdate>1898</unitdate>Papers',
  'Papers:<date>1898</date>',
  'Papers<emph><date>1898</date></emph>',
  'Papers<unitdate>1898</unitdate><unitdate>1901</unitdate>',
])('no output runs a title and its date together: %s', (title) => {
  for (const [name, { write }] of Object.entries(FORMATS)) {
    const text = complete(write(titled(title), {})).replace(/<\/?[ib]>|<controlfield.*/g, '');
    expect(text, name).toContain('1898');
    expect(text, name).not.toMatch(/[\w.:)]\(?1898|1898\w/);
  }
});

test.each(['the <date>1890</date>s', '<date>1890</date>-<date>1899</date>', '(<date>1890</date>)', 'H<emph>2</emph>O'])(
  'what belongs together stays together: %s',
  (words) => {
    const doc = read(findingAid(`<odd><p>${words}</p></odd>`));
    const line = doc.nodeAt(posOf(doc, 'p'));
    expect(spacedText(line)).toBe(line.textContent);
  },
);
