// Catalog records for tests. All are invented.

export const LEADER = '=LDR  00000npcaa2200000 i 4500';

/** A record with much of what catalogs hold, in MarcEdit's text form. */
export const VALE_PAPERS = String.raw`${LEADER}
=001  ocm00000001
=008  990304i19011950xx\\\\\\\\\\\\\\\\\\eng\d
=035  \\$a(OCoLC)1
=040  \\$aXxU$beng$eappm$cXxU
=041  0\$aengfre
=099  \\$aMS$a608
=100  1\$aVal{acute}e, Ida M.$q(Ida Mae),$d1880-1961,$ecollector.
=245  10$aIda Val{eacute} papers$h[manuscript],$f1901-1950$g(bulk 1920-1930).
=246  3\$aMill school papers
=300  \\$a3$flinear ft.$a(6$fboxes) :$bill. ;$c28 cm
=351  \\$aOrganized into two series;$bchronological within each.
=500  \\$aTitle supplied by the cataloger.
=506  1\$3Diaries$aClosed until 2031.
=520  3\$aLetters and diaries of an invented teacher.
=520  2\$aLetters, diaries and lesson plans.
=520  2\$aSome photographs show the mill school.
=541  0\$cPurchase;$aOtto Weir;$d1987;$h{dollar}4,000.
=541  \\$cGift of$aAnn Roe,$b1 Weir Road;$d1990.
=545  0\$aIda Val{eacute} taught at the mill school.
=546  \\$aMostly in English; some letters in French.
=561  0\$aHeld by a nephew, who disputes the sale.
=583  1\$aProcessed$c2001$xMold in box 4.
=590  \\$aAsk the curator first.
=600  10$aRoe, Ann,$d1931-$vCorrespondence.
=600  30$aWeir family.
=610  20$aHale Mill Co.$bSchool.
=611  20$aWool Congress$n(3rd :$d1921 :$cQuarry Town)
=630  00$aMill gazette.
=650  \0$aTeachers$zOhio$xHistory$y20th century.$0http://id.example.org/sh1
=651  \0$aQuarry Town (Ohio)
=655  \7$aDiaries.$2aat
=656  \7$aTeachers.$2lcsh
=700  1\$aWeir, Otto,$cJr.,$ephotographer.$4pht
=700  1\$aHale, T. J.
=710  2\$aHale Bros.,$ecreator.
=852  \\$aQuarry Town Library,$bSpecial Collections,$e2 Mill Lane$xVault key 7
=856  42$3Finding aid$uhttps://example.org/ms608
=856  41$3Selected letters$uhttps://example.org/ms608/letters
=949  \\$aload 12
`;

/** The words of that record that readers must never see. */
export const VALE_SECRETS = /Purchase|4,000|Weir Road|nephew|Mold|curator|Vault/;

/** The fields of a text in MarcEdit's form without mnemonics, each as its tag and the rest. */
const linesOf = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => [line.slice(1, 4), line.slice(6).replaceAll('\\', ' ')]);

/** The same record in ISO 2709. With `latin1`, each character of the text stands for one byte. */
export function asBinary(text, encoding = 'utf8') {
  const [[, leader], ...fields] = linesOf(text);
  const contents = fields.map(([, rest]) => Buffer.from(`${rest.replace(/(?<!\x1B)\$/g, '\x1F')}\x1E`, encoding));
  const digits = (number, count) => String(number).padStart(count, '0');
  let directory = '';
  let start = 0;
  for (const [index, { length }] of contents.entries()) {
    directory += fields[index][0] + digits(length, 4) + digits(start, 5);
    start += length;
  }
  const base = 24 + directory.length + 1;
  const head = digits(base + start + 1, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return Buffer.concat([Buffer.from(`${head}${directory}\x1E`), ...contents, Buffer.from('\x1D')]);
}

/** The same record as a MARCXML element, with `prefix` before each name. */
export function asMarcXml(text, prefix = '') {
  const element = (name, attributes, content) => `<${prefix}${name}${attributes}>${content}</${prefix}${name}>`;
  const fields = linesOf(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')).map(([tag, rest]) => {
    if (tag === 'LDR') return element('leader', '', rest);
    if (tag < '010') return element('controlfield', ` tag="${tag}"`, rest);
    const [indicators, ...parts] = rest.split('$');
    const subfields = parts.map((part) => element('subfield', ` code="${part[0]}"`, part.slice(1)));
    return element('datafield', ` tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}"`, subfields.join(''));
  });
  return element('record', '', `\n${fields.join('\n')}\n`);
}
