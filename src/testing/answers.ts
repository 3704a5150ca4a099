// All of this is invented.
const ANSWERS = [
  [/Three letters/, 'hou00001'],
  [/name of the file/, 'ubmu7.xml'],
  [/Register of/, 'Register of the Ann Roe papers'],
  [/Finding Aid for/, 'Finding Aid for the Ann Roe papers,'],
  [/Filing title/, 'Roe (Ann) papers'],
  [/Creator\. Title/, 'Roe, Ann. Papers: A Guide'],
  [/Title of the collection/, 'Ann Roe papers'],
  [/^Dates/, '1901-1950'],
  [/mm\/dd/, '05/14/2003'],
  [/Year|Date of encoding/, '2003'],
  [/Collection number/, 'MS 7'],
  [/Surname|Authority File|creator again/, 'Roe, Ann, 1852-1931'],
  [/linear feet/, '3 linear feet'],
  [/Such as English/, 'English'],
  [/Harvard University/, 'Mill Library, Harvard University'],
  [/./, 'Mills'],
];

export const REPOSITORIES = {
  dacs: { agencyCode: 'XxMl', countryCode: 'US' },
  lc: { agencyCode: 'DLC', countryCode: 'US' },
  uma: { agencyCode: 'UU', countryCode: 'US' },
  buffalo: { agencyCode: 'NBuU-Mu', countryCode: 'US' },
};

/** What a user types over a template's prompt. */
export const answerTo = (prompt) => ANSWERS.find(([asked]) => asked.test(prompt))[1];
