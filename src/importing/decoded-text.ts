import { decodeAs, encodingNamed } from '../xml/encoding.ts';
import { recoverText } from '../xml/repair/bytes.ts';
import { RepairLog } from '../xml/repair/log.ts';
import { guessLatinCodePage } from './code-pages.ts';
import { wideEncodingOf } from './file-format.ts';
import { ImportError } from './import-error.ts';

/** The text of a file, in the `chosen` encoding or else in the one that it seems to have. Throws an `ImportError`. */
export function decodedText(bytes: Uint8Array, chosen: string | undefined): { text: string; encoding: string } {
  const named = chosen === undefined ? wideEncodingOf(bytes) : encodingNamed(chosen);
  if (named) return { text: decodeAs(named, bytes, false), encoding: named };
  if (chosen !== undefined)
    throw new ImportError(`Fondly does not know the encoding “${chosen}”. Choose another, such as windows-1252.`);
  const { text, readAs = 'utf-8' } = recoverText(bytes, new RepairLog());
  if (readAs !== 'windows-1252') return { text, encoding: readAs };
  const encoding = guessLatinCodePage(bytes);
  return { text: decodeAs(encoding, bytes, false), encoding };
}
