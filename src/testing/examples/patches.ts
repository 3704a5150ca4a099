// The pieces that examples are made of. A patch is a pair of a text and its replacement.

export const EC = 'era="ce" calendar="gregorian"';
export const x = (attributes) => attributes.replace(/(\w+)=/g, 'xlink:$1=');
export const note = (name, heading, analog) =>
  `<${name}${analog ? ` encodinganalog="${analog}"` : ''}>${heading ? `<head>${heading}</head>` : ''}<p>Text.</p></${name}>`;
export const after = (text, added) => [text, text + added];
export const before = (text, added) => [text, added + text];
export const inDid = (added) => before('</did>', added);
export const inCollection = (added) => after('</did>', added);
export const CREATOR_AS_TEXT = [/<persname[^>]*>[^<]*<\/persname>/, 'Roe'];
export const DATES = '1901-1950</unitdate>';
export const TITLE = 'Ann Roe papers';
