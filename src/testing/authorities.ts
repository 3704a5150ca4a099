// Stand-ins for the authority services. Every record here is invented, numbers included.

import { Client } from '../authorities/client.ts';

const record = (token, marcKey, more = {}) => ({ token, marcKey, more });

const RECORDS = {
  names: [
    record('n00000001', '1001 $aHale, Miriam,$d1871-1950', {
      variantLabels: ['Hale, Mim, 1871-1950'],
      birthplaces: ['Millbrook (Utah)'],
      birthdates: ['1871'],
      occupations: ['Weavers', 'Diarists'],
      sources: ['found : Her A weaver’s year, 1921: title page (Miriam Hale)'],
    }),
    record('n00000002', '1001 $aHale, Miriam,$d1958-', { occupations: ['Chemists'] }),
    record('n00000003', '1001 $aRoe, Ann'),
    record('n00000004', '1102 $aHale Woolen Mill (Millbrook, Utah)'),
    record('n00000005', '151  $aMillbrook (Utah)'),
    record('n00000006', '1112 $aWool Growers’ Congress'),
    record('n00000007', '1102 $aFirst Wool Church'),
    record('n00000008', '1001 $aHale, Miriam,$d1871-1950.$tWeaver’s year'),
    record('n00000009', '151  $aArcadia'),
    record('n00000010', '151  $aArcadia (Republic)'),
    record('n00000011', '1001 $aDoe, John,$d1900-', { collections: ['collection_NamesUndifferentiated'] }),
  ],
  subjects: [
    record('sh00000001', '150  $aWool industry', { variantLabels: ['Wool trade'], broaders: ['Textile industry'] }),
    record('sh00000002', '150  $aWool industry$xHistory'),
    record('sh00000003', '1003 $aHale family'),
    record('sh00000004', '150  $aWeavers'),
    record('sh00000005', '151  $aHale Creek (Utah)'),
    record('sh00000006', '150  $aWool <img src=x onerror=alert(1)> & dyes'),
  ],
  genreForms: [record('gf00000001', '155  $aDiaries', { variantLabels: ['Journals (Diaries)'] })],
  fast: [record('fst00000001', '150  $aWool industry'), record('fst00000002', '1001 $aHale, Miriam,$d1871-1950')],
  aat: [record('300000001', '150  $aswatch books'), record('300000002', '150  $awool (textile)')],
};

const labelOf = ({ marcKey }) => marcKey.slice(7).replaceAll('$x', '--').replace(/\$./g, ' ');
const wordsIn = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

function recordsWith(words, records) {
  const squashed = (text) => wordsIn(text).join('');
  const hasAll = (text) => wordsIn(words).every((word) => squashed(text).includes(word));
  return records.filter((one) => [labelOf(one), ...(one.more.variantLabels ?? [])].some(hasAll));
}

/** The words that a request searches for. */
export function wordsOfRequest(address) {
  const { searchParams } = new URL(address);
  const query = searchParams.get('q') ?? searchParams.get('query');
  return /STR\(\?name\)\), "(.*)"\)\)/.exec(query)?.[1] ?? query;
}

/** The reply to a request, in the shape that its service uses. */
export function inventedReply(address) {
  const { host, pathname } = new URL(address);
  const words = wordsOfRequest(address);
  if (host === 'id.loc.gov') {
    const folder = pathname.split('/')[2];
    const hits = recordsWith(words, RECORDS[folder]).map((one) => ({
      uri: `http://id.loc.gov/authorities/${folder}/${one.token}`,
      aLabel: labelOf(one),
      more: { ...one.more, marcKeys: [one.marcKey] },
    }));
    return JSON.stringify({ count: hits.length, hits });
  }
  if (host === 'fast.oclc.org') {
    const docs = recordsWith(words, RECORDS.fast).map((one) => ({
      idroot: [one.token],
      auth: labelOf(one),
      type: 'auth',
      tag: Number(one.marcKey.slice(0, 3)),
    }));
    return JSON.stringify({ response: { numFound: docs.length, docs } });
  }
  const results = recordsWith(words, RECORDS.aat).map(
    (one) =>
      `<result><binding name="s"><uri>http://vocab.getty.edu/aat/${one.token}</uri></binding><binding name="name"><literal>${labelOf(one)}</literal></binding></result>`,
  );
  return `<sparql><results>${results.join('')}</results></sparql>`;
}

/** A client whose requests are noted in `sent`, and answered by `reply` with a text or a response. */
export function clientAnswering(reply = inventedReply, { isOnline = true, patienceMs = undefined } = {}) {
  const sent = [];
  const send = async (address, options) => {
    sent.push({ address, options });
    const answer = await reply(address, options);
    return typeof answer === 'string' ? new Response(answer) : answer;
  };
  return { client: new Client({ send, isOnline: () => isOnline }, patienceMs), sent };
}

export const NEVER_CANCELED = new AbortController().signal;

/** The invented heading with this authorized form. */
export async function headingOf(vocabulary, label) {
  const { headings } = await clientAnswering().client.ask({ vocabulary, words: label }, NEVER_CANCELED);
  return headings.find((heading) => heading.label === label);
}
