import { expect, test } from 'vitest';
import { kindName } from '../../../document/describe.ts';
import { complete } from '../../../document/large/work.ts';
import { writingPage } from '../../../publish/page/page.ts';
import { findingAid, posOf, read } from '../../../testing/documents.ts';
import { positionOfClick } from './clicked-word.ts';
import { openingOf, previewing } from './preview-page.ts';

/** The text of the first `name` in `body`, with a bar where a click at the bar in `shown` lands. */
function landing(body, name, shown, isOnContainer = false) {
  const doc = read(findingAid(body));
  const pos = posOf(doc, name);
  const node = doc.nodeAt(pos);
  const at = positionOfClick(
    { node, pos },
    { text: shown.replace('|', ''), offset: shown.indexOf('|'), isOnContainer },
  );
  return at && `${doc.textBetween(pos, at, '/')}|${doc.textBetween(at, pos + node.nodeSize, '/')}`;
}

const ROW =
  '<dsc><c><did><unittitle>File 1</unittitle><unitdate>1901</unitdate><container type="box">1</container>' +
  '<container type="folder">1</container><physloc>Annex</physloc></did></c></dsc>';

test('a click lands on its own one of several equal words, past what readers do not see', () => {
  const body = '<odd><p>the mill, <emph audience="internal">the mill, </emph>the <emph>mill</emph> race</p></odd>';
  expect(landing(body, 'p', 'the mill, the  mi|ll  race')).toBe('the mill, the mill, the mi|ll race');
  expect(landing(body, 'p', 'the mill|, the  mill  race')).toBe('the mill|, the mill, the mill race');
});

test('the parts of a row are found in whatever order the page has them', () => {
  expect(landing(ROW, 'c', '1 1 File 1, 19|01 Location: Annex')).toBe('File 1/19|01/1/1/Annex');
  expect(landing(ROW, 'c', '1 1 File |1, 1901 Location: Annex')).toBe('File |1/1901/1/1/Annex');
  expect(landing(ROW, 'c', '1 |1 File 1, 1901 Location: Annex', true)).toMatch(/^File 1\/1901\/1\/\|1/);
});

test('a label that the page supplies is nowhere in the finding aid', () => {
  expect(landing(ROW, 'c', '1 1 File 1, 1901 Locatio|n: Annex')).toBeUndefined();
});

const withStaffParts = (staff) =>
  read(
    findingAid(
      `<odd><p>Open</p>${staff('p', 'Paid')}</odd>${staff('acqinfo', '<p>Paid</p>')}<bioghist><p>Life</p></bioghist>` +
        `<dsc><c level="series"><did><unittitle>Deeds</unittitle></did></c>${staff('c', '<did><unittitle>Paid</unittitle></did>')}` +
        '<c level="series"><did><unittitle>Maps</unittitle></did></c></dsc>',
    ),
  );
const marked = withStaffParts((tag, content) => `<${tag} audience="internal">${content}</${tag}>`);

test('the preview knows where staff-only parts were left out', () => {
  const { blocks, leftOut } = complete(previewing(marked, {}));
  const places = [...leftOut].map(([index, parts]) => [
    blocks[index].entry.title,
    parts.map(({ node }) => kindName(node)),
  ]);
  expect(places).toEqual([
    ['General note', ['Paragraph', expect.stringMatching(/cquisition/)]],
    ['Deeds', ['Component']],
  ]);
});

test('the published page is the very same with staff-only parts as without them', () => {
  expect(complete(writingPage(marked))).toBe(complete(writingPage(withStaffParts(() => ''))));
});

test('the opening of a long finding aid is the start of its whole page', () => {
  const row = (index) => `<c><did><unittitle>${'Letters '.repeat(40)}${index}</unittitle></did></c>`;
  const doc = read(findingAid(`<dsc>${Array.from({ length: 1000 }, (_, index) => row(index)).join('')}</dsc>`));
  const htmlOf = ({ blocks }) => blocks.map(({ html }) => html());
  const opening = htmlOf(openingOf(doc, {}));
  expect(opening.length).toBeGreaterThan(50);
  expect(opening).toEqual(htmlOf(complete(previewing(doc, {}))).slice(0, opening.length));
});
