import { useEffect, useMemo, useState } from 'react';
import { complete } from '../../../document/large/work.ts';
import type { PreparedFile } from '../../../publish/ead-file.ts';
import type { CheckedPart } from '../../../validation/checked-part.ts';
import { gathering } from '../../../validation/schematron/moving.ts';
import { usesFileName } from '../../../validation/schematron/source.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { checkUnder, fileSubject, notRunFinding, STOPPED } from '../../draft/schematron/checking.ts';
import { useRules } from '../../draft/schematron/library.ts';
import { RulesThread } from '../../draft/schematron/rules-thread.ts';
import { blobOf } from '../../ui/files.ts';
import { inSlices } from '../../ui/work/waiting.ts';

export interface CheckedFile {
  /** With the findings of the Schematron rules among its own. Undefined until all are known. */
  readonly file: PreparedFile | Refusal | undefined;
  /** While the Schematron rules run. */
  readonly running?: { readonly share: number; readonly stop: () => void };
}

/** Runs the Schematron rules that are in use on the very bytes of a file. */
export function useCheckedFile(prepared: PreparedFile | Refusal | undefined, fileName: string): CheckedFile {
  const sources = useRules((library) => library.inUse);
  // Typing a name runs the rules again only if they ask for it.
  const name = useMemo(() => sources.some(usesFileName), [sources]) ? fileName : '';
  const job = useMemo(
    () => (prepared && !(prepared instanceof Refusal) && sources.length ? { prepared, sources, name } : undefined),
    [prepared, sources, name],
  );
  const [ended, setEnded] = useState<{ job: typeof job; findings: CheckedPart }>();
  const [progress, setProgress] = useState<{ job: typeof job; share: number }>();
  const findings = job && ended?.job === job ? ended.findings : undefined;
  useEffect(() => {
    if (!job || findings) return;
    const control = new AbortController();
    const { signal } = control;
    const thread = new RulesThread();
    const { doc, content } = job.prepared;
    const onProgress = (share: number): void => setProgress({ job, share });
    void (async () => {
      const subject = fileSubject(doc, blobOf(content), job.name);
      const found = await checkUnder(job.sources, subject, doc, { thread, signal, onProgress });
      const gathered = found && (await inSlices(gathering(found), { signal }));
      if (gathered && !signal.aborted) setEnded({ job, findings: gathered });
    })();
    return () => {
      control.abort();
      thread.end();
    };
  }, [job, findings]);
  const file = useMemo(
    () => job && findings && { ...job.prepared, findings: job.prepared.findings.with(findings) },
    [job, findings],
  );
  if (!job) return { file: prepared };
  if (file) return { file };
  const stop = (): void =>
    setEnded({ job, findings: complete(gathering(sources.map((source) => notRunFinding(source, STOPPED)))) });
  return { file: undefined, running: { share: progress?.job === job ? progress.share : 0, stop } };
}
