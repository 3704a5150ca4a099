import { useMemo, useState, type ReactNode } from 'react';
import type { Work } from '../../../document/large/work.ts';
import { countOf } from '../../../ead/wording.ts';
import { recognizing } from '../../../importing/documents/recognizing.ts';
import type { Corrections, Imported } from '../../../importing/imported.ts';
import { resultRows, rowOfLine } from '../../../importing/result-rows.ts';
import type { Style } from '../../../importing/sheets/describing.ts';
import { importingSheets } from '../../../importing/sheets/importing.ts';
import { guessLayout, likelySheets } from '../../../importing/sheets/layout.ts';
import type { Sheet } from '../../../importing/sheets/sheet.ts';
import type { Source } from '../../../importing/source.ts';
import type { ImportOffer } from '../../draft/desk.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { useWork } from '../../ui/work/use-work.ts';
import { EncodingChoice } from './EncodingChoice.tsx';
import { Notices } from './Notices.tsx';
import { ResultList } from './ResultList.tsx';
import { SheetChoices, type SheetChoice } from './SheetChoices.tsx';
import { SourcePane } from './SourcePane.tsx';
import { useCorrections } from './use-corrections.ts';
import './import.css';

const MOST_FAULTS = 8;

export interface ImportReviewProps {
  readonly offer: ImportOffer;
  readonly style: Style;
  /** The words of the button that accepts, given the number of components. */
  readonly verb: (count: number) => string;
  readonly onAccept: (imported: Imported) => Promise<void>;
  readonly onClose: () => void;
  /** Further choices, above the review. */
  readonly children?: ReactNode;
}

const sheetsOf = (source: Source): readonly Sheet[] => (source.kind === 'sheets' ? source.workbook.sheets : []);

function firstChoices(source: Source): SheetChoice[] {
  const likely = source.kind === 'sheets' ? likelySheets(source.workbook.sheets) : [];
  return sheetsOf(source).map((sheet) => ({ sheet, layout: guessLayout(sheet), isUsed: likely.includes(sheet) }));
}

function interpreting(
  source: Source,
  sheets: readonly SheetChoice[],
  style: Style,
  corrections: Corrections,
): Work<Imported> {
  if (source.kind === 'document') return recognizing(source.document, style, corrections);
  const used = sheets.filter(({ isUsed }) => isUsed);
  return importingSheets(used, sheetsOf(source), style, corrections);
}

function Faults({ faults }: { faults: readonly string[] }): ReactNode {
  return (
    <div role="alert" className="fault">
      <b>
        Nothing can be imported until {faults.length > 1 ? 'these rows are' : 'this row is'} corrected or left out, or
        the columns are matched differently.
      </b>
      <ul>
        {faults.slice(0, MOST_FAULTS).map((fault) => (
          <li key={fault}>{fault}</li>
        ))}
        {faults.length > MOST_FAULTS && <li>and {faults.length - MOST_FAULTS} more</li>}
      </ul>
    </div>
  );
}

/** The source on the left and the result on the right. Nothing changes until the user accepts. */
export function ImportReview({ offer, style, verb, onAccept, onClose, children }: ImportReviewProps): ReactNode {
  const [source, setSource] = useState(offer.source);
  const [sheets, setSheets] = useState(() => firstChoices(source));
  const correcting = useCorrections();
  const { corrections } = correcting;
  const [active, setActive] = useState(-1);
  const { result, share } = useWork(
    useMemo(() => interpreting(source, sheets, style, corrections), [source, sheets, style, corrections]),
  );
  // The last result stays in sight while the next is made, so that the lists keep their places.
  const [shown, setShown] = useState(result);
  if (result && result !== shown) setShown(result);
  const rows = useMemo(() => (shown ? resultRows(shown) : []), [shown]);
  const line = shown?.lines[active];
  const count = rows.filter(({ kind }) => kind === 'component').length;
  const takeSource = (other: Source): void => {
    setSource(other);
    setSheets(firstChoices(other));
  };
  return (
    <Dialog title={`Import ${offer.name}`} size="full" onClose={onClose}>
      <div className="import-choices">
        {children}
        <EncodingChoice given={offer.given} source={source} onRead={takeSource} />
        <SheetChoices choices={sheets} onChange={setSheets} />
      </div>
      <div className="import">
        <SourcePane lines={shown?.lines ?? []} active={active} onActive={setActive} {...correcting} />
        <section>
          <header>
            <h3>Result</h3>
            {result ? (
              <span className="quiet">{countOf(count, 'component')}</span>
            ) : (
              <ProgressBar label="Reading" share={share} />
            )}
          </header>
          {shown?.faults.length ? (
            <Faults faults={shown.faults} />
          ) : (
            <ResultList rows={rows} linked={line ? rowOfLine(rows, line) : -1} />
          )}
          <Notices notices={shown?.notices ?? []} />
        </section>
      </div>
      <footer>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
        <button
          className="button is-primary"
          disabled={!result || result.faults.length > 0 || !rows.length}
          onClick={() => result && void onAccept(result)}
        >
          {verb(count)}
        </button>
      </footer>
    </Dialog>
  );
}
