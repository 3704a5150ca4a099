import { useMemo, useState, type ReactNode } from 'react';
import { openFile } from '../../commands/files/open-source.ts';
import { makeValid, needsRepair } from '../../commands/fixes.ts';
import { showView } from '../../commands/views.ts';
import { useDraft, useEditor } from '../../draft/context.ts';
import { showDeskDialog } from '../../draft/desk.ts';
import type { Origin } from '../../draft/origin.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/files.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { useWork } from '../../ui/work/use-work.ts';
import { Comparison } from './Comparison.tsx';
import { reportingOn, type Entry } from './report.ts';

const STEP = 100;

const isSure = ({ doubtful }: Entry): boolean => !doubtful;

const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  ibm850: 'Western European (DOS)',
  'windows-1250': 'Central European (Windows)',
  'iso-8859-2': 'Central European (ISO)',
  'windows-1257': 'Baltic',
  'windows-1254': 'Turkish',
  'windows-1253': 'Greek',
  'windows-1251': 'Cyrillic (Windows)',
  'koi8-r': 'Cyrillic (KOI8)',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC)',
  'euc-kr': 'Korean',
};

function Entries({ entries, onLine }: { entries: readonly Entry[]; onLine: (line: number) => void }): ReactNode {
  const [shown, setShown] = useState(STEP);
  return (
    <ul>
      {entries.slice(0, shown).map(({ message, where, line }, index) => (
        <li key={index}>
          {message}{' '}
          {line ? (
            <button className="link" onClick={() => onLine(line)}>
              {where()}
            </button>
          ) : (
            <small>{where()}</small>
          )}
        </li>
      ))}
      {entries.length > shown && (
        <li>
          <button className="link" onClick={() => setShown(shown * 5)}>
            Show more of the {entries.length.toLocaleString('en')}
          </button>
        </li>
      )}
    </ul>
  );
}

function Groups({
  title,
  entries,
  onLine,
}: {
  title: string;
  entries: readonly Entry[];
  onLine: (line: number) => void;
}): ReactNode {
  if (!entries.length) return null;
  const titles = [...new Set(entries.map((entry) => entry.title))];
  return (
    <section>
      <h3>{title}</h3>
      {titles.map((kind) => {
        const own = entries.filter((entry) => entry.title === kind);
        return (
          <details key={kind} open={entries.length < 7}>
            <summary>
              {kind} <span className="count">{own.length.toLocaleString('en')}</span>
            </summary>
            <Entries entries={own} onLine={onLine} />
          </details>
        );
      })}
    </section>
  );
}

export default function ReportDialog(): ReactNode {
  const draft = useDraft();
  const { origin } = draft;
  return origin && <OpeningReport origin={origin} />;
}

function OpeningReport({ origin }: { origin: Origin }): ReactNode {
  const draft = useDraft();
  const isRepairable = useEditor(needsRepair);
  const { result, share } = useWork(useMemo(() => reportingOn(origin), [origin]));
  const { was = '', repairs = [], fixes = [], left = [] } = result ?? {};
  const [comparing, compare] = useState<number>();
  const { file, recovery } = origin;
  const close = (): void => draft.showDialog(null);
  if (comparing !== undefined)
    return <Comparison origin={origin} line={comparing} onClose={() => compare(undefined)} />;
  const doubts = [...repairs, ...fixes, ...left].filter(({ doubtful }) => doubtful);
  const several = recovery && Array.isArray(recovery.findingAids) && recovery.findingAids.length > 1;
  return (
    <Dialog title="Opening report" size="wide" onClose={close}>
      <div className="report" tabIndex={0} role="group" aria-label="Report">
        <p>
          {was}{' '}
          {several && (
            <button
              className="link"
              onClick={() => {
                close();
                showDeskDialog({ name: 'wrapper', file, recovery });
              }}
            >
              Choose another
            </button>
          )}
        </p>
        {recovery && origin.aid.repairs.some(({ rule }) => rule === 'repair/encoding') && (
          <label className="inline-field">
            Read its letters as
            <select
              className="input"
              value={recovery.encoding}
              onChange={({ target }) => void openFile(file, { encoding: target.value })}
            >
              {Object.entries({ [recovery.encoding]: recovery.encoding, ...ENCODINGS }).map(([name, label]) => (
                <option key={name} value={name}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
        <Groups
          title={origin.aid.wasEad3 ? 'What the conversion changed' : 'Repaired on opening'}
          entries={repairs.filter(isSure)}
          onLine={compare}
        />
        <Groups
          title={isRepairable ? 'What “Make it valid” will do' : 'Done to make it valid'}
          entries={fixes.filter(isSure)}
          onLine={compare}
        />
        <Groups title="Needs a person" entries={doubts} onLine={compare} />
        {!result && <ProgressBar label="Looking through the file" share={share} />}
        {result && !doubts.length && <p className="quiet">Nothing here needs a person.</p>}
      </div>
      <footer>
        <button className="tool" onClick={() => compare(0)}>
          Compare with the original
        </button>
        <button
          className="tool at-start"
          onClick={() => download(file.original ?? file.bytes, file.name, 'application/octet-stream')}
        >
          Download the original
        </button>
        <button className="button" onClick={close}>
          Close
        </button>
        {isRepairable && fixes.length ? (
          <button className="button is-primary" onClick={() => void makeValid(draft)}>
            Make it valid
          </button>
        ) : (
          <button
            className="button is-primary"
            onClick={() => {
              close();
              showView(draft, 'cleanup');
            }}
          >
            Go on to clean up
          </button>
        )}
      </footer>
    </Dialog>
  );
}
