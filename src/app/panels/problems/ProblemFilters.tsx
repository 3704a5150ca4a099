import type { ReactNode } from 'react';
import { CommandButton } from '../../commands/controls/CommandButton.tsx';
import { PROBLEM_COMMANDS } from '../../commands/problem-commands.ts';
import { useDraft, useProblems } from '../../draft/context.ts';
import type { ProblemKind } from '../../draft/problems-part.ts';

const KINDS: Readonly<Record<ProblemKind, string>> = {
  all: 'All',
  error: 'Errors',
  warning: 'Warnings',
  info: 'Notes',
  fixable: 'With a fix',
};

export function ProblemFilters(): ReactNode {
  const draft = useDraft();
  const { kind, words } = useProblems();
  return (
    <div className="problem-filters">
      <input
        className="input"
        type="search"
        aria-label="Filter problems"
        placeholder="Filter"
        value={words}
        data-own-undo
        onChange={({ target }) => draft.problems.setState({ words: target.value })}
      />
      <select
        className="input"
        aria-label="Kind of problem"
        value={kind}
        onChange={({ target }) => draft.problems.setState({ kind: target.value as ProblemKind })}
      >
        {Object.entries(KINDS).map(([id, label]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
      <CommandButton command={PROBLEM_COMMANDS.previous} />
      <CommandButton command={PROBLEM_COMMANDS.next} />
    </div>
  );
}
