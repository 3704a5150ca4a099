import { expect, test } from 'vitest';
import { outline, recognized, sketch } from '../../testing/recognized.ts';

// Invented finding aids in the layouts that archives use. A line that starts with ** is bold.

function brief(text) {
  const { header, overview, notes, components } = recognized(text);
  const said = Object.entries(header).flatMap(([name, value]) => (value?.length ? `${name}: ${value}` : []));
  return `\n${[...said, ...[...overview, ...notes].map(sketch), ...outline(components)].join('\n')}\n`;
}

test('a university guide, with series described before they are listed', () => {
  expect(
    brief(`
Guide to the Ida Vale Papers, 1901-1950
MS 212
Processed by Tom Reed
Weir College Archives
12 Mill Road
March 2004

DESCRIPTIVE SUMMARY
Creator: Vale, Ida, 1880-1950
Dates: 1901-1950 (bulk 1920-1930)
Extent: 2 linear feet
Language: English and French
Shelf mark: Vault B

BIOGRAPHICAL NOTE
Ida Vale was a botanist.

ARRANGEMENT
The papers are in two series:
Series I: Letters
Series II: Notebooks

SERIES DESCRIPTION
Series I: Letters, 1901-1950
This series contains letters from growers.
Series II: Notebooks
The notebooks are arranged by county.

CONTAINER LIST
Series I: Letters
Subseries A: Family
Box 1
Folder 1: Ann Vale, 1901-1910
Folder 2: Election of 1904
Subseries B: Growers
Folders 3-4: Biography, undated
Series II: Notebooks
Box 2
Folder 1: Ferns, ca. 1920

RELATED MATERIALS
Her herbarium is at the town museum.`),
  ).toMatchInlineSnapshot(`
    "
    title: Guide to the Ida Vale Papers, 1901-1950
    author: Processed by Tom Reed
    publisher: Weir College Archives
    date: March 2004
    address: 12 Mill Road
    unittitle(Ida Vale Papers)
    unitdate(1901-1950)
    unitdate.bulk(bulk 1920-1930)
    unitid(MS 212)
    origination(Vale, Ida, 1880-1950)
    physdesc(extent(2 linear feet))
    langmaterial(language(English) and language(French))
    repository(Weir College Archives)
    odd.to-review(head(Shelf mark) p(Vault B))
    bioghist(head(BIOGRAPHICAL NOTE) p(Ida Vale was a botanist.))
    arrangement(head(ARRANGEMENT) p(The papers are in two series:) p(Series I: Letters) p(Series II: Notebooks))
    relatedmaterial(head(RELATED MATERIALS) p(Her herbarium is at the town museum.))
    series #Series I Letters @1901-1950 scopecontent(p(This series contains letters from growers.))
      subseries #Subseries A Family
        file box:1 folder:1 Ann Vale @1901-1910
        file box:1 folder:2 Election of 1904
      subseries #Subseries B Growers
        file box:1 folder:3-4 Biography @undated
    series #Series II Notebooks scopecontent(p(The notebooks are arranged by county.))
      file box:2 folder:1 Ferns @ca. 1920
    "
  `);
});

test('a historical society, with a title for each box', () => {
  expect(
    brief(`
Quarry Town Historical Society
Hale Mill Records
Collection 88

History
The mill was built in 1840.

Box 1: Minutes
  Folder 1. Directors, 1840-1860
  Folder 2. Owners, 1861
Box 2: Ledgers, 1850-1900
Box 3: Plans
  Folder 1. Wheel house`),
  ).toMatchInlineSnapshot(`
    "
    publisher: Quarry Town Historical Society
    unittitle(Hale Mill Records)
    unitid(Collection 88)
    repository(Quarry Town Historical Society)
    bioghist(head(History) p(The mill was built in 1840.))
    file box:1 Minutes
      file box:1 folder:1 Directors @1840-1860
      file box:1 folder:2 Owners @1861
    file box:2 Ledgers @1850-1900
    file box:3 Plans
      file box:3 folder:1 Wheel house
    "
  `);
});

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

test('box and folder named on every line', () => {
  expect(
    brief(`
Tom Reed Collection

Correspondence
Box 1, Folder 1: Letters from Ann, 1920-1925
Box 1, Folder 2: Letters to June May, 1926
Photographs
Box 2, Folders 1-3: Harbor views, 1930s
Oversize Box 3, Folder 1: Panorama`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Tom Reed Collection)
    series Correspondence
      file box:1 folder:1 Letters from Ann @1920-1925
      file box:1 folder:2 Letters to June May, 1926
    series Photographs
      file box:2 folder:1-3 Harbor views @1930s
      file box:Oversize 3 folder:1 Panorama
    "
  `);
});

test('abbreviated containers', () => {
  expect(
    brief(`
Ann Roe papers

Collection Contents
Series I. Writings, 1950-1970
b. 1, f. 1-2    Poems              1950
b. 1 f. 3       Stories            1960-1970
b. 2            Printing blocks    n.d.`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Ann Roe papers)
    series #Series I Writings @1950-1970
      file box:1 folder:1-2 Poems @1950
      file box:1 folder:3 Stories @1960-1970
      file box:2 Printing blocks @n.d.
    "
  `);
});

