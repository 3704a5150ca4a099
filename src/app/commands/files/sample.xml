<?xml version="1.0" encoding="UTF-8"?>
<!-- A sample for Fondly. The mill, the people, the places and the repository are all invented. -->
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
  <eadheader>
    <eadid countrycode="US" mainagencycode="US-XxMta">hale-mill</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Guide to the Hale Mill records</titleproper>
        <subtitle>An invented sample</subtitle>
        <author>Archive staff</author>
      </titlestmt>
      <publicationstmt>
        <publisher>Mill Town Archive</publisher>
        <address>
          <addressline>1 Weir Lane</addressline>
          <addressline>Mill Town</addressline>
        </address>
        <date normal="2024">2024</date>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage><language langcode="eng" scriptcode="Latn">English</language></langusage>
      <descrules>Describing Archives: A Content Standard</descrules>
    </profiledesc>
  </eadheader>
  <archdesc level="collection">
    <did>
      <unittitle>Hale Mill records</unittitle>
      <unitdate type="inclusive" normal="1871/1956">1871-1956</unitdate>
      <unitid countrycode="US" repositorycode="US-XxMta">MS 42</unitid>
      <origination><corpname>Hale Woolen Mill</corpname></origination>
      <physdesc><extent>2.5 linear feet</extent></physdesc>
      <repository><corpname>Mill Town Archive</corpname></repository>
      <langmaterial><language langcode="eng">English</language></langmaterial>
      <abstract>Accounts, letters, pattern books and photographs of a family woolen mill. This is a sample: the mill, its people and the archive are invented.</abstract>
    </did>
    <bioghist>
      <head>History of the mill</head>
      <p><persname>Josiah Hale</persname> founded the mill on the <geogname>River Tarn</geogname> in <date normal="1871">1871</date>. At its height it employed two hundred people and wove tweeds and blankets. His niece <persname>Ann Roe</persname> kept the books for forty years and ran the business after his death.</p>
      <chronlist>
        <chronitem>
          <date normal="1871">1871</date>
          <event><persname>Josiah Hale</persname> buys a disused corn mill and installs twelve looms.</event>
        </chronitem>
        <chronitem>
          <date normal="1898">1898</date>
          <event>Steam replaces the water wheel.</event>
        </chronitem>
        <chronitem>
          <date normal="1912">1912</date>
          <event>The weavers strike for eleven weeks and win a common piece rate.</event>
        </chronitem>
        <chronitem>
          <date normal="1927">1927</date>
          <event>A flood destroys the dye house and part of the records.</event>
        </chronitem>
        <chronitem>
          <date normal="1956">1956</date>
          <event>The mill closes.</event>
        </chronitem>
      </chronlist>
    </bioghist>
    <scopecontent>
      <head>Scope and content</head>
      <p>The records cover the whole life of the business. The accounts are nearly complete, and show what was bought, what was woven and what each hand was paid. The letters are fullest for the strike of 1912 and for the army contracts of the First World War.</p>
      <p>Little survives from the dye house. The only copy known of the catalog <title render="italic">Warmth from the Valley</title> is with the <ref xlink:type="simple" target="patterns">pattern books</ref>.</p>
    </scopecontent>
    <arrangement>
      <head>Arrangement</head>
      <p>The records are in three series.</p>
      <list type="ordered">
        <item><ref xlink:type="simple" target="accounts">Accounts</ref>, 1871-1954</item>
        <item><ref xlink:type="simple" target="letters">Correspondence</ref>, 1874-1956</item>
        <item><ref xlink:type="simple" target="patterns">Patterns and photographs</ref>, circa 1880-1950</item>
      </list>
    </arrangement>
    <accessrestrict>
      <head>Conditions of access</head>
      <p>Open for research, except for the sick club register.</p>
    </accessrestrict>
    <userestrict>
      <head>Conditions of use</head>
      <p>Ask the archive before you publish any photograph.</p>
    </userestrict>
    <acqinfo>
      <head>Acquisition</head>
      <p>Given by the <famname>Hale family</famname> in 1987.</p>
      <p audience="internal">The family may still hold the minute books. Ask again when the house is sold.</p>
    </acqinfo>
    <altformavail>
      <head>Copies available</head>
      <p>The early accounts are on microfilm.</p>
      <table>
        <tgroup cols="3">
          <thead>
            <row>
              <entry>Reel</entry>
              <entry>Contents</entry>
              <entry>Dates</entry>
            </row>
          </thead>
          <tbody>
            <row>
              <entry>1</entry>
              <entry>General ledgers</entry>
              <entry>1871-1910</entry>
            </row>
            <row>
              <entry>2</entry>
              <entry>Wage books</entry>
              <entry>1888-1920</entry>
            </row>
          </tbody>
        </tgroup>
      </table>
    </altformavail>
    <prefercite>
      <head>Preferred citation</head>
      <p>[Item], Hale Mill records, MS 42, Mill Town Archive.</p>
    </prefercite>
    <controlaccess>
      <head>Names and subjects</head>
      <persname source="local">Hale, Josiah, 1838-1909</persname>
      <persname source="local">Roe, Ann, 1852-1931</persname>
      <subject source="local">Woolen mills</subject>
      <subject source="local">Strikes and lockouts--Textile industry</subject>
      <genreform source="local">Ledgers</genreform>
      <genreform source="local">Pattern books</genreform>
    </controlaccess>
    <dsc type="combined">
      <head>Contents</head>
      <c01 id="accounts" level="series">
        <did>
          <unitid>Series 1</unitid>
          <unittitle>Accounts</unittitle>
          <unitdate normal="1871/1954">1871-1954</unitdate>
          <physdesc><extent>2 boxes</extent></physdesc>
        </did>
        <scopecontent>
          <p>Ledgers, day books and wage books. Those up to 1919 were kept by <persname>Ann Roe</persname>, whose marginal notes record the height of the river and the price of fleece.</p>
        </scopecontent>
        <c02 level="subseries">
          <did>
            <unittitle>Ledgers and day books</unittitle>
            <unitdate normal="1871/1954">1871-1954</unitdate>
          </did>
          <c03 level="file">
            <did>
              <container type="box">1</container>
              <container type="folder">1</container>
              <unittitle>General ledger</unittitle>
              <unitdate normal="1871/1889">1871-1889</unitdate>
            </did>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">1</container>
              <container type="folder">2</container>
              <unittitle>General ledger</unittitle>
              <unitdate normal="1890/1910">1890-1910</unitdate>
            </did>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">1</container>
              <container type="folder">3</container>
              <unittitle>General ledger</unittitle>
              <unitdate normal="1911/1954">1911-1954</unitdate>
            </did>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">1</container>
              <container type="folder">4</container>
              <unittitle>Day book</unittitle>
              <unitdate normal="1902/1910">1902-1910</unitdate>
            </did>
            <phystech>
              <p>Stained by the flood of 1927. Handle with a book support.</p>
            </phystech>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">1</container>
              <container type="folder">5</container>
              <unittitle>Wool purchases</unittitle>
              <unitdate normal="1884/1931">1884-1931</unitdate>
            </did>
          </c03>
        </c02>
        <c02 level="subseries">
          <did>
            <unittitle>Wages</unittitle>
            <unitdate normal="1888/1954">1888-1954</unitdate>
          </did>
          <c03 level="file">
            <did>
              <container type="box">2</container>
              <container type="folder">1</container>
              <unittitle>Wage book, carding and spinning</unittitle>
              <unitdate normal="1888/1912">1888-1912</unitdate>
            </did>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">2</container>
              <container type="folder">2</container>
              <unittitle>Wage book, weaving shed</unittitle>
              <unitdate normal="1888/1920">1888-1920</unitdate>
            </did>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">2</container>
              <container type="folder">3</container>
              <unittitle>Piece rates</unittitle>
              <unitdate normal="1912">1912</unitdate>
            </did>
          </c03>
          <c03 level="file">
            <did>
              <container type="box">2</container>
              <container type="folder">4</container>
              <unittitle>Sick club register</unittitle>
              <unitdate normal="1921/1954">1921-1954</unitdate>
            </did>
            <accessrestrict>
              <p>Closed until 2030, because it holds medical details.</p>
            </accessrestrict>
          </c03>
        </c02>
      </c01>
      <c01 id="letters" level="series">
        <did>
          <unitid>Series 2</unitid>
          <unittitle>Correspondence</unittitle>
          <unitdate normal="1874/1956">1874-1956</unitdate>
          <physdesc><extent>1 box</extent></physdesc>
        </did>
        <scopecontent>
          <p>Letters from wool brokers, dye makers and customers, with copies of replies from 1898.</p>
        </scopecontent>
        <arrangement>
          <p>By correspondent, then by date.</p>
        </arrangement>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">1</container>
            <unittitle>Brokers, A-L</unittitle>
            <unitdate normal="1874/1930">1874-1930</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">2</container>
            <unittitle>Brokers, M-Z</unittitle>
            <unitdate normal="1876/1928">1876-1928</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">3</container>
            <unittitle><corpname>Tarn Dye Works</corpname></unittitle>
            <unitdate normal="1891/1940">1891-1940</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">4</container>
            <unittitle>Strike committee</unittitle>
            <unitdate normal="1912-03/1912-06">1912 March-June</unitdate>
          </did>
          <scopecontent>
            <p>Includes the weavers’ petition, with 143 signatures.</p>
          </scopecontent>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">5</container>
            <unittitle>Army blanket contracts</unittitle>
            <unitdate normal="1915/1918">1915-1918</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">6</container>
            <unittitle>Flood insurance claim</unittitle>
            <unitdate normal="1927/1929">1927-1929</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">3</container>
            <container type="folder">7</container>
            <unittitle>Sale of the mill</unittitle>
            <unitdate normal="1955/1956">1955-1956</unitdate>
          </did>
        </c02>
      </c01>
      <c01 id="patterns" level="series">
        <did>
          <unitid>Series 3</unitid>
          <unittitle>Patterns and photographs</unittitle>
          <unitdate normal="1880/1950">circa 1880-1950</unitdate>
          <physdesc><extent>1 box</extent></physdesc>
        </did>
        <scopecontent>
          <p>Pattern books with cloth samples, and views of the mill and its workers.</p>
        </scopecontent>
        <c02 level="file">
          <did>
            <container type="box">4</container>
            <container type="folder">1</container>
            <unittitle>Pattern book, tweeds</unittitle>
            <unitdate normal="1880">circa 1880</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">4</container>
            <container type="folder">2</container>
            <unittitle>Pattern book, blankets</unittitle>
            <unitdate normal="1905/1922">1905-1922</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">4</container>
            <container type="folder">3</container>
            <unittitle>Trade catalog, <title render="italic">Warmth from the Valley</title></unittitle>
            <unitdate normal="1934">1934</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">4</container>
            <container type="folder">4</container>
            <unittitle>Weaving shed and workers</unittitle>
            <unitdate normal="1920/1929">1920s</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">4</container>
            <container type="folder">5</container>
            <unittitle>The mill in flood</unittitle>
            <unitdate normal="1927-11-04">1927 November 4</unitdate>
          </did>
        </c02>
        <c02 level="file">
          <did>
            <container type="box">4</container>
            <container type="folder">6</container>
            <unittitle>Works outings</unittitle>
            <unitdate>undated</unitdate>
          </did>
        </c02>
      </c01>
    </dsc>
  </archdesc>
</ead>
