/** Why a file cannot be imported, in a whole sentence that also says what to do. */
export class ImportError extends Error {}
