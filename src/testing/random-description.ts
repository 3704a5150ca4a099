import { findingAid } from './documents.ts';

/** An invented, valid finding aid that states its facts in ways picked by chance. */
export function randomDescription({ pick, chance, below }) {
  let count = 0;
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join('');
  const attributes = (pools) =>
    Object.entries(pools)
      .map(([name, values]) => (chance(name === 'audience' ? 0.1 : 0.3) ? ` ${name}="${pick(values.split('|'))}"` : ''))
      .join('');
  const element = (name, pools, content) =>
    `<${name}${attributes({ ...pools, audience: 'internal|external' })}>${content}</${name}>`;
  const year = () => 1800 + count++;
  const date = () =>
    element(
      'unitdate',
      {
        type: 'inclusive|bulk',
        label: 'Bulk Dates|Dates|Broadcast|Digitized',
        datechar: 'creation|publication|digitized',
        certainty: 'approximate|inferred|ca.',
        encodinganalog: '245$f|245$g|date|260$c',
      },
      pick([
        `${year()}`,
        `${year()}-1990`,
        `circa ${year()}`,
        `${year()}?`,
        `${year()} (bulk)`,
        `${count++} B.C.`,
        `${year()}-`,
      ]),
    );
  const title = () => {
    const words = pick([
      'Letters',
      'Election of',
      'Room 12',
      'Roe, Ann, 1930-',
      'Maps (copies',
      'Diary, May',
      'Deeds.',
    ]);
    const dates = () =>
      pick([', ', ' ', ' (', ', ca. ', ' [']) +
      date() +
      pick(['', '', '?', ')', `-${date()}`, `, ${date()}`, ' again']);
    return element('unittitle', { label: 'Title|Working title', type: 'parallel' }, words + some(1, dates));
  };
  const name = () =>
    element(
      pick(['persname', 'corpname', 'famname']),
      {
        role: 'creator|collector|dnr|Photographer (pht)|subject|dpc|fiddler',
        encodinganalog: '100|700$a|600|711|contributor|subject|creator|100, 600, 700',
      },
      `Name ${count++}`,
    );
  const field = () =>
    pick([
      date,
      () =>
        element('origination', { label: 'Creator|Donor|source|Collector|Engraver|Told by' }, name() + some(1, name)),
      () =>
        element(
          'unitid',
          {
            type: 'accession|aspace_uri|call',
            label: 'Old number|Call no.',
            repositorycode: 'CA-OONL|US-DLC',
            encodinganalog: '541$e|099',
          },
          `MS ${count++}`,
        ),
      () =>
        element(
          'container',
          { type: 'box|folder|carton|box-folder', label: 'Folder|restricted' },
          pick(['1', '2/3', 'Folder 4']),
        ),
      () =>
        element(
          'physdesc',
          {},
          some(2, () => element('extent', { unit: 'slides|ft.', altrender: 'carrier' }, pick(['4', '2 boxes']))),
        ),
      () =>
        element(
          'langmaterial',
          {},
          element('language', { langcode: 'wel|fre', scriptcode: 'Latn|Cyrl' }, pick(['', 'Latin', 'Français'])),
        ),
    ])();
  const overview = () => title() + some(5, field);
  const terms = () =>
    element(
      'controlaccess',
      {},
      some(1, () => `<head>${pick(['Contributors', 'Subjects', 'Names', 'Donors'])}</head>`) + name() + some(2, name),
    );
  const paragraph = () =>
    element(
      'p',
      {},
      `Words ${count++} ${some(1, () => element('title', { altrender: 'normal' }, `Tides ${count++}`))}`,
    );
  const note = () =>
    pick([
      terms,
      () => element('controlaccess', {}, terms()),
      () =>
        element(
          'accessrestrict',
          {},
          paragraph() + some(2, () => `<legalstatus>Sealed ${count++}</legalstatus>${paragraph()}`),
        ),
      () => element(pick(['bioghist', 'acqinfo', 'odd']), { encodinganalog: '5451_|5410|590' }, paragraph()),
    ])();
  const component = () => element('c', { level: 'file|series' }, `<did>${overview()}</did>${some(1, note)}`);
  return findingAid(`${some(4, note)}<dsc>${some(3, component)}</dsc>`, { did: overview() });
}
