// What a document has that its author did not mean readers to see, or that has no text.

const NOTICES = {
  deletion: 'Text that was deleted with tracked changes was left out.',
  comment: 'Comments were left out.',
  hidden: 'Hidden text was left out.',
  covered: 'Text that is blacked out or marked for redaction was left out.',
  picture: 'Pictures were left out.',
  embedded: 'An embedded file, such as a spreadsheet, was left out. Save it as a file of its own to import it.',
} as const;

export type LeftOut = keyof typeof NOTICES;

export function noticesOf(leftOut: ReadonlySet<LeftOut>): string[] {
  return Object.entries(NOTICES).flatMap(([kind, notice]) => (leftOut.has(kind as LeftOut) ? [notice] : []));
}
