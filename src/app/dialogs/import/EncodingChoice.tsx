import { useEffect, useRef, type ReactNode } from 'react';
import { ENCODINGS } from '../../../importing/sheets/encodings.ts';
import type { Source } from '../../../importing/source.ts';
import { readAside } from '../../commands/files/import.ts';
import type { Given } from '../../draft/desk.ts';

interface EncodingChoiceProps {
  readonly given: Given | undefined;
  readonly source: Source;
  readonly onRead: (source: Source) => void;
}

/** For a text file: the encoding that it was read in, and others to read it in. */
export function EncodingChoice({ given, source, onRead }: EncodingChoiceProps): ReactNode {
  const reading = useRef<AbortController>(null);
  useEffect(() => () => reading.current?.abort(), []);
  const { encoding } = source.kind === 'sheets' ? source.workbook : source.document;
  if (!given || !encoding) return null;
  const readAgain = async (other: string): Promise<void> => {
    reading.current = new AbortController();
    const read = await readAside(given, reading.current.signal, other);
    if (read) onRead(read);
  };
  const isListed = ENCODINGS.some(({ id }) => id === encoding);
  return (
    <label className="inline-field" title="If accented letters look wrong, try another.">
      Encoding
      <select className="input" value={encoding} onChange={({ target }) => void readAgain(target.value)}>
        {[...(isListed ? [] : [{ id: encoding, name: encoding }]), ...ENCODINGS].map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
