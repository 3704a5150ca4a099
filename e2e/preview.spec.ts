import { expect, test } from './app.ts';

const BODY =
  '<odd><p>The mill by the <emph>old</emph> mill race.</p><p audience="internal">Paid</p></odd><dsc>' +
  '<c level="file"><did><unittitle>Deeds<unitdate>1898</unitdate></unittitle><container type="box">7</container></did>' +
  '<accessrestrict><p>Closed until 2090.</p></accessrestrict></c>' +
  '<c level="file" audience="internal"><did><unittitle>Salaries</unittitle></did></c></dsc>';

/** Clicks just inside the first letter of the last `words` in the preview. */
async function clickAt(page, words) {
  await expect(page.locator('.reading')).toContainText(words);
  const { x, y } = await page.locator('.reading').evaluate((reading, sought) => {
    const walker = document.createTreeWalker(reading, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (walker.nextNode()) {
      const at = walker.currentNode.textContent.lastIndexOf(sought);
      if (at < 0) continue;
      range.setStart(walker.currentNode, at);
      range.setEnd(walker.currentNode, at + 1);
    }
    range.startContainer.parentElement.scrollIntoView({ block: 'center' });
    const { left, top, height } = range.getBoundingClientRect();
    return { x: left + 1, y: top + height / 2 };
  }, words);
  await page.mouse.click(x, y);
}

test('a click in the preview puts the cursor at that very word', async ({ app, page }) => {
  await app.openBody(BODY);
  for (const [words, typed] of [
    ['mill', 'saw'],
    ['Closed', 'All '],
    ['98', '-18'],
    ['7', '1'],
  ]) {
    await app.view('Preview');
    await clickAt(page, words);
    await expect(app.text).toBeFocused();
    await app.type(typed);
  }
  const body = await app.body();
  for (const edited of ['</emph> sawmill race', '<p>All Closed', '>18-1898<', '>17</container>'])
    expect(body).toContain(edited);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the preview marks what is restricted and what is left out, in ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.openBody(BODY);
    await app.view('Preview');
    const preview = page.getByRole('main', { name: 'Preview' });
    await expect(preview).toContainText('Deeds, 1898');
    await expect(preview.getByRole('img', { name: 'Restricted' })).toHaveCount(1);
    await expect(preview.getByRole('button', { name: 'Staff only' })).toHaveText([/Paragraph/, /File/]);
    await expect(preview).not.toContainText(/Paid|Salaries/);
    await app.expectAccessible();
    await preview.getByRole('button', { name: 'Staff only: File' }).press('Enter');
    await expect(app.text).toContainText('Salaries');
  });
}
