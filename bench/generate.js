const SERIES_SIZE = 500;
const FOLDERS_IN_BOX = 25;
const KINDS = ['Letters to', 'Accounts with', 'Orders from', 'Minutes about', 'Photographs of', 'Plans for'];
const PARTIES = ['the dye works', 'wool brokers', 'the weaving shed', 'the canal company', 'the sick club'];

function folder(tag, index, indent) {
  const year = 1870 + (index % 80);
  return [
    `<${tag} level="file">`,
    '  <did>',
    `    <container type="box">${1 + Math.floor(index / FOLDERS_IN_BOX)}</container>`,
    `    <container type="folder">${1 + (index % FOLDERS_IN_BOX)}</container>`,
    `    <unittitle>${KINDS[index % KINDS.length]} ${PARTIES[index % PARTIES.length]}, no. ${index + 1}</unittitle>`,
    `    <unitdate normal="${year}/${year + 3}">${year}-${year + 3}</unitdate>`,
    '  </did>',
    `</${tag}>`,
  ]
    .map((line) => `${indent}${line}\n`)
    .join('');
}

function series(first, size) {
  const folders = Array.from({ length: size - 1 }, (_, index) => folder('c02', first + index, '        '));
  const did = `<did><unittitle>Series ${1 + first / SERIES_SIZE}</unittitle></did>`;
  return `      <c01 level="series">\n        ${did}\n${folders.join('')}      </c01>\n`;
}

/** An invented, valid finding aid of `count` components, in series or as one `flat` list. */
export function generate(count, flat) {
  const components = flat
    ? Array.from({ length: count }, (_, index) => folder('c01', index, '      '))
    : Array.from({ length: Math.ceil(count / SERIES_SIZE) }, (_, index) =>
        series(index * SERIES_SIZE, Math.min(SERIES_SIZE, count - index * SERIES_SIZE)),
      );
  return `<?xml version="1.0" encoding="UTF-8"?>
<ead>
  <eadheader>
    <eadid>invented</eadid>
    <filedesc><titlestmt><titleproper>Guide to invented records</titleproper></titlestmt></filedesc>
  </eadheader>
  <archdesc level="collection">
    <did>
      <unittitle>Invented records</unittitle>
      <unitdate normal="1870/1952">1870-1952</unitdate>
    </did>
    <dsc type="combined">
${components.join('')}    </dsc>
  </archdesc>
</ead>
`;
}
