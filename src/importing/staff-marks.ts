// How a source says that something is not for readers. The phrases are the same everywhere. Where they count depends on
// the text: anywhere in a short name, and in a title or in prose only where punctuation sets them off.

const FOR_STAFF =
  '(?:for )?(?:(?:staff|internal|office|archivists?)(?: use)? only|(?:staff|internal) use)|(?:[aà] )?usage interne';
const NOT_TO_PUBLISH = "(?:do not|don['’ ]?t|not to be) (?:publish(?:ed)?|put online|display online)";
/** The source of a pattern for all the phrases. */
export const NOT_FOR_READERS = `${FOR_STAFF}|${NOT_TO_PUBLISH}|not for (?:the )?(?:public(?:ation)?|publishing|readers|researchers)`;
const LABEL = `${NOT_FOR_READERS}|(?:staff|internal|private|confidential) (?:notes?|comments?)|note to (?:staff|self)`;

/** "(staff only)" or "[internal]" anywhere, or such words set off at the start or the end. */
const MARK = new RegExp(
  `[([]\\s*(?:${NOT_FOR_READERS}|internal|confidential)\\s*[)\\]]|(?:^|[.,;:–—*-]\\s*|\\s\\s)(?:${NOT_FOR_READERS})\\s*(?:[.!*]*$|[–—-]\\s)`,
  'i',
);
/** "Staff note:" at the start of a sentence or a parenthesis. */
const REMARK = new RegExp(`(?:^|[([]\\s*|[.,;!?)\\]–—-]\\s+|\\s\\s)(?:${LABEL})\\s*:`, 'i');

/** The start of a note for staff. In a title, "Staff: minutes" and "Private: letters" name what is in a folder. */
const OPENING =
  /^\W*(?:(?:for )?(?:staff|internal)(?: use)?(?: only\b|\s*:)|(?:private|confidential)\s*:|note to (?:staff|self))/i;
const MENTION = new RegExp(`\\b(?:${NOT_FOR_READERS})\\b`, 'i');
const ONLY_PHRASE = new RegExp(`^\\W*(?:${NOT_FOR_READERS})\\W*$`, 'i');
const ORDER_NOT_TO_PUBLISH = new RegExp(`\\b${NOT_TO_PUBLISH}\\b`, 'i');

/** Whether the note called `name` is a restriction, in which only a remark for staff counts as a mark. */
export const isRestriction = (name: string | undefined): boolean => name === 'accessrestrict' || name === 'userestrict';

/** Whether `text` has a remark for staff in it. This alone hides a restriction, which says "staff only" of the papers. */
export const hasStaffRemark = (text: string): boolean => REMARK.test(text);

/** Whether `text` is marked as not for readers, or has a remark for staff in it. "Staff meetings" is neither. */
export const hasStaffMark = (text: string): boolean => MARK.test(text) || hasStaffRemark(text);

/** Whether the text of a note is for staff: by a mark, or by an opening such as "Confidential:". */
export const isStaffNote = (text: string): boolean => OPENING.test(text) || hasStaffMark(text);

/** Whether a name, such as that of a sheet, has one of the phrases anywhere in it. */
export const mentionsStaffOnly = (name: string): boolean => MENTION.test(name);

/** Whether `text` is one of the phrases and nothing else, so that it must speak of something beside it. */
export const isOnlyStaffMark = (text: string): boolean => ONLY_PHRASE.test(text);

/** Whether a remark on a row says that the row itself is not for readers. */
export const withholdsRow = (remark: string): boolean => ORDER_NOT_TO_PUBLISH.test(remark) || isOnlyStaffMark(remark);

/** Whether `text` has the path of a file on an archive's own computers in it. */
export const hasLocalPath = (text: string): boolean =>
  /(?:^|\s)(?:[A-Z]:\\|\\\\\w|file:\/|\/(?:Users|home)\/)/.test(text);

/** Whether the address of a link is on the archive's own computers, which readers can neither use nor should see. */
export const isLocalPath = (address: string): boolean =>
  /^(file:|[a-z]:[\\/]|\\\\|\/(Users|home|Volumes)\/)/i.test(address);

export const audienceOf = (isForStaff: boolean | undefined): Record<string, string> =>
  isForStaff ? { audience: 'internal' } : {};
