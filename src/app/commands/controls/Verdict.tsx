import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { flavourOf } from '../../../document/file-facts.ts';
import { FLAVOUR_NAMES } from '../../../ead/flavour.ts';
import { countOf } from '../../../ead/wording.ts';
import { summarize } from '../../../validation/finding.ts';
import { isDoubt } from '../../../validation/schematron/source.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { whereIs } from '../../commands/places.ts';
import { useDraft } from '../../draft/context.ts';
import { useRules } from '../../draft/schematron/library.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import type { CheckedFile } from './use-checked-file.ts';
import { headlineOf, isFault } from './verdict-words.ts';
import './verdict.css';

const MOST_ERRORS = 3;
const MOST_CHANGES = 500;

export function Verdict({ file, running, share }: CheckedFile & { share: number }): ReactNode {
  const draft = useDraft();
  const sources = useRules((library) => library.inUse);
  if (running)
    return (
      <div className="verdict is-running">
        <ProgressBar label="Running the Schematron rules" share={running.share} />
        <button className="button" onClick={running.stop}>
          Stop
        </button>
      </div>
    );
  if (!file)
    return (
      <div className="verdict">
        <ProgressBar label="Checking the file" share={share} />
      </div>
    );
  if (file instanceof Refusal) {
    return (
      <div className="verdict is-error">
        <SeverityIcon severity="error" />
        <div>
          <strong>The file cannot be made this way.</strong>
          <p>{file.message}</p>
        </div>
      </div>
    );
  }
  const { doc, changes, size } = file;
  const { profile, muted } = draft.editor.getState();
  const findings = file.findings.muting(muted);
  const faulty = findings.groups.filter(isFault);
  const errors = findings.count(isFault);
  const doubts = file.findings.groups.filter((group) => isDoubt(group));
  const hasToDos = findings.count() > 0 && draft.findings.only(({ isToDo }) => !!isToDo).count() > 0;
  // One of each kind says more than the first few of one kind.
  const examples = faulty.slice(0, MOST_ERRORS).map(({ rule }) => findings.nth(rule, 0)!);
  const severity = errors ? 'error' : doubts.length ? 'warning' : undefined;
  return (
    <div className={`verdict is-${severity ?? 'fine'}`}>
      {severity ? <SeverityIcon severity={severity} /> : <CircleCheck className="severity is-fine" aria-hidden />}
      <div>
        <strong>{headlineOf(file.findings, profile, sources)}</strong>
        {errors ? (
          <>
            <p>Nothing is lost if you download it, but other systems may refuse it.</p>
            <ul>
              {examples.map(({ message, pos }, index) => (
                <li key={index}>
                  {message} <span className="quiet">({whereIs(doc, pos)})</span>
                </li>
              ))}
              {errors > examples.length && <li>and {(errors - examples.length).toLocaleString('en')} more</li>}
            </ul>
          </>
        ) : (
          !doubts.length && (
            <p>
              {Math.ceil(size / 1000).toLocaleString('en')} kB, checked as {FLAVOUR_NAMES[flavourOf(doc)]}
              {summarize(findings.groups) && `, with ${summarize(findings.groups)}`}.
            </p>
          )
        )}
        {doubts
          .slice(0, MOST_ERRORS)
          .flatMap(({ rule }) => file.findings.nth(rule, 0) ?? [])
          .map(({ rule, message, source }) => (
            <p key={rule}>
              {message} <span className="quiet">({source})</span>
            </p>
          ))}
        {doubts.length > MOST_ERRORS && <p>There is more that was not run.</p>}
        {hasToDos && <p>That counts what is still open on the checklist.</p>}
        {changes.length > 0 && (
          <details>
            <summary>{countOf(changes.length, 'attribute')} adjusted in the exported file</summary>
            <ul tabIndex={0}>
              {changes.slice(0, MOST_CHANGES).map(({ message }, index) => (
                <li key={index}>{message}</li>
              ))}
              {changes.length > MOST_CHANGES && (
                <li>and {(changes.length - MOST_CHANGES).toLocaleString('en')} more</li>
              )}
            </ul>
          </details>
        )}
      </div>
    </div>
  );
}
