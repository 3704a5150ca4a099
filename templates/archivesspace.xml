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
      <unittitle><?fondly-prompt Title of the collection?></unittitle>
      <unitdate><?fondly-prompt Dates, such as 1901-1950?></unitdate>
      <unitid><?fondly-prompt Collection number?></unitid>
      <physdesc><extent><?fondly-prompt Such as 3 linear feet?></extent></physdesc>
    </did>
    <scopecontent>
      <p><?fondly-prompt What the collection holds, and what it is about?></p>
    </scopecontent>
  </archdesc>
</ead>
