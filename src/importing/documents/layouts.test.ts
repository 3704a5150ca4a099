import { expect, test } from 'vitest';
import { brief } from '../../testing/recognized.ts';

// Whole invented finding aids in the layouts that archives use. A line that starts with ** is bold.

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
