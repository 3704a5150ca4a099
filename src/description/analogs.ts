import type { Node } from 'prosemirror-model';
import { attribute, nameOf } from '../document/element.ts';
import { condensed } from '../document/large/stretches.ts';
import { dublinCoreIn, type MarcAnalog, marcIn } from '../ead/analogs.ts';

export const marcAnalogOf = (node: Node): MarcAnalog | undefined => marcIn(attribute(node, 'encodinganalog'));
export const dublinCoreAnalogOf = (node: Node): string | undefined => dublinCoreIn(attribute(node, 'encodinganalog'));

/** The field that each note goes to if no analog says otherwise: its tag, first indicator and subfield. */
export const USUAL_NOTE_FIELDS: Readonly<Record<string, string | undefined>> = {
  abstract: '5203a',
  scopecontent: '5202a',
  bioghist: '545 a',
  arrangement: '351 b',
  accessrestrict: '506 a',
  userestrict: '540 a',
  prefercite: '524 a',
  acqinfo: '541 a',
  custodhist: '561 a',
  processinfo: '583 a',
  appraisal: '583 a',
  accruals: '584 a',
  altformavail: '530 a',
  originalsloc: '5351a',
  phystech: '340 a',
  otherfindaid: '555 a',
  relatedmaterial: '5441n',
  separatedmaterial: '5440n',
  bibliography: '581 a',
  langmaterial: '546 a',
  materialspec: '500 a',
  fileplan: '500 a',
  odd: '500 a',
  note: '500 a',
};

/** The last two digits of the fields for each kind of name or term. */
export const USUAL_HEADING_FIELDS: Readonly<Record<string, string | undefined>> = {
  persname: '00',
  famname: '00',
  corpname: '10',
  title: '30',
  subject: '50',
  geogname: '51',
  genreform: '55',
  occupation: '56',
  function: '57',
};

/** What the analog of a note or a term says beyond what the element itself does: `611` on a body makes it a meeting. */
export function unusualFieldOf(node: Node): string | undefined {
  const note = USUAL_NOTE_FIELDS[nameOf(node)];
  const heading = USUAL_HEADING_FIELDS[nameOf(node)];
  const analog = (note ?? heading) && marcAnalogOf(node);
  if (!analog) return undefined;
  if (heading) return /^[167]/.test(analog.tag) && analog.tag.endsWith(heading) ? undefined : analog.tag;
  const field = analog.tag + analog.indicators.charAt(0).trim();
  return note?.startsWith(field) ? undefined : field;
}

/** The standard that a finding aid's analogs refer to. */
export type Scheme = 'marc' | 'dc';

export function schemeNamed(relatedEncoding: string | undefined): Scheme | undefined {
  if (/marc/i.test(relatedEncoding ?? '')) return 'marc';
  return /^\s*(dc|dublin)/i.test(relatedEncoding ?? '') ? 'dc' : undefined;
}

/** How many elements are looked at. The overview and the first notes show the habit. */
const SAMPLE = 200;

/** The standard of most analogs in the header or the collection's description, or else the one that it names. */
export function schemeOf(part: Node): Scheme | undefined {
  let balance = 0;
  let left = SAMPLE;
  (function count(parent: Node): void {
    for (const child of condensed(parent)) {
      if (child.isText || nameOf(child) === 'dsc' || left <= 0) continue;
      left--;
      if (attribute(child, 'encodinganalog'))
        balance += Number(!!marcAnalogOf(child)) - Number(!!dublinCoreAnalogOf(child));
      count(child);
    }
  })(part);
  if (!balance) return schemeNamed(attribute(part, 'relatedencoding'));
  return balance > 0 ? 'marc' : 'dc';
}
