import { inDid } from './patches.ts';

export const EXAMPLE = {
  additions: [
    inDid('<langmaterial><language langcode="eng" scriptcode="Latn">English</language></langmaterial>'),
    ['<eadid>', '<eadid countrycode="US">'],
  ],
  breaks: {
    'date-impossible': ['1901/1950', '1901-02-31/1950'],
    'date-mismatch': ['1901/1950', '1959'],
    'unknown-language': ['"eng"', '"en"'],
    'language-mismatch': ['"eng"', '"ger"'],
    'unknown-script': ['"Latn"', '"Roman"'],
    'unknown-country': ['"US"', '"USA"'],
    'to-review': ['</archdesc>', '<odd type="to-review"><p>Loose words</p></odd></archdesc>'],
    'strict-code': ['"US"', '"us"'],
  },
};
