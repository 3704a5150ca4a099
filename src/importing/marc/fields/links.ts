// Field 856: the collection or its description on the web.

import type { Node } from 'prosemirror-model';
import { createElement } from '../../../document/element.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { toUri } from '../../../ead/values.ts';
import { linkTo } from '../../sheets/units/inline.ts';
import { audienceOf } from '../../staff-marks.ts';
import { partOf, tagged, type Entry, type Part } from './entry.ts';
import { isPrivate, nonpublicNoteIn } from './privacy.ts';
import { isWebAddress, linkElement } from './prose.ts';
import { bare } from './punctuation.ts';

const FINDING_AID = /finding[ -]?aid/i;
const OTHER_AID = /\b(inventory|guide|register|index|(box|container|folder) list)\b/i;
const PERMANENT = /^perma(nent )?link$/i;

const captionOf = (entry: Entry): string => [...new Set(entry.find('3yz').map(([, text]) => text))].join(' ');

/** The field that says where the finding aid itself is published. */
export function linkToFindingAid(entries: readonly Entry[]): Entry | undefined {
  return tagged(entries, /^856$/).find(
    (entry) =>
      FINDING_AID.test(captionOf(entry)) &&
      !entry.find('3').some(([, words]) => !FINDING_AID.test(words)) &&
      isWebAddress(entry.peek('u')) &&
      !isPrivate(entry, entries),
  );
}

function linkOf(entry: Entry, address: string, isForStaff: boolean, flavour: Flavour): Node {
  const caption = [...new Set(entry.texts('3yz').map(bare))].join('. ');
  const audience = audienceOf(isForStaff);
  if (PERMANENT.test(caption)) return createElement('unitid', address, { attributes: { type: 'url', ...audience } });
  const isAid = FINDING_AID.test(caption) || OTHER_AID.test(caption);
  // These indicators say that the address leads to the papers themselves, or to a copy of them or of a part.
  if (!isAid && /[0134]/.test(entry.second)) {
    const description = caption ? [createElement('daodesc', [createElement('p', caption)])] : [];
    return createElement('dao', description, { attributes: { ...linkTo('dao', address, flavour), ...audience } });
  }
  const paragraph = createElement('p', [linkElement(address, caption, flavour)]);
  return createElement(isAid ? 'otherfindaid' : 'relatedmaterial', [paragraph], { attributes: audience });
}

/** A digital object or a note for each web address, other than that of the finding aid `itself`. */
export function linksIn(entries: readonly Entry[], itself: string | undefined, flavour: Flavour): Part[] {
  return tagged(entries, /^856$/).flatMap((entry) => [
    ...entry
      .texts('u', (text) => isWebAddress(text) && toUri(text) !== itself)
      .map((address) => partOf(linkOf(entry, address, isPrivate(entry, entries), flavour), entry)),
    ...nonpublicNoteIn(entry),
  ]);
}
