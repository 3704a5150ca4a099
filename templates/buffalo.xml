<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE ead PUBLIC "+//ISBN 1-931666-00-8//DTD ead.dtd (Encoded Archival Description (EAD) Version 2002)//EN" "../shared/ead/ead.dtd">
<ead>
  <eadheader audience="external" countryencoding="iso3166-1" dateencoding="iso8601" langencoding="iso639-2b" repositoryencoding="iso15511" relatedencoding="DC" scriptencoding="iso15924">
    <eadid countrycode="US"><?fondly-prompt The name of the file, such as ubmu12_1.xml?></eadid>
    <filedesc>
      <titlestmt>
        <titleproper encodinganalog="title"><?fondly-prompt Finding Aid for the …,?> <date era="ce" calendar="gregorian" type="inclusive" encodinganalog="date"><?fondly-prompt Dates, such as 1901-1950?></date></titleproper>
        <titleproper type="filing" altrender="nodisplay"><?fondly-prompt Filing title: Surname (Given name) Papers?></titleproper>
        <author encodinganalog="contributor"><?fondly-prompt Finding aid prepared by …?></author>
      </titlestmt>
      <publicationstmt>
        <publisher encodinganalog="publisher"><?fondly-prompt Who publishes the finding aid?></publisher>
        <address>
          <addressline><?fondly-prompt Street, city and ZIP code?></addressline>
        </address>
        <p>© <date encodinganalog="date"><?fondly-prompt Year of publication?></date> <corpname><?fondly-prompt Who holds the copyright in the finding aid?></corpname>. All rights reserved.</p>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <creation><?fondly-prompt Who encoded the finding aid, and when?></creation>
      <langusage>Finding aid written in <language langcode="eng" encodinganalog="language">English.</language></langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="collection" type="inventory" relatedencoding="MARC21">
    <did>
      <head>Collection Overview</head>
      <unittitle label="Title" encodinganalog="245$a"><?fondly-prompt Title of the collection?> <unitdate label="Dates" type="inclusive" datechar="creation" era="ce" calendar="gregorian" encodinganalog="245$f"><?fondly-prompt Dates, such as 1901-1950?></unitdate></unittitle>
      <unitid countrycode="US" encodinganalog="099"><?fondly-prompt Collection number?></unitid>
      <origination label="Creator"><persname rules="dacs" role="creator" encodinganalog="100"><?fondly-prompt Surname, given names, dates?></persname></origination>
      <physdesc label="Extent"><extent encodinganalog="300"><?fondly-prompt Such as 3 linear feet?></extent></physdesc>
      <langmaterial label="Language of Material" encodinganalog="546">Collection material in <language encodinganalog="041"><?fondly-prompt Such as English?></language></langmaterial>
      <repository label="Repository" encodinganalog="852"><corpname><?fondly-prompt Name of the repository?></corpname></repository>
      <abstract label="Abstract" encodinganalog="520"><?fondly-prompt The collection in two or three sentences?></abstract>
    </did>
    <descgrp type="userinfo">
      <head>Information for Users</head>
      <prefercite encodinganalog="524">
        <head>Preferred Citation</head>
        <p><?fondly-prompt How readers should cite the material?></p>
      </prefercite>
      <accessrestrict encodinganalog="506">
        <head>Terms of Access and Use</head>
        <p><?fondly-prompt Who may see the material?></p>
      </accessrestrict>
      <userestrict encodinganalog="540">
        <head>Copyright</head>
        <p><?fondly-prompt Copyright and other limits on use?></p>
      </userestrict>
    </descgrp>
    <descgrp type="admininfo">
      <head>Administrative Information</head>
      <acqinfo encodinganalog="541">
        <head>Acquisition Information</head>
        <p><?fondly-prompt From whom and when it was acquired?></p>
      </acqinfo>
      <processinfo encodinganalog="583">
        <head>Processing Information</head>
        <p><?fondly-prompt Who processed it, and when?></p>
      </processinfo>
    </descgrp>
    <bioghist encodinganalog="545">
      <head>Biographical Note</head>
      <p><?fondly-prompt The life or history of the creator?></p>
    </bioghist>
    <scopecontent encodinganalog="520">
      <head>Scope and Content Note</head>
      <p><?fondly-prompt What the collection holds, and what it is about?></p>
    </scopecontent>
    <arrangement encodinganalog="351">
      <head>Arrangement</head>
      <p><?fondly-prompt The series, and the order within them?></p>
    </arrangement>
    <dsc type="combined">
      <head>Container List</head>
      <c01 level="series">
        <did>
          <unittitle><?fondly-prompt Title of the first series?></unittitle>
        </did>
      </c01>
    </dsc>
    <controlaccess>
      <head>Search Terms</head>
      <note>
        <p>These terms index the collection in the library catalog.</p>
      </note>
      <controlaccess>
        <head>Contributors</head>
        <persname rules="dacs" role="creator" encodinganalog="100"><?fondly-prompt The creator again, in the same form?></persname>
      </controlaccess>
      <controlaccess>
        <head>Subjects</head>
        <subject source="lcsh" encodinganalog="650"><?fondly-prompt A Library of Congress subject heading?></subject>
      </controlaccess>
      <controlaccess>
        <head>Genres</head>
        <genreform source="aat" encodinganalog="655"><?fondly-prompt A genre, such as Diaries?></genreform>
      </controlaccess>
    </controlaccess>
  </archdesc>
</ead>
