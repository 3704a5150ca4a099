<?xml version="1.0" encoding="utf-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
  <eadheader langencoding="iso639-2b" scriptencoding="iso15924" relatedencoding="dc" repositoryencoding="iso15511" countryencoding="iso3166-1" dateencoding="iso8601">
    <eadid countrycode="US" encodinganalog="identifier"><?fondly-prompt Repository code and collection number, such as UU_MS608?></eadid>
    <filedesc>
      <titlestmt>
        <titleproper encodinganalog="title"><?fondly-prompt Register of the …?> <date era="ce" calendar="gregorian" encodinganalog="date"><?fondly-prompt Dates, such as 1901-1950?></date></titleproper>
        <titleproper type="filing" altrender="nodisplay"><?fondly-prompt Filing title: Surname (Given name) papers?></titleproper>
        <author encodinganalog="creator"><?fondly-prompt Who wrote the finding aid?></author>
        <sponsor encodinganalog="contributor"><?fondly-prompt Who gave outside funding; delete this if nobody did?></sponsor>
      </titlestmt>
      <publicationstmt>
        <publisher encodinganalog="publisher"><?fondly-prompt Who publishes the finding aid?></publisher>
        <address>
          <addressline><?fondly-prompt Street, city, state and ZIP code?></addressline>
        </address>
        <date era="ce" calendar="gregorian" encodinganalog="date"><?fondly-prompt Year of publication?></date>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <creation><?fondly-prompt Encoded by …?> <date era="ce" calendar="gregorian"><?fondly-prompt Date of encoding?></date></creation>
      <langusage>Finding aid written in <language encodinganalog="language" langcode="eng" scriptcode="Latn">English</language>.</langusage>
      <descrules>Finding aid based on <title render="italic">Describing Archives: A Content Standard</title>.</descrules>
    </profiledesc>
  </eadheader>
  <archdesc level="collection" type="inventory" relatedencoding="dc">
    <did>
      <repository><corpname encodinganalog="publisher"><?fondly-prompt Name of the repository?></corpname></repository>
      <unitid countrycode="US" encodinganalog="identifier"><?fondly-prompt Collection number?></unitid>
      <origination><persname rules="dacs" role="creator" encodinganalog="creator"><?fondly-prompt Surname, given names, dates?></persname></origination>
      <unittitle encodinganalog="title"><?fondly-prompt Title of the collection?></unittitle>
      <unitdate type="inclusive" datechar="creation" era="ce" calendar="gregorian" encodinganalog="date"><?fondly-prompt Dates, such as 1901-1950?></unitdate>
      <physdesc><extent encodinganalog="format"><?fondly-prompt Such as 3 linear feet?></extent></physdesc>
      <abstract encodinganalog="description"><?fondly-prompt The collection in two or three sentences?></abstract>
      <physloc><?fondly-prompt Where it is shelved?></physloc>
      <langmaterial><language encodinganalog="language"><?fondly-prompt Such as English?></language></langmaterial>
    </did>
    <bioghist encodinganalog="description">
      <head>Biographical Note</head>
      <p><?fondly-prompt The life or history of the creator?></p>
    </bioghist>
    <scopecontent encodinganalog="description">
      <p><?fondly-prompt What the collection holds, and what it is about?></p>
    </scopecontent>
    <arrangement encodinganalog="description">
      <p><?fondly-prompt The series, and the order within them?></p>
    </arrangement>
    <altformavail encodinganalog="relation">
      <p><?fondly-prompt Any microfilm or digital copies?></p>
    </altformavail>
    <accessrestrict encodinganalog="rights">
      <p><?fondly-prompt Who may see the material?></p>
    </accessrestrict>
    <userestrict encodinganalog="rights">
      <p><?fondly-prompt Copyright and other limits on use?></p>
    </userestrict>
    <prefercite>
      <p><?fondly-prompt How readers should cite the material?></p>
    </prefercite>
    <custodhist>
      <p><?fondly-prompt Who held it before it came to you?></p>
    </custodhist>
    <acqinfo>
      <p><?fondly-prompt From whom and when it was acquired?></p>
    </acqinfo>
    <processinfo>
      <p><?fondly-prompt Who processed it, and when?></p>
    </processinfo>
    <separatedmaterial>
      <p><?fondly-prompt Anything that was moved elsewhere?></p>
    </separatedmaterial>
    <otherfindaid>
      <p><?fondly-prompt Any other lists or indexes of it?></p>
    </otherfindaid>
    <relatedmaterial encodinganalog="relation">
      <p><?fondly-prompt Other collections that bear on it?></p>
    </relatedmaterial>
    <controlaccess>
      <controlaccess>
        <persname rules="dacs" role="subject" encodinganalog="subject"><?fondly-prompt A person whom the collection is about, other than its creator; delete this if there is none?></persname>
      </controlaccess>
      <controlaccess>
        <corpname rules="dacs" role="subject" encodinganalog="subject"><?fondly-prompt An organization that it is about; delete this if there is none?></corpname>
      </controlaccess>
      <controlaccess>
        <geogname source="lcsh" role="subject" encodinganalog="coverage"><?fondly-prompt A place that it is about, as a Library of Congress heading?></geogname>
      </controlaccess>
      <controlaccess>
        <subject source="lcsh" encodinganalog="subject"><?fondly-prompt A Library of Congress subject heading?></subject>
      </controlaccess>
      <controlaccess>
        <subject source="umabroad" altrender="nodisplay"><?fondly-prompt A broad UMA browsing term?></subject>
        <subject source="umanarrow" altrender="nodisplay"><?fondly-prompt A narrow UMA browsing term?></subject>
      </controlaccess>
      <controlaccess>
        <genreform source="aat" encodinganalog="type"><?fondly-prompt A genre, such as Diaries?></genreform>
      </controlaccess>
    </controlaccess>
  </archdesc>
</ead>
