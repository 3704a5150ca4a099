import { expect, test } from 'vitest';
import { complete } from '../document/large/work.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { FORMATS } from '../publish/formats.ts';
import { bodyOf, findingAid, read } from '../testing/documents.ts';
import { fixed } from '../testing/fixing.ts';
import { writeText } from '../xml/write.ts';
import { CLEAN_UPS } from './clean-ups.ts';

const pageOf = (xml) => complete(FORMATS.html.write(read(xml), {}));

test.each([
  [
    '<acqinfo type="internal"><p>Vault</p></acqinfo>',
    '<!-- Removed type: internal --><acqinfo audience="internal"><p>Vault</p></acqinfo>',
  ],
  [
    '<odd><p label="Staff only">Vault</p></odd>',
    '<odd><!-- Removed label: Staff only --><p audience="internal">Vault</p></odd>',
  ],
  [
    '<note><head>Staff only</head><p>Vault</p></note>',
    '<note audience="internal"><p altrender="head">Staff only</p><p>Vault</p></note>',
  ],
  [
    '<organization type="internal"><p>Vault</p></organization>',
    '<!-- Removed type: internal --><arrangement audience="internal"><p>Vault</p></arrangement>',
  ],
  [
    '<odd altrender="nodisplay"><p>a</p><acqinfo><p>Vault</p></acqinfo></odd>',
    '<odd altrender="nodisplay"><p>a</p></odd><acqinfo altrender="nodisplay"><p>Vault</p></acqinfo>',
  ],
  [
    '<note><head altrender="nodisplay">Vault</head><p>a</p></note>',
    '<note><p altrender="nodisplay">Vault</p><p>a</p></note>',
  ],
  [
    '<odd><list><item><p altrender="nodisplay">Vault</p></item></list></odd>',
    '<odd><list><item><note altrender="nodisplay"><p altrender="nodisplay">Vault</p></note></item></list></odd>',
  ],
  ['<did altrender="nodisplay"><physloc>Vault</physloc></did>', '<physloc altrender="nodisplay">Vault</physloc></did>'],
])('a repair keeps hidden what was hidden in %s', (given, expected) => {
  const xml = findingAid(given);
  expect(fixed(xml).replace(/>\s+</g, '><')).toContain(expected);
  expect(pageOf(xml)).not.toContain('Vault');
  expect(pageOf(fixed(xml))).not.toContain('Vault');
  expect(pageOf(fixed(xml))).toContain('Overview');
});

test.each([
  '<odd><p>See <physloc type="internal">Vault</physloc> here.</p></odd>',
  '<odd><p>See <own altrender="nodisplay">Vault</own> here.</p></odd>',
])('a tag that alone hides its words stays, though it is not valid: %s', (given) => {
  expect(bodyOf(fixed(findingAid(given)))).toBe(given);
});

test.each([
  ['split-title-dates', '<unittitle altrender="nodisplay">Letters, 1901</unittitle>', 'altrender="nodisplay">1901<'],
  [
    'split-box-folder',
    '<container type="box-folder" altrender="nodisplay">1/2</container>',
    '<container type="folder" altrender="nodisplay">2<',
  ],
])('%s hides both halves of a field that is not displayed', (name, did, expected) => {
  const { doc } = complete(CLEAN_UPS[name].run(read(findingAid('', { did })), builtInProfile('ead2002')));
  expect(writeText(doc)).toContain(expected);
});
