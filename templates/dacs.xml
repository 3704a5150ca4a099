<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
  <eadheader>
    <eadid><?fondly-prompt A code for this finding aid?></eadid>
    <filedesc>
      <titlestmt>
        <titleproper><?fondly-prompt Guide to the …?></titleproper>
        <author><?fondly-prompt Who wrote the finding aid?></author>
      </titlestmt>
      <publicationstmt>
        <publisher><?fondly-prompt Who publishes the finding aid?></publisher>
        <address>
          <addressline><?fondly-prompt Street, city, state and ZIP code?></addressline>
        </address>
        <date><?fondly-prompt Year of publication?></date>
        <p><?fondly-prompt The terms on which others may reuse this description?></p>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <descrules>Describing Archives: A Content Standard</descrules>
    </profiledesc>
  </eadheader>
  <archdesc level="collection">
    <did>
      <unittitle><?fondly-prompt Title of the collection?></unittitle>
      <unitdate><?fondly-prompt Dates, such as 1901-1950?></unitdate>
      <unitid><?fondly-prompt Collection number?></unitid>
      <origination><persname><?fondly-prompt Surname, given names, dates?></persname></origination>
      <physdesc><extent><?fondly-prompt Such as 3 linear feet?></extent></physdesc>
      <repository><corpname><?fondly-prompt Name of the repository?></corpname></repository>
      <langmaterial><language><?fondly-prompt Such as English?></language></langmaterial>
    </did>
    <scopecontent>
      <p><?fondly-prompt What the collection holds, and what it is about?></p>
    </scopecontent>
    <accessrestrict>
      <p><?fondly-prompt Who may see the material?></p>
    </accessrestrict>
  </archdesc>
</ead>
