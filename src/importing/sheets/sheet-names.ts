// What the name on a sheet's tab says about its rows.
import { mentionsStaffOnly } from '../staff-marks.ts';

const BOX =
  /^(?:box|bx|carton|caja|boîte|karton|doos)\.?\s*(?:#|no\.?)?[\s_-]*((?:[a-z]{1,3}[ -]?)?\d+[a-z]?)\b[\s:.,–—-]*(.*)$/is;

/** The number of the box that a text such as "Box 3: Letters" starts with, and the rest of the text. */
export function boxNamedBy(text: string): { readonly number: string; readonly rest: string } | undefined {
  const [, number, rest = ''] = BOX.exec(text.trim()) ?? [];
  return number ? { number, rest } : undefined;
}

export const isStaffSheetName = (name: string): boolean =>
  mentionsStaffOnly(name) ||
  /^\W*(staff|internal|private|confidential)(\W+(use|only|notes?|list|copy))*\W*$|\b(withdrawn|deaccession\w*|discard\w*|weeded|destroyed|shred\w*)\b/i.test(
    name,
  );

/** Whether a name says nothing of the papers, as "Sheet2" and "Inventory 1" do not. */
export const isEmptyName = (name: string): boolean =>
  /^(sheet|tab|table|page|part|feuille?|tabelle|hoja|blad|foglio|planilha|arkusz|data|(box|container|folder|file)?\s*(list|inventory)|cont(inued|'d)?)?[\s\d().-]*$/i.test(
    name,
  );
