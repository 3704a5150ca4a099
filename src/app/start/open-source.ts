import { decode } from '../../xml/encoding.ts';
import { readBytes, refuseSize } from '../../xml/read.ts';
import { orRefusal, Refusal } from '../../xml/refusal.ts';
import { confirmLeaving, startDraft } from '../stores/draft.ts';
import { useShell, type OpeningFailure, type Source } from '../stores/shell.ts';
import sample from './sample.xml?raw';

const EXCERPT_REACH = 60;

function excerptAt(bytes: Uint8Array, { kind, place }: Refusal): OpeningFailure['excerpt'] {
  if (kind !== 'malformed' || !place) return undefined;
  const decoded = orRefusal(() => decode(bytes));
  const text = decoded instanceof Refusal ? new TextDecoder().decode(bytes) : decoded.text;
  const line = text.split(/\r\n?|\n/, place.line).at(-1)!;
  const at = place.column - 1;
  return [line.slice(Math.max(0, at - EXCERPT_REACH), at).trimStart(), line.slice(at, at + EXCERPT_REACH)];
}

/** Opens a finding aid. If it cannot be read, the user is told why and the open one stays as it is. */
export async function openSource(source: Source, fileName: string): Promise<void> {
  const tooLarge = source instanceof File ? refuseSize(source.size) : undefined;
  if (tooLarge) return useShell.setState({ failure: { fileName, message: tooLarge.message } });
  const bytes = source instanceof File ? new Uint8Array(await source.arrayBuffer()) : new TextEncoder().encode(sample);
  const doc = readBytes(bytes);
  if (!(doc instanceof Refusal)) return confirmLeaving(() => startDraft(doc, fileName));
  useShell.setState({ failure: { fileName, message: doc.message, place: doc.place, excerpt: excerptAt(bytes, doc) } });
}
