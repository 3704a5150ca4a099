import { lettersOf, plainText } from '../../document/describe.ts';
import { attribute } from '../../document/element.ts';
import { select, textAt } from '../../document/selector.ts';
import { quote, squeezed } from '../../ead/wording.ts';
import { collectionTitle, proposeFilingTitle, toPublicIdText } from '../profile/identifiers.ts';
import type { Check } from '../profile/visit.ts';

const TITLE = 'eadheader/filedesc/titlestmt/titleproper';
const PUBLIC_ID = /^[-+]\/\/[^/]+\/\/TEXT ?\(([A-Za-z]{2})::([^:]+)::(.*?)::(.+)\)\/\/[A-Z]{2}$/i;

/** Each of these checks is for a rule at `ead`. */
export const TITLE_CHECKS = {
  'public-id-form': (visit) => {
    for (const { node, pos } of select(visit, 'eadheader/eadid[@publicid]')) {
      const value = squeezed(attribute(node, 'publicid')!);
      const stray = /[^A-Za-z0-9 '()+,.:=?/-]/.exec(value)?.[0];
      if (stray || !PUBLIC_ID.test(value))
        visit.report({ pos, attribute: 'publicid', detail: stray && `It holds “${stray}”.` });
    }
  },

  'public-id-title': (visit) => {
    const title = lettersOf(toPublicIdText(collectionTitle(visit)));
    for (const { node, pos } of title ? select(visit, 'eadheader/eadid[@publicid]') : []) {
      const named = PUBLIC_ID.exec(squeezed(attribute(node, 'publicid')!))?.[4];
      if (named && !lettersOf(named).startsWith(title))
        visit.report({ pos, attribute: 'publicid', detail: `It names ${quote(named)}.` });
    }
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