test('box and folder in the last columns, under heads', () => {
  expect(
    brief(`
Weir Choir Records

Title                          Dates         Box    Folder
**Programs
Spring concerts                1950-1960     1      1
Winter concerts                1955                 2
**Scores
Anthems                                      2      1-4
Title                          Dates         Box    Folder
**Scores (continued)
Carols                         undated       2      5`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Weir Choir Records)
    series Programs
      file box:1 folder:1 Spring concerts @1950-1960
      file box:1 folder:2 Winter concerts @1955
    series Scores
      file box:2 folder:1-4 Anthems
      file box:2 folder:5 Carols @undated
    "
  `);
});

test('box and folder in columns without heads', () => {
  expect(
    brief(`
Weir Choir Records

Folder List
1    1    Bylaws, 1950
     2    Minutes, 1950-1960
2    1    Rosters`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Weir Choir Records)
    file box:1 folder:1 Bylaws @1950
    file box:1 folder:2 Minutes @1950-1960
    file box:2 folder:1 Rosters
    "
  `);
});

test('containers in parentheses after the title', () => {
  expect(
    brief(`
Ida Vale Papers

I. Personal
  A. Diaries
    Travel diary, 1910 (Box 1, Folder 1)
    Garden diary, 1911 (Box 1, Folder 2)
  B. Letters
    From Ann (Box 1, Folder 3)
II. Work
    Lectures [Box 2]`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Ida Vale Papers)
    series #I Personal
      subseries #A Diaries
        file box:1 folder:1 Travel diary @1910
        file box:1 folder:2 Garden diary @1911
      subseries #B Letters
        file box:1 folder:3 From Ann
    series #II Work
      file box:2 Lectures
    "
  `);
});

test("a collection management system's printout", () => {
  expect(
    brief(`
Hale Mill records
MC.014

Table of Contents
Summary Information ........................ 3
Scope and Contents ......................... 3
Collection Inventory ....................... 4

**Summary Information
Repository:     Weir College Archives
Title:          Hale Mill records
ID:             MC.014
Date [inclusive]:   1840-1900
Physical Description:   2 Linear Feet
^ Return to Table of Contents

**Scope and Contents
The records are those of a flour mill.

**Administrative Information
**Conditions Governing Access
Open for research.

**Controlled Access Headings
• Flour mills -- History
• Hale family

**Collection Inventory
**Minutes, 1840-1900
Physical Description: 1 Linear Feet
Scope and Contents
The minutes are complete.
Title/Description                       Instances
Directors, 1840-1860                    box 1     folder 1
Owners, 1861-1900                       box 1     folder 2
Conditions Governing Access:
Too fragile to handle.
**Plans
Title/Description                       Instances
Wheel house, 1850                       map-case 2`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Hale Mill records)
    unitdate(1840-1900)
    unitid(MC.014)
    physdesc(extent(2 Linear Feet))
    repository(Weir College Archives)
    scopecontent(head(Scope and Contents) p(The records are those of a flour mill.))
    accessrestrict(head(Conditions Governing Access) p(Open for research.))
    controlaccess(head(Controlled Access Headings) famname(Hale family) list.simple(item(Flour mills -- History)))
    series Minutes @1840-1900 physdesc(extent(1 Linear Feet)) scopecontent(head(Scope and Contents) p(The minutes are complete.))
      file box:1 folder:1 Directors @1840-1860
      file box:1 folder:2 Owners @1861-1900 accessrestrict(head(Conditions Governing Access) p(Too fragile to handle.))
    series Plans
      file map-case:2 Wheel house @1850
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

test('typed lines that wrap, with box and folder as a pair', () => {
  expect(
    brief(`
                     Harbor Pilots Association Records

SCOPE AND CONTENT

The records were kept by the secretary of the association, and they
show how pilots were licensed, paid and sent out to ships. Boxes 1
and 2 hold the minutes.

Box:Folder   Contents
1:1          Minutes of the committee on licenses and the training of
             apprentices, 1901-1910
1:2-3        Rates
2:1          Wrecks, 1905`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Harbor Pilots Association Records)
    scopecontent(head(SCOPE AND CONTENT) p(The records were kept by the secretary of the association, and they show how pilots were licensed, paid and sent out to ships. Boxes 1 and 2 hold the minutes.))
    file box:1 folder:1 Minutes of the committee on licenses and the training of apprentices @1901-1910
    file box:1 folder:2-3 Rates
    file box:2 folder:1 Wrecks @1905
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

test('a French inventory', () => {
  expect(
    brief(`
Fonds du moulin de Hale

Dates extrêmes : 1840-1900
Importance matérielle : 2 cartons

Historique du producteur
Le moulin est construit en 1840.

Conditions d’accès
Libre.

Répertoire numérique
12 J 1     Statuts. 1840
12 J 2     Registres des délibérations. 1840-1900
12 J 3     Plans. s.d.`),
  ).toMatchInlineSnapshot(`
    "
    unittitle(Fonds du moulin de Hale)
    unitdate(1840-1900)
    physdesc(extent(2 cartons))
    bioghist(head(Historique du producteur) p(Le moulin est construit en 1840.))
    accessrestrict(head(Conditions d’accès) p(Libre.))
    file #12 J 1 Statuts. @1840
    file #12 J 2 Registres des délibérations. @1840-1900
    file #12 J 3 Plans. @s.d.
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

test('a spreadsheet pasted with tabs', () => {
  expect(
    brief(`
Box\tFolder\tTitle\tDate\tStaff notes
1\t1\tBylaws and articles of incorporation\t1950\tDonor is difficult
1\t2\tMinutes\t1951-1960
2\t1\t1984 campaign`),
  ).toMatchInlineSnapshot(`
    "
    file box:1 folder:1 Bylaws and articles of incorporation @1950 odd.internal(head(Staff notes) p(Donor is difficult))
    file box:1 folder:2 Minutes @1951-1960
    file box:2 folder:1 1984 campaign
    "
  `);
});
