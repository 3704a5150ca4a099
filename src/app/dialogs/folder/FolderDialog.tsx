import { type ReactNode, useEffect, useState } from 'react';
import { reportCsv } from '../../../cleanup/folder-report.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { countOf } from '../../../ead/wording.ts';
import { BASE_PROFILE } from '../../../profiles/built-in.ts';
import { destinationOf, guidelineOf } from '../../../validation/profile/pairing.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import type { RulesSource } from '../../../validation/schematron/source.ts';
import { closeDeskDialog, type Folder } from '../../draft/desk.ts';
import { useRules } from '../../draft/schematron/library.ts';
import { RulesThread } from '../../draft/schematron/rules-thread.ts';
import { findProfile, profileChoices, withDestinationNamed, withGuidelineNamed } from '../../draft/settings.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/files.ts';
import { FolderProposals } from './FolderProposals.tsx';
import { type Row, rowsOf, zipOf } from './batch.ts';
import './folder.css';

/** What the user has chosen for all the files. */
interface Choices {
  readonly profile: Profile;
  readonly to: Flavour | '';
  readonly forReaders: boolean;
  readonly accepted: readonly string[];
  /** The Schematron rules that were in use when the table was opened. */
  readonly sources: readonly RulesSource[];
}

interface Run {
  readonly folder: object;
  readonly choices: Choices;
  readonly rows: readonly Row[];
  readonly done: number;
}

/** The last finished run, so that coming back from one of its files is instant. */
let finished: Run | undefined;

/** The finished run of `folder`, unless the Schematron rules have changed since. */
function firstRun(folder: Folder): Run {
  const sources = useRules.getState().inUse;
  const last = finished?.folder === folder ? finished : undefined;
  if (last?.choices.sources === sources) return last;
  const choices = last?.choices ?? { profile: findProfile(), to: '', forReaders: false, accepted: [] };
  return { folder, choices: { ...choices, sources }, rows: [], done: 0 };
}

const SHOWN_EVERY_MS = 300;

const STATUS: Readonly<Record<Row['status'], string>> = {
  valid: 'Valid',
  fixed: 'Fixed',
  'has errors': 'Needs a person',
  'needs a person': 'Needs a person',
  'not opened': 'Not opened',
};

export default function FolderDialog({ folder }: { folder: Folder }): ReactNode {
  const [run, setRun] = useState<Run>(() => firstRun(folder));
  const [tab, setTab] = useState<'files' | 'proposals'>('files');
  const { choices, rows, done } = run;
  const { profile, to, forReaders, accepted, sources } = choices;
  const { files } = folder;
  useEffect(() => {
    if (finished?.folder === folder && finished.choices === choices) return;
    const thread = new RulesThread();
    const steps = {
      rules: { sources: choices.sources, thread },
      profile: choices.profile,
      to: choices.to || undefined,
      forReaders: choices.forReaders,
      acceptProposals: choices.accepted.length ? choices.accepted : undefined,
    };
    const control = new AbortController();
    const { signal } = control;
    void (async () => {
      const made: Row[] = [];
      let shownAt = 0;
      let fixed = 0;
      for await (const ofFile of rowsOf(folder, steps, signal)) {
        for (const row of ofFile) made.push(row);
        fixed++;
        if (signal.aborted || fixed === files.length || performance.now() - shownAt < SHOWN_EVERY_MS) continue;
        setRun({ folder, choices, rows: [...made], done: fixed });
        shownAt = performance.now();
      }
      if (signal.aborted) return;
      thread.end();
      finished = { folder, choices, rows: made, done: files.length };
      setRun(finished);
    })();
    return () => {
      control.abort();
      thread.end();
    };
  }, [folder, files, choices]);

  const restart = (change: Partial<Choices>): void => {
    finished = undefined;
    setTab('files');
    setRun({ folder, choices: { ...choices, ...change }, rows: [], done: 0 });
  };
  const restartUnder = (next: Profile): void =>
    restart({ profile: next, to: next.export.flavour ?? '', forReaders: !!next.export.publicCopy, accepted: [] });
  const options = (isWanted: boolean): ReactNode =>
    profileChoices().map(
      ({ id, name, isDestination }) =>
        isDestination === isWanted && (
          <option key={id} value={id}>
            {name}
          </option>
        ),
    );
  const kinds = new Set(rows.flatMap(({ proposals }) => proposals.map(({ rule }) => rule))).size;
  const busy = done < files.length;
  const count = (...statuses: Row['status'][]): string =>
    rows.filter(({ status }) => statuses.includes(status)).length.toLocaleString('en');
  return (
    <Dialog title={`Check and fix ${countOf(files.length, 'file')}`} size="full" onClose={closeDeskDialog}>
      <div className="row">
        <label className="inline-field">
          Going to
          <select
            className="input"
            value={destinationOf(profile)?.id ?? ''}
            onChange={({ target }) => restartUnder(withDestinationNamed(profile, target.value || undefined))}
          >
            <option value="">No system in particular</option>
            {options(true)}
          </select>
        </label>
        <label className="inline-field">
          Guideline
          <select
            className="input"
            value={guidelineOf(profile)?.id ?? BASE_PROFILE}
            onChange={({ target }) => restartUnder(withGuidelineNamed(profile, target.value))}
          >
            {options(false)}
          </select>
        </label>
        <label className="inline-field">
          EAD with
          <select className="input" value={to} onChange={({ target }) => restart({ to: target.value as Flavour })}>
            <option value="">What each file has</option>
            <option value="schema">A namespace</option>
            <option value="dtd">A DOCTYPE</option>
          </select>
        </label>
        <label className="inline-field">
          <input
            type="checkbox"
            checked={forReaders}
            onChange={({ target }) => restart({ forReaders: target.checked })}
          />{' '}
          Public copies
        </label>
      </div>
      {sources.length > 0 && (
        <p className="quiet">
          Each file is also checked under the Schematron rules of{' '}
          {new Intl.ListFormat('en').format(sources.map(({ name }) => name))}.
        </p>
      )}
      {profile.pair?.conflicts.map((conflict) => (
        <p key={conflict} className="quiet">
          {conflict}
        </p>
      ))}
      <div className="row">
        <div className="view-switch" role="group" aria-label="Show">
          <button className="tool" aria-pressed={tab === 'files'} onClick={() => setTab('files')}>
            Files
          </button>
          <button
            className="tool"
            aria-pressed={tab === 'proposals'}
            disabled={busy}
            onClick={() => setTab('proposals')}
          >
            Proposals {kinds > 0 && <span className="count">{kinds}</span>}
          </button>
        </div>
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
      {tab === 'proposals' && (
        <FolderProposals rows={rows} accepted={accepted} onApply={(rules) => restart({ accepted: rules })} />
      )}
      <div className="folder-table" hidden={tab !== 'files'} tabIndex={0} role="group" aria-label="Files">
        <table>
          <thead>
            <tr>
              {['File', 'Errors found', 'Changes', 'Errors left', 'Warnings', 'Result'].map((heading) => (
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
                  <b className={row.errors ? 'fault' : undefined}>{STATUS[row.status]}</b>{' '}
                  {row.left.map((line) => (
                    <small key={line}>{line}</small>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <footer>
        <span className="at-start quiet">Your own files are not changed.</span>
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
