import type { Node } from 'prosemirror-model';
import { attribute, nameOf } from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { condensed } from '../document/large/stretches.ts';
import { rememberedByText } from '../ead/remembered-by-text.ts';

/** The MARC field that an encoding analog names. */
interface MarcAnalog {
  readonly tag: string;
  /** As far as they are given, with a space for a blank. */
  readonly indicators: string;
  readonly code: string | undefined;
}

export const DUBLIN_CORE_ELEMENTS: readonly string[] =
  'title creator subject description publisher contributor date type format identifier source language relation coverage rights'.split(
    ' ',
  );

const MARC_FIELD = /^(?:MARC(?:21)?[ :_-]*)?(\d{3})(?![.\d]{3}|\.|\$\d)(?:bb)? ?([\d_#\\]{0,2}) *\$?([a-z])?/i;

const alternativesIn = (analog: string): string[] => analog.trim().split(/\s*[,;|]\s*|\s+or\s+|\s+(?=\d{3}\b)/);

const MOST_REMEMBERED = 1000;
const readOnce = rememberedByText(MOST_REMEMBERED, readMarcAnalog);

/**
 * The MARC field in the value of an analog, as in `650`, `245$a`, `5202_` or `3.1.2,245$a`. A list of several fields,
 * such as `100, 600, 700`, is a template's leftover and names none.
 */
export function marcIn(analog: string | undefined): MarcAnalog | undefined {
  return analog ? readOnce(analog) : undefined;
}

function readMarcAnalog(analog: string): MarcAnalog | undefined {
  const found = alternativesIn(analog).flatMap((part) => [MARC_FIELD.exec(part)].filter((one) => !!one));
  if (found.length !== 1) return undefined;
  const [, tag = '', indicators = '', code] = itemAt(found, 0);
  return { tag, indicators: indicators.replace(/\D/g, ' '), code: code?.toLowerCase() };
}

/** The Dublin Core element in the value of an analog, as in `creator`, `dc:date` or `DC.Coverage.Spatial`. */
export function dublinCoreIn(analog: string | undefined): string | undefined {
  return alternativesIn(analog?.toLowerCase() ?? '')
    .map((part) => itemAt(part.replace(/^dc(terms)?[:.]/, '').split('.'), 0))
    .find((name) => DUBLIN_CORE_ELEMENTS.includes(name));
}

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
