import { useEffect, useState, type ReactNode } from 'react';
import { itemAt } from '../../../document/item-at.ts';
import { scopeOf } from '../../../document/scope.ts';
import type { FindingIndex } from '../../../validation/finding-index.ts';
import { summarize } from '../../../validation/finding.ts';
import { problemsIn } from '../../commands/problem-commands.ts';
import { useDraft } from '../../draft/context.ts';
import type { Draft } from '../../draft/draft.ts';

/** Half a word often has a fault that the whole has not, so nothing is said until typing pauses. */
const PAUSE_MS = 1000;

/** What has changed between two sets of findings, or '' if their numbers are the same. */
function newsOf(draft: Draft, before: FindingIndex, now: FindingIndex): string {
  const known = new Map(before.groups.map(({ rule, count }) => [rule, count]));
  const grown = now.groups.filter(({ rule, count }) => count > (known.get(rule) ?? 0));
  const total = summarize(now.groups) || 'No problems';
  if (!grown.length) return now.count() === before.count() ? '' : `${total} left.`;
  if (now.count() - before.count() > 3) return `${total}.`;
  const { selection } = draft.state;
  const { rule } = grown.find(({ severity }) => severity === 'error') ?? itemAt(grown, 0);
  const near = now.within(scopeOf(selection).pos, selection.from + 1).findLast((finding) => finding.rule === rule);
  const { severity, message } = near ?? now.nth(rule, 0)!;
  return `New ${severity === 'info' ? 'note' : severity}: ${message} In all: ${total}.`;
}

/** Tells screen readers of new findings, without interrupting. */
export function Announcer(): ReactNode {
  const draft = useDraft();
  const [news, setNews] = useState('');
  useEffect(() => {
    let told = problemsIn(draft.findings);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tell = (): void => {
      if (draft.checker.progress.getState().share !== null) return;
      const findings = problemsIn(draft.findings);
      const text = newsOf(draft, told, findings);
      told = findings;
      if (text) setNews(text);
    };
    const unsubscribe = draft.editor.subscribe(({ findings }, before) => {
      if (findings === before.findings) return;
      clearTimeout(timer);
      timer = setTimeout(tell, PAUSE_MS);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [draft]);
  return (
    <p className="visually-hidden" aria-live="polite" aria-atomic>
      {news}
    </p>
  );
}
