/** The encodings in which a user can have a text file read. */
export const ENCODINGS: readonly { readonly id: string; readonly name: string }[] = Object.entries({
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16)',
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (older Mac)',
  'windows-1250': 'Central European (Windows)',
}).map(([id, name]) => ({ id, name }));
