// The words by which an entry or a remark says of itself that it is not for readers.

const NOT_FOR_READERS =
  "(?:for )?(?:staff|internal|office)(?: use)? only|(?:do not|don['’]t) publish|not for (?:the )?(?:public(?:ation)?|readers|researchers)";
const LABEL = `${NOT_FOR_READERS}|(?:staff|internal|private|confidential) (?:notes?|comments?)|note to (?:staff|self)`;

/** "(staff only)" or "[internal]" anywhere, or such words set off at the start or the end. */
const MARK = new RegExp(
  `[([]\\s*(?:${NOT_FOR_READERS}|internal|confidential)\\s*[)\\]]|(?:^|[.,;:–—*-]\\s*|\\s\\s)(?:${NOT_FOR_READERS})\\s*(?:[.!*]*$|[–—-]\\s)`,
  'i',
);
/** "Staff note:" at the start of a sentence or a parenthesis. */
const REMARK = new RegExp(`(?:^|[([]\\s*|[.,;!?)\\]–—-]\\s+|\\s\\s)(?:${LABEL})\\s*:`, 'i');

export const hasStaffRemark = (text: string): boolean => REMARK.test(text);

/** Whether `text` is marked as not for readers, or has a remark for staff in it. "Staff meetings" is neither. */
export const hasStaffMark = (text: string): boolean => MARK.test(text) || hasStaffRemark(text);

/** Whether `text` has the path of a file on an archive's own computers in it. */
export const hasLocalPath = (text: string): boolean =>
  /(?:^|\s)(?:[A-Z]:\\|\\\\\w|file:\/|\/(?:Users|home)\/)/.test(text);

/** Whether the address of a link is on the archive's own computers, which readers can neither use nor should see. */
export const isLocalPath = (address: string): boolean =>
  /^(file:|[a-z]:[\\/]|\\\\|\/(Users|home|Volumes)\/)/i.test(address);

export const audienceOf = (isForStaff: boolean | undefined): Record<string, string> =>
  isForStaff ? { audience: 'internal' } : {};
