import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { countOf } from '../../../ead/wording.ts';
import type { StoredRules } from '../../../storage/schematron.ts';
import { ALL_PHASES, secondsAllowed } from '../../../validation/schematron/source.ts';
import { useDraft } from '../../draft/context.ts';
import type { RulesSummary } from '../../draft/schematron/jobs.ts';
import { putRules, removeRules, useRules } from '../../draft/schematron/library.ts';
import { RulesThread } from '../../draft/schematron/rules-thread.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { SeverityIcon } from '../../ui/SeverityIcon.tsx';
import { loadRules, NOT_STORED } from './load-rules.ts';
import './rules-dialog.css';

/** What is in a rules file, or why that is not known. After a change of phase, the last answer stays until the next. */
function useSummary({ name, files, phase }: StoredRules): { summary?: RulesSummary; fault?: string } {
  const [known, setKnown] = useState<{ summary?: RulesSummary; fault?: string }>({});
  useEffect(() => {
    const control = new AbortController();
    const thread = new RulesThread();
    void thread
      .ask('describe', { name, files, phase }, { signal: control.signal, seconds: secondsAllowed(0) })
      .then(
        (summary) => summary && setKnown({ summary }),
        ({ message }: Error) => setKnown({ fault: `These rules cannot be read: ${message}` }),
      )
      .finally(() => thread.end());
    return () => control.abort();
  }, [name, files, phase]);
  return known;
}

function RulesFile({ rules, onStored }: { rules: StoredRules; onStored: (isStored: boolean) => void }): ReactNode {
  const { name, files, phase, isOn } = rules;
  const { summary, fault } = useSummary(rules);
  const change = (part: Partial<StoredRules>): void => onStored(putRules({ ...rules, ...part }));
  const facts = summary && [
    summary.title,
    countOf(summary.tests, 'test'),
    files.length > 1 && countOf(files.length - 1, 'included file'),
  ];
  const notes = [
    ...(summary?.gaps ?? (fault ? [fault] : [])).map((text) => ({ text, severity: 'error' as const })),
    ...(summary?.remarks ?? []).map((text) => ({ text, severity: 'info' as const })),
  ];
  return (
    <li>
      <header>
        <label>
          <input type="checkbox" checked={isOn} onChange={({ target }) => change({ isOn: target.checked })} />
          <span>
            <b>{name}</b> <small dir="auto">{facts?.filter(Boolean).join(' · ') ?? (fault ? '' : 'Reading…')}</small>
          </span>
        </label>
        <button
          className="tool"
          aria-label={`Remove ${name}`}
          title="Remove"
          onClick={({ currentTarget }) => {
            currentTarget.closest('dialog')?.focus();
            onStored(removeRules(name));
          }}
        >
          <Trash2 aria-hidden />
        </button>
      </header>
      {summary && summary.phases.length > 0 && (
        <label className="inline-field">
          Run
          <select
            className="input"
            aria-label={`Run these rules of ${name}`}
            value={phase}
            onChange={({ target }) => change({ phase: target.value })}
          >
            <option value={ALL_PHASES}>All of its rules</option>
            {summary.phases.map((id) => (
              <option key={id} value={id}>
                Only the phase “{id}”{id === summary.defaultPhase && ', its default'}
              </option>
            ))}
          </select>
        </label>
      )}
      {notes.length > 0 && (
        <ul tabIndex={0} aria-label={`What is not run of ${name}`}>
          {notes.map(({ text, severity }, index) => (
            <li key={index}>
              <SeverityIcon severity={severity} /> {text}
            </li>
          ))}
        </ul>
      )}
      {!!summary?.gaps.length && (
        <p className="quiet">
          The other tests still run, but Fondly cannot say that a file meets these rules. Their author can help.
        </p>
      )}
    </li>
  );
}

/** The Schematron rules that have been loaded: which are in use, in which phase, and what Fondly cannot run of them. */
export default function RulesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const draft = useDraft();
  const all = useRules((library) => library.all);
  const [isStored, setStored] = useState(true);
  return (
    <Dialog title="Schematron rules" onClose={onClose}>
      <p className="quiet">
        {all.length
          ? 'The checked rules apply to every finding aid in this browser, beside its profile. To update them, load the new file.'
          : 'No rules are loaded. Your consortium or your institution may have a Schematron file, whose name ends in .sch.'}
      </p>
      {all.length > 0 && (
        <ul className="rules-files">
          {all.map((rules) => (
            <RulesFile key={rules.name} rules={rules} onStored={setStored} />
          ))}
        </ul>
      )}
      {!isStored && (
        <p role="alert" className="fault">
          {NOT_STORED}
        </p>
      )}
      <footer>
        <button className="button at-start" onClick={() => loadRules(draft)}>
          Load rules…
        </button>
        <button className="button is-primary" onClick={onClose}>
          Done
        </button>
      </footer>
    </Dialog>
  );
}
