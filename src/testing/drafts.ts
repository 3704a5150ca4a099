import { Draft } from '../app/draft/draft.ts';
import { setFieldText } from '../document/edits/fields.ts';
import { builtInProfile } from '../profiles/built-in.ts';
import { newId } from '../storage/database.ts';
import { findingAid, posOf, read } from './documents.ts';

/** An open draft around `body`, without a page. */
export function draftOf(body = '', profile = 'ead2002') {
  return new Draft({
    id: newId(),
    doc: read(findingAid(body)),
    fileName: 'papers.xml',
    profile: builtInProfile(profile),
  });
}

export const retitle = (draft, title) => draft.perform(setFieldText(posOf(draft.doc, 'unittitle'), title));
