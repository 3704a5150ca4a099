import { CircleHelp } from 'lucide-react';
import type { Node } from 'prosemirror-model';
import { useMemo, useState, type ReactNode } from 'react';
import { importedRecord } from '../../../importing/marc/importing.ts';
import { canImport } from '../../../importing/marc/kinds.ts';
import type { MarcRecord } from '../../../importing/marc/record.ts';
import { resultRows, rowOfLine } from '../../../importing/result-rows.ts';
import type { Source } from '../../../importing/source.ts';
import type { ImportOffer } from '../../draft/desk.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { EncodingChoice } from './EncodingChoice.tsx';
import type { ImportReviewProps } from './ImportReview.tsx';
import { Notices } from './Notices.tsx';
import { RecordChoice } from './RecordChoice.tsx';
import { ResultList } from './ResultList.tsx';
import { SourcePane } from './SourcePane.tsx';
import { useCorrections } from './use-corrections.ts';
import './import.css';

interface RecordReviewProps extends ImportReviewProps {
  /** The open finding aid, whose empty fields the record is to fill, and the way to a new one instead. */
  readonly into?: { readonly doc: Node; readonly onStartNew: (offer: ImportOffer) => void };
}

const recordsOf = (source: Source): readonly MarcRecord[] => (source.kind === 'catalog' ? source.catalog.records : []);

/** A record's fields on the left and the result on the right. `children` are the choices above them. */
function OneRecord(props: RecordReviewProps & { readonly record: MarcRecord }): ReactNode {
  const { offer, record, style, into, verb, onAccept, onClose, children } = props;
  const correcting = useCorrections();
  const { corrections } = correcting;
  const [active, setActive] = useState(-1);
  const doc = into?.doc;
  const imported = useMemo(() => importedRecord(record, style, corrections, doc), [record, style, corrections, doc]);
  const rows = resultRows(imported);
  const line = imported.lines[active];
  return (
    <Dialog title={into ? `Fill in from ${offer.name}` : `Import ${offer.name}`} size="full" onClose={onClose}>
      <div className="import-choices">
        {into && <span>The record fills only what this finding aid has left empty. Nothing is replaced.</span>}
        {children}
        {imported.warning && (
          <p className="inline-field import-question">
            <CircleHelp aria-hidden /> {imported.warning}
          </p>
        )}
      </div>
      <div className="import">
        <SourcePane isRecord lines={imported.lines} active={active} onActive={setActive} {...correcting} />
        <section>
          <header>
            <h3>{into ? 'What will be added' : 'Result'}</h3>
          </header>
          {rows.length ? (
            <ResultList rows={rows} linked={line ? rowOfLine(rows, line) : -1} />
          ) : (
            <p className="import-list import-nothing quiet">
              {into ? 'The record has nothing that this finding aid lacks.' : 'The record has nothing to import.'}
            </p>
          )}
          <Notices notices={imported.notices} />
        </section>
      </div>
      <footer>
        {into && (
          <button className="button at-start" onClick={() => into.onStartNew(offer)}>
            Start a new finding aid instead
          </button>
        )}
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button className="button is-primary" disabled={!rows.length} onClick={() => void onAccept(imported)}>
          {verb(0)}
        </button>
      </footer>
    </Dialog>
  );
}

/** Lets the user choose among the catalog records of a file, and reviews the chosen one. */
export default function RecordReview(props: RecordReviewProps): ReactNode {
  const { offer, onClose, children } = props;
  const [source, setSource] = useState(offer.source);
  const records = recordsOf(source);
  const [index, setIndex] = useState(offer.record ?? (records.length === 1 ? 0 : -1));
  const record = records[index];
  if (!record || !canImport(record))
    return <RecordChoice fileName={offer.name} records={records} onChoose={setIndex} onClose={onClose} />;
  return (
    <OneRecord {...props} offer={{ ...offer, source, record: index }} record={record}>
      {children}
      <EncodingChoice given={offer.given} source={source} onRead={setSource} />
      {records.length > 1 && (
        <span className="inline-field">
          Record {(index + 1).toLocaleString('en')} of {records.length.toLocaleString('en')}
          <button className="button" onClick={() => setIndex(-1)}>
            Choose another
          </button>
        </span>
      )}
    </OneRecord>
  );
}
