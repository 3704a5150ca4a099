import { lettersOf, plainText } from '../../document/describe.ts';
import { attribute } from '../../document/element.ts';
import { select, textAt } from '../../document/selector.ts';
import { quote, squeezed } from '../../ead/wording.ts';
import { collectionNumber, collectionTitle, proposeFilingTitle, toPublicIdText } from '../profile/identifiers.ts';
import type { Check } from '../profile/visit.ts';

const TITLE = 'eadheader/filedesc/titlestmt/titleproper';
const PUBLIC_ID = /^[-+]\/\/[^/]+\/\/TEXT ?\(([A-Za-z]{2})::([^:]+)::(.*?)::(.+)\)\/\/[A-Z]{2}$/i;

/** Each of these checks is for a rule at `ead`. */
export const TITLE_CHECKS = {
  'public-id-form': (visit) => {
    for (const { node, pos } of select(visit, 'eadheader/eadid[@publicid]')) {
      const value = squeezed(attribute(node, 'publicid') ?? '');
      const stray = /[^A-Za-z0-9 '()+,.:=?/-]/.exec(value)?.[0];
      if (stray || !PUBLIC_ID.test(value))
        visit.report({
          pos,
          attribute: 'publicid',
          detail: stray && `The public identifier has the character “${stray}”.`,
        });
    }
  },

  'public-id-title': (visit) => {
    const title = lettersOf(toPublicIdText(collectionTitle(visit)));
    for (const { node, pos } of title ? select(visit, 'eadheader/eadid[@publicid]') : []) {
      const named = PUBLIC_ID.exec(squeezed(attribute(node, 'publicid') ?? ''))?.[4];
      // Only dates may follow the title.
      const letters = lettersOf(named ?? '');
      if (
        named &&
        !(letters === title || (letters.startsWith(title) && /\d|undated/.test(letters.slice(title.length))))
      )
        visit.report({ pos, attribute: 'publicid', detail: `The public identifier names ${quote(named)}.` });
    }
  },

  'public-id-codes': (visit) => {
    const number = lettersOf(toPublicIdText(collectionNumber(visit)));
    for (const { node, pos } of select(visit, 'eadheader/eadid[@publicid]')) {
      const [, country, agency, reference] = PUBLIC_ID.exec(squeezed(attribute(node, 'publicid') ?? '')) ?? [];
      const codeOf = (value = ''): string => lettersOf(value.replace(/^[a-z]{2}-(?=.{2})/i, ''));
      const wrong = [
        [country, codeOf(attribute(node, 'countrycode'))],
        [agency, codeOf(attribute(node, 'mainagencycode'))],
        [reference, /\d/.test(number) ? number : ''],
      ].find(([given, own]) => given?.trim() && own && codeOf(given) !== own && lettersOf(given) !== own)?.[0];
      if (wrong) visit.report({ pos, attribute: 'publicid', detail: `The public identifier has ${quote(wrong)}.` });
    }
  },

  'public-id-divided': (visit) => {
    for (const { node, pos } of select(visit, 'eadheader/eadid[@publicid]')) {
      const value = squeezed(attribute(node, 'publicid') ?? '');
      const owner = value.split('//')[1] ?? '';
      if (PUBLIC_ID.test(value) && !owner.includes('::'))
        visit.report({ pos, attribute: 'publicid', detail: `The public identifier has only ${quote(owner)}.` });
    }
  },

  'identifier-names-file': (visit) => {
    const [eadid] = select(visit, 'eadheader/eadid[~\\.xml$]');
    const name = visit.fileName?.replace(/^.*[\\/]/, '');
    if (eadid && name && plainText(eadid.node).toLowerCase() !== name.toLowerCase())
      visit.report({
        pos: eadid.pos,
        detail: `The identifier is ${quote(plainText(eadid.node))}, but the file is called ${quote(name)}.`,
      });
  },

  'filing-title-inverted': (visit) => {
    const proposed = proposeFilingTitle(visit);
    const surname = /^([^(]+) \(/.exec(proposed ?? '')?.[1];
    const [filing] = select(visit, `${TITLE}[@type=filing]`);
    const text = plainText(filing?.node);
    if (!filing || !text) return;
    const uninverted = surname && proposed !== collectionTitle(visit) && !text.startsWith(`${surname} (`);
    if (uninverted || /^(the|an?|guide|register|inventory|finding aid) /i.test(text))
      visit.report({ pos: filing.pos, detail: `This reads ${quote(text)}.` });
  },

  'title-repeats-collection': (visit) => {
    const [formal] = select(visit, `${TITLE}[!@type=filing]`);
    const [title] = select(visit, 'archdesc/did/unittitle');
    const words = lettersOf(plainText(formal?.node));
    if (formal && words && title && !words.endsWith(lettersOf(plainText(title.node))))
      visit.report({ pos: formal.pos, detail: `The collection is called ${quote(plainText(title.node))}.` });
  },

  'title-repeats-title-page': (visit) => {
    const [formal] = select(visit, TITLE);
    const own = plainText(formal?.node);
    const page = textAt(visit, 'frontmatter/titlepage/titleproper');
    // The header's title may add the call number.
    const number = lettersOf(textAt(visit, 'frontmatter/titlepage/num, archdesc/did/unitid'));
    const same = [lettersOf(own), lettersOf(own).replace(number, '')].includes(lettersOf(page));
    if (formal && own && page && !same) visit.report({ pos: formal.pos, detail: `The title page has ${quote(page)}.` });
  },
} satisfies Record<string, Check>;
