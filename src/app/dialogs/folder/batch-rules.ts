import type { Node } from 'prosemirror-model';
import type { Finding } from '../../../validation/finding.ts';
import { isDoubt, type RulesSource } from '../../../validation/schematron/source.ts';
import { checkUnder } from '../../draft/schematron/checking.ts';
import type { Subject } from '../../draft/schematron/jobs.ts';
import type { RulesThread } from '../../draft/schematron/rules-thread.ts';

/** The Schematron rules for all the files of a folder, and the worker that runs them. */
export interface FolderRules {
  readonly sources: readonly RulesSource[];
  readonly thread: RulesThread;
}

/**
 * The findings of one file. Its row has one line for all those of a rule, so each says what they have in common. Rules
 * that checked nothing count as an error here, or the row would say "Valid".
 */
export async function findingsUnder(
  { sources, thread }: FolderRules,
  subject: Subject,
  doc: Node,
  signal: AbortSignal,
): Promise<Finding[] | undefined> {
  const found = await checkUnder(sources, subject, doc, { thread, signal });
  return found?.map((finding) => ({
    ...finding,
    severity: isDoubt(finding) ? 'error' : finding.severity,
    message: finding.title ?? finding.message,
  }));
}
