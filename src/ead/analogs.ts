import { rememberedByText } from './remembered-by-text.ts';

/** The MARC field that an encoding analog names. */
export interface MarcAnalog {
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
  const [only, another] = found;
  if (!only || another) return undefined;
  const [, tag = '', indicators = '', code] = only;
  return { tag, indicators: indicators.replace(/\D/g, ' '), code: code?.toLowerCase() };
}

/** The Dublin Core element in the value of an analog, as in `creator`, `dc:date` or `DC.Coverage.Spatial`. */
export function dublinCoreIn(analog: string | undefined): string | undefined {
  return alternativesIn(analog?.toLowerCase() ?? '')
    .map((part) => part.replace(/^dc(terms)?[:.]/, '').replace(/\..*/s, ''))
    .find((name) => DUBLIN_CORE_ELEMENTS.includes(name));
}
