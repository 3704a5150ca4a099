import { promptOf } from '../document/element.ts';
import { setFieldText } from '../document/edits/fields.ts';
import { createState } from '../document/state.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { newFindingAid } from '../profiles/templates.ts';
import { finishEdit } from '../validation/profile/finish-edit.ts';
import { validate } from '../validation/validator.ts';
import { answerTo, REPOSITORIES } from './answers.ts';
import { applyFixes } from './at-once.ts';
import { applyEdits } from './documents.ts';

/** `edit` as the editor makes it under a profile. */
export const under = (profile, edit) => (tr) => edit(tr) ?? finishEdit(tr, profile);

/** A profile's template after a user has typed over each prompt, and has had the public identifier built. */
export function filledTemplate(id) {
  const profile = builtInProfile(id);
  let state = createState(newFindingAid(profile, { format: 1, ...REPOSITORIES[id] }));
  const prompts = [];
  state.doc.descendants((node, pos) => {
    if (promptOf(node)) prompts.unshift([pos, promptOf(node)]);
  });
  for (const [pos, prompt] of prompts) {
    state = applyEdits(state, under(profile, setFieldText(pos, answerTo(prompt))));
  }
  const publicId = validate(state.doc, profile).filter(({ fix }) => fix?.label === 'Build the public identifier');
  return (publicId.length ? applyEdits(state, applyFixes(publicId)) : state).doc;
}
