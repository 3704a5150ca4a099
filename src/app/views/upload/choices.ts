import { fileOf } from '../../../document/file-facts.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { toFileName } from '../../../publish/ead-file.ts';
import { fileNameFor } from '../../../validation/profile/export.ts';
import { useEditor, useScreen } from '../../draft/context.ts';

/** How the file will be made: as the user has chosen, or else as the profile asks. */
export function useUploadChoices(): { flavour: Flavour | undefined; fileName: string; forReaders: boolean } {
  const upload = useScreen((screen) => screen.upload);
  const profile = useEditor((editor) => editor.profile);
  const doc = useEditor(({ state }) => state.doc);
  const ownName = useEditor((editor) => editor.fileName);
  const { flavour, encoding } = fileOf(doc);
  return {
    // Converting is also what makes a file UTF-8.
    flavour: profile.export.flavour ?? (encoding.name === 'utf-8' ? undefined : flavour),
    fileName: upload?.fileName ?? toFileName(fileNameFor(doc, profile) ?? ownName),
    forReaders: upload?.forReaders ?? !!profile.export.publicCopy,
  };
}
