/** Why a file cannot be imported, in a whole sentence that also says what to do. */
export class ImportError extends Error {}

export const damagedFile = (): ImportError =>
  new ImportError('This file is damaged or incomplete. Open it in the program that made it, and save a new copy.');

export const lockedFile = (): ImportError =>
  new ImportError('This file has a password. Open it in the program that made it, and save a copy without one.');

export const tooLarge = (limit: number): ImportError =>
  new ImportError(
    `This file unpacks to more than the limit of ${limit / 1e6} MB. Split it into smaller files, and import them one by one.`,
  );
