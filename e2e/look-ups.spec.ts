// No test here reaches a service: every request that leaves the app's own address is fulfilled or aborted by a route.

import type { Page, Request, Route } from '@playwright/test';
import { inventedReply, wordsOfRequest } from '../src/testing/authorities.ts';
import { findingAid } from '../src/testing/documents.ts';
import { anotherTab, App, test as base, expect, expectValid } from './app.ts';

const SERVICES = [
  'https://id.loc.gov/authorities/names/suggest2',
  'https://id.loc.gov/authorities/subjects/suggest2',
  'https://id.loc.gov/authorities/genreForms/suggest2',
  'https://fast.oclc.org/fastsuggest',
  'https://vocab.getty.edu/sparql.xml',
];

const fulfill = (route: Route, body: string, status = 200) =>
  route.fulfill({ body, status, headers: { 'access-control-allow-origin': '*' } });

class Services {
  readonly requests: Request[] = [];
  answer = (route: Route): unknown => fulfill(route, inventedReply(route.request().url()));

  get words() {
    return [...new Set(this.requests.map((request) => wordsOfRequest(request.url()).toLowerCase()))];
  }
}

const test = base.extend<{ services: Services }>({
  services: [
    async ({ context }, use) => {
      const services = new Services();
      const isService = (request: Request) => SERVICES.includes(request.url().split('?')[0]);
      await context.route(
        ({ hostname }) => hostname !== '127.0.0.1',
        (route) => {
          services.requests.push(route.request());
          return isService(route.request()) ? services.answer(route) : route.abort();
        },
      );
      await use(services);
      expect(services.requests.filter((request) => !isService(request))).toEqual([]);
    },
    { auto: true },
  ],
  app: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const hit = (page: Page, name: string) => page.getByRole('option', { name }).first();
const turnOn = (page: Page) => button(page, 'Turn on look-ups').click();

async function openTurnedOn(app: App, xml: string) {
  await app.open(xml);
  await app.fromMenu('Authority look-ups');
  await turnOn(app.page);
  await button(app.page, 'Close').click();
  await expect(app.text).toBeFocused();
}

test('the policy allows the five services and nothing else', async ({ page }) => {
  await page.goto('./');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(/connect-src ([^;]*)/.exec(policy)[1].split(' ')).toEqual(SERVICES);
});

test('nothing is sent until look-ups are turned on, or after they are turned off', async ({
  app,
  page,
  context,
  services,
}) => {
  await context.addCookies([{ name: 'visitor', value: '1', url: 'https://id.loc.gov', sameSite: 'None' }]);
  await app.open(findingAid());
  await button(page, 'Access points…').click();
  await page.getByLabel('New access point').fill('Spinning');
  await button(page, 'Search authority files…').click();
  await expect(app.dialog('Turn on')).toContainText('the search words, and nothing else');
  await app.expectAccessible();
  await button(page, 'Not now').click();
  await button(page, 'Add').click();
  await button(page, 'Search authority files…').click();
  await turnOn(page);
  await expect(page.getByRole('combobox', { name: 'New access point' })).toBeFocused();
  await page.keyboard.insertText('wool');
  await expect(app.dialog('Access points')).toContainText('Showing');
  expect(services.words).toEqual(['wool']);
  for (const request of services.requests) {
    const { cookie, referer } = await request.allHeaders();
    expect([request.method(), cookie, referer || undefined]).toEqual(['GET', undefined, undefined]);
  }

  const other = await anotherTab(context, './');
  await other.open(findingAid());
  await other.fromMenu('Authority look-ups');
  await button(other.page, 'Turn off look-ups').click();
  await expect(button(page, 'Search authority files…')).toBeVisible();
  await page.getByLabel('New access point').fill('Carding');
  await button(page, 'Add').click();
  expect(services.words).toEqual(['wool']);
});

test('a new access point is chosen by keyboard, and loses its number when retyped', async ({ app, page }) => {
  await openTurnedOn(app, findingAid());
  await button(page, 'Access points…').click();
  await page.getByRole('combobox', { name: 'New access point' }).fill('miriam hale');
  await expect(app.dialog('Access points')).toContainText('Showing');
  await expect(hit(page, 'Hale, Miriam, 1871-1950')).toContainText('Weavers, Diarists');
  await app.expectAccessible();
  await app.press('ArrowDown', 'Enter');
  await page.keyboard.insertText('dyes');
  await hit(page, 'Wool <img src=x onerror=alert(1)> & dyes').click();
  await page.keyboard.insertText('wool industry');
  await expect(hit(page, 'Wool industry')).toBeVisible();
  await app.press('Enter');

  const person = page.getByLabel('Person', { exact: true });
  await person.fill('Hale, Martha');
  await expect(page.getByLabel('Authority number of Hale, Martha')).toHaveValue('');
  await expect(button(page, 'Keep the number')).toBeVisible();
  await person.fill('Hale, Miriam, 1871-1950');
  await button(page, 'Done').click();
  const xml = await app.xml();
  expect(xml).toMatch(/<persname source="lcnaf" authfilenumber="\S+n00000001">Hale, Miriam, 1871-1950</);
  expect(xml).toContain('>Wool &lt;img src=x onerror=alert(1)&gt; &amp; dyes</subject><subject>wool industry<');
  expectValid(xml);
});

test('the text, the form and the list each look up their names', async ({ app, page }) => {
  const list = '<dsc><c01><did><unittitle>Ledger</unittitle><origination>Hale Woolen</origination></did></c01></dsc>';
  await openTurnedOn(app, findingAid(`<odd><p>By <persname>Mim Hale</persname></p></odd>${list}`));
  await app.text.getByText('Mim Hale').click();
  await app.settle();
  await app.press('ControlOrMeta+Shift+l');
  await hit(page, 'Used for “Hale, Mim, 1871-1950”').click();
  await expect(page.getByRole('group', { name: 'What will change' })).toContainText('Normalized form: Hale, Miriam');
  await app.expectAccessible();
  await app.press('Enter');
  await expect(app.text).toBeFocused();
  await app.type('xy');
  await button(page, 'Keep the number').click();
  await expect(app.text).toContainText('xy');

  await button(page, 'Look up…').click();
  await page.getByLabel('Search words').fill('wool industry');
  await expect(hit(page, 'cannot stand here')).toBeDisabled();
  await page.getByLabel('Search words').fill('hale family');
  await button(page, 'LCSH').click();
  await hit(page, 'Hale family').click();
  await button(page, 'Use this heading').click();

  await app.view('List');
  await expect(page.locator('.cell-input')).toBeFocused();
  await app.command('Look up the creator');
  await hit(page, 'Hale Woolen Mill').dblclick();
  await expect(page.getByRole('status', { name: 'Notices' })).toContainText('from LCNAF');
  await expect(page.locator('.cell-input')).toBeFocused();
  const xml = await app.xml();
  expect(xml).toMatch(/By <persname normal="Hale, Miriam, 1871-1950" source="lcnaf" authfilenumber="\S+">Mim/);
  expect(xml).toMatch(/<origination><famname source="lcsh" authfilenumber="\S+">Hale family</);
  expect(xml).toMatch(/<origination><corpname source="lcnaf" authfilenumber="\S+">Hale Woolen Mill \(/);

  await button(page, 'Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Creator' }).click();
  await app.press('Escape');
  await page.getByRole('gridcell', { name: 'Hale Woolen Mill' }).click();
  await app.type('Acme');
  await app.press('Tab');
  await expect(button(page, 'Keep the number')).toBeVisible();
  expect(await app.xml()).toContain('<origination><corpname>Acme<');
  expectValid(xml);
});

test('words for staff are sent only on request, and typing waits for a pause', async ({ app, page, services }) => {
  const terms = '<subject audience="internal">Weavers</subject>';
  await page.clock.install();
  await openTurnedOn(app, findingAid(`<controlaccess>${terms}</controlaccess>`));
  await button(page, 'Access points…').click();
  await button(page, 'Look up Weavers').click();
  await expect(app.dialog('Look up a heading')).toContainText('nothing is sent unless you ask');
  await page.clock.runFor(5000);
  expect(services.words).toEqual([]);
  await button(page, 'Send these words').click();
  await expect(hit(page, 'Weavers')).toBeVisible();
  await page.getByLabel('Search words').fill('Secret');
  await page.clock.runFor(5000);
  await app.press('Escape');

  await page.getByLabel('New access point').focus();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await page.keyboard.type('diaries');
  await page.clock.resume();
  await expect(hit(page, 'Diaries')).toBeVisible();
  expect(services.words).toEqual(['weavers', 'diaries']);
});

test('each failure is told, a stale request is canceled, and typing by hand still works', async ({
  app,
  page,
  context,
  services,
}) => {
  await page.clock.install();
  await openTurnedOn(app, findingAid());
  await button(page, 'Access points…').click();
  const field = page.getByRole('combobox', { name: 'New access point' });
  const status = app.dialog('Access points').getByRole('status');
  services.answer = () => {};
  await field.fill('first');
  await expect.poll(() => services.requests.length).toBe(5);
  services.answer = (route) => {
    const address = route.request().url();
    if (address.includes('/names/')) return route.abort();
    if (address.includes('/subjects/')) return fulfill(route, '', 503);
    if (address.includes('/genreForms/')) return fulfill(route, inventedReply(address));
    return address.includes('fastsuggest') ? fulfill(route, '<html>') : undefined;
  };
  await field.fill('second');
  await expect.poll(() => services.requests.slice(0, 5).every((request) => request.failure())).toBe(true);
  await expect(status).toHaveText('Searching AAT…');
  await page.clock.fastForward(20_000);
  await expect(status).toHaveText(
    'Nothing was found in LCGFT. LCSH refused the search. LCNAF could not be reached. FAST sent an answer that Fondly cannot read. AAT took too long to answer. Add takes the term as you typed it.',
  );
  await context.setOffline(true);
  await button(page, 'Try again').click();
  await expect(status).toContainText('This computer is offline');
  await app.press('Enter');
  await expect(page.getByLabel('Subject', { exact: true })).toHaveValue('second');
});

for (const colorScheme of ['light', 'dark'] as const)
  test(`a pass proposes matches, and leaves a namesake to the user, in ${colorScheme}`, async ({
    app,
    page,
    services,
  }) => {
    const terms =
      '<persname>Roe, Ann</persname><subject>Wool trade</subject><subject audience="internal">Weavers</subject><genreform>Diaries</genreform>';
    const xml = findingAid(`<controlaccess>${terms}</controlaccess>`);
    await page.emulateMedia({ colorScheme });
    await app.open(xml);
    await app.fromMenu('Authority look-ups');
    await turnOn(page);
    await expect(page.getByRole('row', { name: 'For staff only' })).toContainText('1');
    await app.expectAccessible();
    await button(page, 'Look them up').click();
    await expect(app.dialog('Matches')).toContainText('A match was found for 2 of 3 access points.');
    expect(services.words).toEqual(['roe, ann', 'wool trade', 'diaries']);
    await app.expectAccessible();
    await hit(page, 'Genre or form: Diaries').click();
    await button(page, 'Apply to 1 place').click();

    await expect(hit(page, 'Roe, Ann')).toContainText('without dates it could be someone else’s');
    await app.expectAccessible();
    await app.press('Enter');
    await expect(app.dialog('Look up a heading')).toContainText('Showing 1 heading.');
    await app.press('ArrowDown');
    await app.expectAccessible();
    await app.press('Enter');
    await expect(app.dialog('Left for you')).toContainText('That leaves 1 access point.');
    await button(page, 'Done').click();
    expect(await app.body()).toMatch(
      /n00000003">Roe, Ann<.*sh00000001">Wool industry<.*<subject audience="internal">Weavers<.*<genreform>Diaries</,
    );
    await button(page, 'Undo').click();
    await button(page, 'Undo').click();
    expect(await app.xml()).toBe(xml);
  });
