const YES = /^(y|yes|x|t|true|1|oui|ja|s[ií]|sim|wahr|vrai|[✓✔☑☒√])$/i;
const NO = /^(n|no|f|false|0|non|nein|nee|não|falsch|faux|falso|none|n\/a|[-–—☐])$/i;
const PUBLIC = /^(publish(ed)?|public|external|open|online|visible|publié|publicado)$/i;
const PRIVATE =
  /^(draft|un-?published|private|internal|staff)(\W+(use\W+)?only)?$|^(hidden|suppress(ed)?|confidential|do not publish|not? (for )?publi\w+|brouillon|borrador)$/i;

/** Whether a cell says yes or no. Undefined if it says something else. */
export function flagIn(text: string): boolean | undefined {
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

/** Whether a cell says in a word that something is public, or that it is not. */
export function statusIn(text: string): boolean | undefined {
  if (PUBLIC.test(text)) return true;
  return PRIVATE.test(text) ? false : undefined;
}

/** What a cell under "Publish" says. */
export const publishIn = (text: string): boolean | undefined => flagIn(text) ?? statusIn(text);
