import { expect, expectValid, test } from './app.ts';

// An invented finding aid.
const EAD3 = `<ead xmlns="http://ead3.archivists.org/schema/">
<control><recordid>m1</recordid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc></control>
<archdesc level="collection">
<did><unittitle>Tom Orr papers</unittitle>
<origination><persname relator="creator"><part>Orr</part><part>Tom</part></persname></origination>
<physdescstructured coverage="whole" physdescstructuredtype="spaceoccupied"><quantity>2</quantity><unittype>linear feet</unittype></physdescstructured></did>
<acqinfo><p>Given by <emph audience="internal">Ann Roe</emph>.</p></acqinfo>
</archdesc></ead>`;

test('EAD3 opens as a valid copy, with a report of what changed', async ({ app, page }) => {
  await app.open(EAD3);
  await expect(app.text).toContainText('Orr, Tom');
  await expect(app.text).toContainText('2 linear feet');
  await expect(page.getByRole('region', { name: 'About this file' })).toContainText('EAD3; please check 1 place.');
  await page.getByRole('button', { name: 'See the report' }).click();
  const report = app.dialog('Opening report');
  await expect(report).toContainText('The original stays as it is.');
  await expect(report).toContainText('the whole paragraph is now for staff only. line 7');
  await app.expectAccessible();
  expect((await app.take(report.getByRole('button', { name: 'Download the original' }))).bytes.toString()).toBe(EAD3);
  await report.getByRole('button', { name: 'Close' }).last().click();
  const xml = await app.xml();
  expectValid(xml);
  expect(xml).toContain('<p audience="internal">');
});
