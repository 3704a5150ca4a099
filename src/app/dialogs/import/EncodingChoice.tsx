import { useEffect, useRef, type ReactNode } from 'react';
import { MARC_8 } from '../../../importing/marc/record.ts';
import { ENCODINGS } from '../../../importing/sheets/encodings.ts';
import type { Source } from '../../../importing/source.ts';
import { readAside } from '../../commands/files/import.ts';
import type { Given } from '../../draft/desk.ts';

interface EncodingChoiceProps {
  readonly given: Given | undefined;
  readonly source: Source;
  readonly onRead: (source: Source) => void;
}

function encodingOf(source: Source): string | undefined {
  if (source.kind === 'catalog') return source.catalog.encoding;
  return source.kind === 'sheets' ? source.workbook.encoding : source.document.encoding;
}

/** For a text file: the encoding that it was read in, and others to read it in. */
export function EncodingChoice({ given, source, onRead }: EncodingChoiceProps): ReactNode {
  const reading = useRef<AbortController>(null);
  useEffect(() => () => reading.current?.abort(), []);
  const encoding = encodingOf(source);
  if (!given || !encoding) return null;
  const readAgain = async (other: string): Promise<void> => {
    reading.current?.abort();
    reading.current = new AbortController();
    const read = await readAside(given, reading.current.signal, other);
    if (read) onRead(read);
  };
  const choices =
    source.kind === 'catalog' && source.catalog.isBinary ? [{ id: MARC_8, name: 'MARC-8' }, ...ENCODINGS] : ENCODINGS;
  const isListed = choices.some(({ id }) => id === encoding);
  return (
    <label className="inline-field" title="If accented letters look wrong, try another.">
      Encoding
      <select className="input" value={encoding} onChange={({ target }) => void readAgain(target.value)}>
        {[...(isListed ? [] : [{ id: encoding, name: encoding }]), ...choices].map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
