import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from './built-in.ts';
import { findingAid, read } from '../testing/documents.ts';
import { writeText } from '../xml/write.ts';
import { fixing } from '../validation/fixing.ts';
import { validate } from '../validation/validator.ts';

const collection = (body) => read(findingAid().replace('</archdesc>', `${body}</archdesc>`));
const file = (did, notes = '') => `<c01 level="file"><did>${did}</did>${notes}</c01>`;
const list = (...components) => `<dsc type="in-depth">${components.join('')}</dsc>`;
const box = (number) => `<container type="box">${number}</container>`;
const found = (doc, name) => validate(doc, builtInProfile('uma')).filter(({ rule }) => rule === `uma/${name}`);

test.each([
  ['acqinfo-once', '<acqinfo><p>A</p></acqinfo><acqinfo><p>B</p></acqinfo>', '<acqinfo><p>A</p><p>B</p></acqinfo>'],
  [
    'acqinfo-once',
    '<acqinfo><p>A</p></acqinfo><acqinfo audience="internal"><p>B</p></acqinfo>',
    '<acqinfo><acqinfo><p>A</p></acqinfo><acqinfo audience="internal"><p>B</p></acqinfo></acqinfo>',
  ],
  ['container-types-differ', list(file(box(1) + box(3))), `<did>${box('1, 3')}</did>`],
  [
    'component-abstract',
    list(file(`${box(1)}<abstract audience="internal">A</abstract>`)),
    '</did><scopecontent audience="internal"><p>A</p></scopecontent>',
  ],
  [
    'number-in-title',
    list(file('<unittitle>Series II: Maps</unittitle>')),
    '<unitid>Series II</unitid><unittitle>Maps</unittitle>',
  ],
  ['date-as-title', list(file('<unittitle>1901-1905</unittitle>')), '<unitdate>1901-1905</unitdate>'],
  ['extent-unit', list(file('<physdesc><extent unit="boxes">3</extent></physdesc>')), '>3 boxes<'],
  ['other-language-tagged', list(file('<langmaterial>In Welsh.</langmaterial>')), 'In <language>Welsh</language>.'],
])('the proposal of uma/%s for %s', (name, body, expected) => {
  const doc = collection(body);
  const fixed = complete(fixing(doc, found(doc, name)));
  expect(writeText(fixed).replace(/>\s+</g, '><')).toContain(expected);
  expect(found(fixed, name)).toEqual([]);
});

test('checks across components find their places in a long list', () => {
  const note = '<scopecontent><p>Same.</p></scopecontent>';
  const components = Array.from({ length: 600 }, (_, index) =>
    file(`${box(index + 1)}<unittitle>Maps</unittitle>`, index % 100 ? '' : note),
  );
  const doc = collection(note + list(...components));
  const textsOf = (name) => found(doc, name).map(({ pos }) => doc.nodeAt(pos).textContent);
  expect(textsOf('not-repeated-below')).toEqual(Array(6).fill('Same.'));
  expect(textsOf('boxes-joined').map((text) => parseInt(text))).toEqual(components.slice(1).map((_, at) => at + 2));
});
