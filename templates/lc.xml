<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
  <eadheader>
    <eadid><?fondly-prompt A code for this finding aid?></eadid>
    <filedesc>
      <titlestmt>
        <titleproper><?fondly-prompt Guide to the …?></titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="collection">
    <did>
      <head>Collection Summary</head>
      <unittitle label="Title" encodinganalog="245$a"><?fondly-prompt Title of the collection?> <unitdate label="Span Dates" type="inclusive" datechar="creation" encodinganalog="245$f"><?fondly-prompt Dates, such as 1901-1950?></unitdate></unittitle>
      <unitid><?fondly-prompt Collection number?></unitid>
      <origination label="Creator"><persname encodinganalog="100" source="LCNAF"><?fondly-prompt The name as the LC Name Authority File has it?></persname></origination>
      <physdesc label="Extent"><extent encodinganalog="300"><?fondly-prompt Such as 3 linear feet?></extent></physdesc>
      <langmaterial label="Language" encodinganalog="546">Collection material in <language encodinganalog="041"><?fondly-prompt Such as English?></language></langmaterial>
      <repository label="Repository" encodinganalog="852">
        <subarea><?fondly-prompt Division or reading room?></subarea> <corpname><?fondly-prompt Name of the institution?></corpname>
        <address>
          <addressline><?fondly-prompt City, and state or country?></addressline>
        </address>
      </repository>
      <abstract label="Abstract" encodinganalog="520$a"><?fondly-prompt The collection in two or three sentences?></abstract>
    </did>
    <bioghist encodinganalog="545">
      <head>Biographical Note</head>
      <p><?fondly-prompt The life or history of the creator?></p>
    </bioghist>
    <scopecontent encodinganalog="520">
      <head>Scope and Content Note</head>
      <p><?fondly-prompt What the collection holds, and what it is about?></p>
    </scopecontent>
  </archdesc>
</ead>
