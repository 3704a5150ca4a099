import type { Converter } from './conversion.ts';
import { date, overview, STRUCTURED_DATES, structuredDate } from './dates.ts';
import { container, extentSet, language, languageOfMaterial, overviewNote, structuredExtent } from './fields.ts';
import { header } from './header.ts';
import { digitalObject, digitalObjectSet, link } from './links.ts';
import { coordinates, origination, repository, term } from './names.ts';
import { chronologyItem, columnHeadings, foreignWords, legalStatus, list, quotation } from './prose.ts';
import { otherXml, relations } from './relations.ts';
import { GROUPS } from '../../ead/grammar.ts';

const renamed =
  (name: string): Converter =>
  (source, conversion) =>
    conversion.make(name, source);

const unwrapped: Converter = (source, conversion, parent) => conversion.unwrap(source, parent);

/**
 * The EAD3 elements that change. Those that EAD 2002 has too, and are not listed, stay as they are. The others only
 * stand inside one that is listed, whose converter takes them.
 */
export const CONVERTERS: ReadonlyMap<string, Converter> = new Map([
  ...[...GROUPS.terms].map((name) => [name, term] as const),
  ...STRUCTURED_DATES.map((name) => [name, date] as const),
  ...Object.entries<Converter>({
    control: header,
    controlnote: renamed('note'),
    did: overview,
    unitdatestructured: structuredDate,
    physdescstructured: structuredExtent,
    physdescset: extentSet,
    langmaterial: languageOfMaterial,
    language: (source, conversion) => language(source, conversion),
    container,
    didnote: overviewNote,
    origination,
    repository,
    part: unwrapped,
    geographiccoordinates: coordinates,
    dao: digitalObject,
    daoset: digitalObjectSet,
    ref: link,
    ptr: link,
    list,
    listhead: columnHeadings,
    chronitem: chronologyItem,
    legalstatus: legalStatus,
    footnote: renamed('note'),
    foreign: foreignWords,
    quote: quotation,
    descriptivenote: unwrapped,
    relations,
    objectxmlwrap: otherXml,
  }),
]);
