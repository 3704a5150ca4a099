import { useEffect, useState, type ReactNode } from 'react';
import { reportCsv } from '../../../cleanup/folder-report.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { countOf } from '../../../ead/wording.ts';
import { BASE_PROFILE } from '../../../profiles/built-in.ts';
import { closeDeskDialog, type Folder } from '../../draft/desk.ts';
import { findProfile, profileChoices } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/files.ts';
import { yieldToPage } from '../../ui/waiting.ts';
import { rowsOf, zipOf, type Row } from './batch.ts';
import './folder.css';

interface Run {
  readonly folder: object;
  readonly profile: string;
  readonly to: Flavour | '';
  readonly rows: readonly Row[];
  readonly done: number;
}

/** The last finished run, so that coming back from one of its files is instant. */
let finished: Run | undefined;

const STATUS: Readonly<Record<Row['status'], string>> = {
  valid: 'Valid',
  fixed: 'Fixed',
  'has errors': 'Needs a person',
  'needs a person': 'Needs a person',
  'not opened': 'Not opened',
};

export default function FolderDialog({ folder }: { folder: Folder }): ReactNode {
  const [run, setRun] = useState<Run>(() =>
    finished?.folder === folder ? finished : { folder, profile: BASE_PROFILE, to: '', rows: [], done: 0 },
  );
  const { profile, to, rows, done } = run;
  const { files, loader } = folder;
  useEffect(() => {
    if (finished?.folder === folder && finished.profile === profile && finished.to === to) return;
    const control = new AbortController();
    const { signal } = control;
    void (async () => {
      const made: Row[] = [];
      let shownAt = 0;
      for (const [index, picked] of files.entries()) {
        if (signal.aborted) return;
        for await (const row of rowsOf(
          picked,
          loader,
          {
            profile: findProfile(profile),
            to: to || undefined,
            fix: true,
            apply: [],
          },
          signal,
        )) {
          made.push(row);
          if (signal.aborted || performance.now() - shownAt < 150) continue;
          setRun({ folder, profile, to, rows: [...made], done: index });
          await yieldToPage();
          shownAt = performance.now();
        }
      }
      if (signal.aborted) return;
      finished = { folder, profile, to, rows: made, done: files.length };
      setRun(finished);
    })();
    return () => control.abort();
  }, [folder, files, loader, profile, to]);

  const restart = (change: Partial<Run>): void => {
    finished = undefined;
    setRun({ ...run, ...change, rows: [], done: 0 });
  };
  const busy = done < files.length;
  const count = (...statuses: Row['status'][]): string =>
    rows.filter(({ status }) => statuses.includes(status)).length.toLocaleString('en');
  return (
    <Dialog title={`Check and fix ${countOf(files.length, 'file')}`} size="full" onClose={closeDeskDialog}>
      <div className="row">
        <label className="inline-field">
          Profile
          <select className="input" value={profile} onChange={({ target }) => restart({ profile: target.value })}>
            {profileChoices().map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label className="inline-field">
          Flavour
          <select className="input" value={to} onChange={({ target }) => restart({ to: target.value as Flavour })}>
            <option value="">As each file has it</option>
            <option value="schema">Namespace</option>
            <option value="dtd">DOCTYPE</option>
          </select>
        </label>
        <span role="status" className="folder-status">
          {busy ? (
            <>
              <progress aria-label="Progress" value={done} max={files.length} /> {done} of {files.length}
            </>
          ) : (
            `${count('valid')} valid, ${count('fixed')} fixed, ${count('has errors', 'needs a person', 'not opened')} for a person`
          )}
        </span>
      </div>
      <div className="folder-table" tabIndex={0} role="group" aria-label="Files">
        <table>
          <thead>
            <tr>
              {['File', 'Errors found', 'Safe fixes', 'Errors left', 'Warnings', 'Result'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <td>
                  <button className="link" onClick={() => void row.open()}>
                    {row.file}
                  </button>
                </td>
                {[row.errorsBefore, row.fixes, row.errors, row.warnings].map((number, column) => (
                  <td key={column}>{number ? number.toLocaleString('en') : '–'}</td>
                ))}
                <td>
                  <b className={row.errors ? 'fault' : undefined}>{STATUS[row.status]}</b> <small>{row.detail}</small>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <footer>
        <span className="at-start quiet">Your own files are not changed. Safe fixes change no wording.</span>
        <button className="button" onClick={closeDeskDialog}>
          Close
        </button>
        <button className="button" disabled={busy} onClick={() => download(reportCsv(rows), 'report.csv', 'text/csv')}>
          Download the report
        </button>
        <button
          className="button is-primary"
          disabled={busy}
          onClick={() => void zipOf(rows).then((zip) => download(zip, 'finding-aids.zip', 'application/zip'))}
        >
          Download all, fixed
        </button>
      </footer>
    </Dialog>
  );
}
