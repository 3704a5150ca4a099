import { itemAt } from '../../document/item-at.ts';
import { codesOf } from '../../ead/codes.ts';
import type { Subfield } from './field.ts';

const FORMS =
  /^(Archives|Autographs|Bibliography|Biography|Caricatures and cartoons|Catalogs|Correspondence|Designs and plans|Diaries|Drama|Fiction|Genealogy|Interviews|Juvenile literature|Manuscripts|Maps|Newspapers|Notebooks, sketchbooks, etc|Periodicals|Personal narratives.*|Photographs|Pictorial works|Poetry|Portraits|Records and correspondence|Registers|Scores|Sermons|Songs and music|Sources|Specimens|Statistics)$/i;
const REGIONS =
  'United States|Great Britain|England|Scotland|Wales|Soviet Union|Russia|Europe|Asia|Africa|Latin America|Southern States|New England|Washington|Alabama|Alaska|Arizona|Arkansas|California|Colorado|Connecticut|Delaware|Florida|Hawaii|Idaho|Illinois|Indiana|Iowa|Kansas|Kentucky|Louisiana|Maine|Maryland|Massachusetts|Michigan|Minnesota|Mississippi|Missouri|Montana|Nebraska|Nevada|New Hampshire|New Jersey|New Mexico|New York|North Carolina|North Dakota|Ohio|Oklahoma|Oregon|Pennsylvania|Rhode Island|South Carolina|South Dakota|Tennessee|Texas|Utah|Vermont|Virginia|West Virginia|Wisconsin|Wyoming';
const PLACES: ReadonlySet<string> = new Set([
  ...REGIONS.split('|'),
  ...codesOf('countrycode').map(({ name }) => itemAt(name.split(','), 0)),
]);

/** Whether `name` is a country or a state, with or without a qualifier. */
export const isPlace = (name: string): boolean => PLACES.has(name.replace(/(?: \(.*\))?\.?$/, ''));

/** After a country or a state, a place within it is told by the shape of its name, as "Erie County" is. */
const LOCALITY =
  /^(?:\p{Lu}\S* )+(?:County|City|Valley|River|Region|Township|Island|Lake|Mountains|Parish)\b|^(?:San|Santa|Saint|Los|Las|New|Fort|Salt) \p{Lu}|(?:ville|burgh?|ton|town|ford|port|field|land|polis)$/u;
/** Cities whose names have no such mark. */
const CITIES =
  /^(Albany|Atlanta|Baltimore|Berkeley|Berlin|Buffalo|Cambridge|Chicago|Cincinnati|Dallas|Denver|Detroit|Logan|London|Memphis|Milwaukee|Ogden|Paris|Philadelphia|Provo|Rochester|Rome|Sacramento|Seattle|Toronto)$/;

/** EAD does not say what kind a subdivision is, so its wording has to. What is not recognized is general. */
export function subdivisions(parts: readonly string[]): Subfield[] {
  let previous = '';
  return parts.map((part) => {
    const bare = part.replace(/\.$/, '');
    const isLocality = previous === 'z' && (LOCALITY.test(bare) || CITIES.test(bare));
    if (FORMS.test(bare)) previous = 'v';
    else if (/\d{4}|\d(st|nd|rd|th) century/.test(bare)) previous = 'y';
    else previous = isPlace(bare) || isLocality ? 'z' : 'x';
    return [previous, part];
  });
}
