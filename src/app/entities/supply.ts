import type { Node } from 'prosemirror-model';
import { fileOf } from '../../document/file-facts.ts';
import { withEntityFiles } from '../../xml/entity-edits.ts';
import { textOfFile } from '../../xml/open.ts';
import { refuseSize } from '../../xml/read.ts';
import { Refusal } from '../../xml/refusal.ts';
import { pickFiles } from '../controls/files.ts';
import { replaceDocument, useDraft } from '../stores/draft.ts';
import { notify } from '../stores/screen.ts';

/** Asks for entity files, and reads the finding aid again with them. */
export function supplyFiles(wanted?: readonly string[], say: (message: string) => void = notify): void {
  pickFiles({ multiple: true }, async (files) => {
    const texts = new Map<string, string>();
    for (const file of files)
      if (!refuseSize(file.size)) texts.set(file.name, textOfFile(new Uint8Array(await file.arrayBuffer())));
    const { doc } = useDraft.getState().state;
    const result: Node | Refusal = withEntityFiles(doc, texts, wanted);
    if (result instanceof Refusal) say(result.message);
    else if (fileOf(result) === fileOf(doc)) say('The finding aid names no such file, or has it already.');
    else replaceDocument(result, 'The shared text is now shown. It stays a reference in your file.');
  });
}
