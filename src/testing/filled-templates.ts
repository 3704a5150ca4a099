import { promptOf } from '../document/element.ts';
import { setFieldText } from '../document/fields.ts';
import { createState } from '../document/state.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { applyFixes } from '../validation/fixing.ts';
import { finishEdit } from '../validation/profile/finish-edit.ts';
import { validate } from '../validation/validator.ts';
import { applyEdits } from './documents.ts';

/** `edit` as the editor makes it under a profile. */
export const under = (profile, edit) => (tr) => edit(tr) ?? finishEdit(tr, profile);

// All of this is invented.
const ANSWERS = [
  [/Three letters/, 'hou00001'],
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

const REPOSITORIES = {
  uma: { agencyCode: 'UU', countryCode: 'US' },
  buffalo: { agencyCode: 'NBuU-Mu', countryCode: 'US' },
};

/** A profile's template after a user has typed over each prompt, and has had the public identifier built. */
export function filledTemplate(id) {
  const profile = builtInProfile(id);
  let state = createState(newFindingAid(profile, { format: 1, ...REPOSITORIES[id] }));
  const prompts = [];
  state.doc.descendants((node, pos) => void (promptOf(node) && prompts.unshift([pos, promptOf(node)])));
  for (const [pos, prompt] of prompts) {
    state = applyEdits(state, under(profile, setFieldText(pos, ANSWERS.find(([asked]) => asked.test(prompt))[1])));
  }
  const publicId = validate(state.doc, profile).filter(({ fix }) => fix?.label === 'Build the public identifier');
  return (publicId.length ? applyEdits(state, applyFixes(publicId)) : state).doc;
}
