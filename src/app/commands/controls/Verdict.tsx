import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { flavourOf } from '../../../document/file-facts.ts';
import { FLAVOUR_NAMES } from '../../../ead/flavour.ts';
import { countOf } from '../../../ead/wording.ts';
import { BASE_PROFILE } from '../../../profiles/built-in.ts';
import type { PreparedFile } from '../../../publish/ead-file.ts';
import { summarize } from '../../../validation/finding.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { whereIs } from '../../commands/places.ts';
import { useDraft } from '../../draft/context.ts';
import { ProgressBar } from '../../ui/ProgressBar.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import './verdict.css';

const MOST_ERRORS = 3;
const MOST_CHANGES = 500;

export function Verdict({ file, share }: { file: PreparedFile | Refusal | undefined; share: number }): ReactNode {
  const draft = useDraft();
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
  const { doc, changes, bytes } = file;
  const { profile, muted } = draft.editor.getState();
  const findings = file.findings.muting(muted);
  const faulty = findings.groups.filter(({ severity }) => severity === 'error');
  const errors = findings.count(({ severity }) => severity === 'error');
  const invalid = faulty.some(({ ofGrammar }) => ofGrammar);
  const hasToDos = findings.count() > 0 && draft.findings.only(({ isToDo }) => !!isToDo).count() > 0;
  // One of each kind says more than the first few of one kind.
  const examples = faulty.slice(0, MOST_ERRORS).map(({ rule }) => findings.nth(rule, 0)!);
  let headline = `This file is valid EAD 2002${profile.id === BASE_PROFILE ? '' : `, and meets the rules of ${profile.name}`}.`;
  if (invalid) headline = `This file is not valid: it has ${countOf(errors, 'error')}.`;
  else if (errors)
    headline = `This file is valid EAD 2002, but has ${countOf(errors, 'error')} under the rules of ${profile.name}.`;
  return (
    <div className={`verdict ${errors ? 'is-error' : 'is-fine'}`}>
      {errors ? <SeverityIcon severity="error" /> : <CircleCheck className="severity is-fine" aria-hidden />}
      <div>
        <strong>{headline}</strong>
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
          <p>
            {Math.ceil(bytes.length / 1000).toLocaleString('en')} kB, checked as {FLAVOUR_NAMES[flavourOf(doc)]}
            {summarize(findings.groups) && `, with ${summarize(findings.groups)}`}.
          </p>
        )}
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
