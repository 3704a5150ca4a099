import { expect, test } from 'vitest';
import { brief } from '../../../testing/recognized.ts';

// Inventories that are ordered by codes, numbers, dates or indents. A line that starts with ** is bold.

test('a catalog with reference codes', () => {
  expect(
    brief(`
Records of the Weir Navigation
Reference: D/WN
Covering dates: 1790-1948

Administrative history
The company was formed by an act of 1790.

D/WN/1      Minutes
D/WN/1/1    Committee minute book        1790-1820
            Includes a list of the first proprietors.
D/WN/1/2    Committee minute book        1821-1850
D/WN/2      Plans
D/WN/2/1    Lock at Hale
            c.1800`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Records of the Weir Navigation)
    unitdate(1790-1948)
    unitid(D/WN)
    bioghist(head(Administrative history) p(The company was formed by an act of 1790.))
    series #D/WN/1 Minutes
      file #D/WN/1/1 Committee minute book @1790-1820 scopecontent(p(Includes a list of the first proprietors.))
      file #D/WN/1/2 Committee minute book @1821-1850
    series #D/WN/2 Plans
      file #D/WN/2/1 Lock at Hale @c.1800
    "
  `);
});

test('a catalog of labeled records', () => {
  expect(
    brief(`
Roe Family Papers

Catalogue
Reference: ROE/1
Title: Deeds
Date: 1700-1800

Reference: ROE/1/1
Title: Lease of the mill
Date: 3 May 1701
Extent: 1 item
Description: Sealed by both parties.`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Roe Family Papers)
    series #ROE/1 Deeds @1700-1800
      file #ROE/1/1 Lease of the mill @3 May 1701 physdesc(extent(1 item)) scopecontent(head(Description) p(Sealed by both parties.))
    "
  `);
});

test('dates first', () => {
  expect(
    brief(`
Tom Reed Letters

Chronology
1880    Born in Quarry Town.
1901-1905    At sea.

Item List
Box 1
1901 May 3     Letter to Ann
1902           Letter from the harbor master
undated        Envelope`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Tom Reed Letters)
    bioghist(head(Chronology) chronlist(chronitem(date(1880) event(Born in Quarry Town.)) chronitem(date(1901-1905) event(At sea.))))
    file box:1 Letter to Ann @1901 May 3
    file box:1 Letter from the harbor master @1902
    file box:1 Envelope @undated
    "
  `);
});

test('an outline with decimal numbers', () => {
  expect(
    brief(`
Weir Parish Records

Inventory
1. Vestry
1.1 Minutes, 1800-1850
1.2 Accounts
1.2.1 Poor rate, 1810
2. School
2.1 Log book, 1870`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Weir Parish Records)
    series #1 Vestry
      file #1.1 Minutes @1800-1850
      subseries #1.2 Accounts
        file #1.2.1 Poor rate @1810
    series #2 School
      file #2.1 Log book @1870
    "
  `);
});

test('a bare list of dated titles', () => {
  expect(
    brief(`
Ann Roe Papers

Diaries, 1901-1905
Letters, 1910
    From Tom, 1910
Recipes
Photographs, undated`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Ann Roe Papers)
    file Diaries @1901-1905
    file Letters @1910
      file From Tom @1910
    file Recipes
    file Photographs @undated
    "
  `);
});
