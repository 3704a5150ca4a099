import { strFromU8, unzipSync } from 'fflate';
import { findingAid } from '../src/testing/documents.ts';
import { expect, test } from './app.ts';

const EAD3 =
  '<ead><control><recordid>m1</recordid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc></control>' +
  '<archdesc level="collection"><did><unittitle>Mill papers</unittitle></did></archdesc></ead>';

test('a folder is fixed in order, with its entity files, its EAD3 and a house profile', async ({ app, page }) => {
  await app.openBody('');
  await page.getByRole('button', { name: 'Profile:' }).click();
  const rules = { type: { at: 'container', attribute: 'type', values: ['box'] } };
  const profile = JSON.stringify({ format: 1, id: 'mill', name: 'Mill', rules });
  await app.give(page.getByRole('menuitem', { name: 'Load a house profile' }), 'mill.json', profile);
  await expect(page.getByRole('button', { name: 'Profile:' })).toContainText('Mill');

  const row = '<c><did><container>1</container></did></c>';
  const files = {
    'a.xml': findingAid(`<dsc>${row.repeat(5000)}</dsc>`),
    'b.xml': `<!DOCTYPE ead [<!ENTITY hours SYSTEM "hours.ent">]>${findingAid('<odd>&hours;</odd>')}`,
    'c.xml': EAD3,
    'd.xml': findingAid(''),
    'hours.ent': '<p>Open on Mondays.</p>',
  };
  await page
    .getByLabel('Open finding aid')
    .setInputFiles(
      Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/xml', buffer: Buffer.from(text) })),
    );
  const dialog = app.dialog('Check and fix');
  await dialog.getByLabel('Guideline').selectOption('Mill');
  await dialog.getByLabel('EAD with').selectOption('A namespace');
  await expect(dialog.getByRole('status')).toContainText('0 for a person', { timeout: 60_000 });
  await expect(dialog.getByRole('cell').getByRole('button')).toHaveText(['a.xml', 'b.xml', 'c.xml', 'd.xml']);
  const zip = unzipSync((await app.take(dialog.getByRole('button', { name: 'Download all' }))).bytes);
  expect(strFromU8(zip['a.xml']).match(/<container type="box">/g)).toHaveLength(5000);
  expect(strFromU8(zip['b.xml'])).toContain('<p>Open on Mondays.</p>');
  expect(strFromU8(zip['c.xml'])).toContain('<eadid>m1</eadid>');
});
