import type { Node } from 'prosemirror-model';
import { fileOf } from '../../../document/file-facts.ts';
import { withEntityFiles } from '../../../xml/entity-edits.ts';
import { textOfFile } from '../../../xml/open.ts';
import { refuseSize } from '../../../xml/read.ts';
import { Refusal } from '../../../xml/refusal.ts';
import type { Draft } from '../../draft/draft.ts';
import { bytesOf, pickFiles } from '../../ui/files.ts';

/** Asks for entity files, and reads the finding aid again with them. */
export function supplyFiles(
  draft: Draft,
  wanted?: readonly string[],
  say: (message: string) => void = (message) => draft.notify(message),
): void {
  pickFiles({ multiple: true }, async (files) => {
    const texts = new Map<string, string>();
    for (const file of files) if (!refuseSize(file.size)) texts.set(file.name, textOfFile(await bytesOf(file)));
    if (!(await draft.settle())) return;
    const { doc } = draft;
    const result: Node | Refusal = withEntityFiles(doc, texts, wanted);
    if (result instanceof Refusal) say(result.message);
    else if (fileOf(result) === fileOf(doc)) say('The finding aid names no such file, or has it already.');
    else draft.replaceDocument(result, 'The shared text is now shown. It stays a reference in your file.');
  });
}
