<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
  <eadheader>
    <eadid><?fondly-prompt Three letters and five digits, such as hou00001?></eadid>
    <filedesc>
      <titlestmt>
        <titleproper><?fondly-prompt Creator. Title: A Guide?></titleproper>
      </titlestmt>
    </filedesc>
    <profiledesc>
      <creation><date><?fondly-prompt Date of encoding, as mm/dd/yyyy?></date></creation>
    </profiledesc>
  </eadheader>
  <frontmatter>
    <titlepage>
      <num><?fondly-prompt Collection number?></num>
      <titleproper><?fondly-prompt Creator. Title: A Guide?></titleproper>
      <author><?fondly-prompt Name of the repository at Harvard University?></author>
      <publisher>Harvard University</publisher>
      <p>© <date><?fondly-prompt Year of publication?></date> The President and Fellows of Harvard College</p>
    </titlepage>
  </frontmatter>
  <archdesc level="collection">
    <did>
      <repository><?fondly-prompt Name of the repository, Harvard University?></repository>
      <unitid><?fondly-prompt Collection number?></unitid>
      <unittitle><?fondly-prompt Title of the collection?></unittitle>
      <unitdate><?fondly-prompt Dates, such as 1901-1950?></unitdate>
      <origination><persname><?fondly-prompt Surname, given names, dates?></persname></origination>
      <physdesc><extent><?fondly-prompt Such as 3 linear feet?></extent></physdesc>
      <abstract><?fondly-prompt The collection in two or three sentences?></abstract>
    </did>
    <processinfo>
      <head>Processed by:</head>
      <p><?fondly-prompt Who processed the collection, and when?></p>
    </processinfo>
    <acqinfo>
      <head>Acquisition Information</head>
      <p><num><?fondly-prompt Accession number?></num></p>
      <p><persname role="donor"><?fondly-prompt Name of the donor?></persname></p>
      <p><date><?fondly-prompt Year or day of the accession?></date></p>
    </acqinfo>
    <accessrestrict>
      <head>Access Restrictions</head>
      <p><?fondly-prompt Restrictions on access, if there are any?></p>
    </accessrestrict>
    <userestrict>
      <head>Use Restrictions</head>
      <p><?fondly-prompt Restrictions on copying and publishing, if there are any?></p>
    </userestrict>
    <bioghist>
      <head>Biography</head>
      <p><?fondly-prompt The life or history of the creator?></p>
    </bioghist>
    <scopecontent>
      <head>Scope and Content Note</head>
      <p><?fondly-prompt What the collection holds, and what it is about?></p>
    </scopecontent>
    <dsc type="in-depth">
      <head>Container List</head>
      <c level="series">
        <did>
          <unittitle><?fondly-prompt Title of the first series?></unittitle>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
