// What the worker does. Only the worker loads this, and with it the XPath engine.

import type { Encoding } from '../../../document/file-facts.ts';
import { itemAt } from '../../../document/item-at.ts';
import { traceExport, type ExportManner } from '../../../publish/traced-export.ts';
import { pack, type PackedFindings } from '../../../validation/schematron/packed.ts';
import { readPicked, type Refused } from '../../../validation/schematron/picked.ts';
import { rulesFrom } from '../../../validation/schematron/read-rules.ts';
import type { RuleSet } from '../../../validation/schematron/rule-set.ts';
import { runRules, type Watcher } from '../../../validation/schematron/run.ts';
import type { RulesSource } from '../../../validation/schematron/source.ts';
import { readTree } from '../../../validation/schematron/tree.ts';
import { decode } from '../../../xml/encoding.ts';
import type { EntityLoader } from '../../../xml/entities.ts';
import { readText } from '../../../xml/read.ts';
import { PROMPT } from '../../../xml/references.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { writeText } from '../../../xml/write.ts';

/** A finding aid to be checked. */
export interface Subject {
  /** A finished file, or the XML of a draft in UTF-8. */
  readonly content: Blob;
  readonly fileName: string;
  readonly entityFiles: ReadonlyMap<string, string> | undefined;
  /** For a draft: how its file would be made. The findings are about that file, and are placed in the draft. */
  readonly draft?: { readonly encoding: Encoding; readonly manner: ExportManner };
}

/** What the user is shown of a rules file. */
export interface RulesSummary extends Pick<RuleSet, 'source' | 'title' | 'phases' | 'defaultPhase' | 'remarks'> {
  readonly tests: number;
  readonly gaps: readonly string[];
}

function summaryOf({ source, title, phases, defaultPhase, remarks, patterns, gaps }: RuleSet): RulesSummary {
  const tests = patterns.flat().reduce((sum, { assertions }) => sum + assertions.length, 0);
  return { source, title, phases, defaultPhase, remarks, tests, gaps: gaps.map(({ message }) => message) };
}

/** The rules that this worker has read, since it runs the same ones after each pause. */
const known = new Map<string, RuleSet>();

function rulesOf(source: RulesSource): RuleSet {
  const key = JSON.stringify([source.name, source.phase, source.files]);
  const rules = known.get(key) ?? rulesFrom(source);
  known.set(key, rules);
  return rules;
}

/** The XML to check, and the numbers that its elements have in the draft if they differ. */
async function xmlOf(
  { content, draft }: Subject,
  loader: EntityLoader,
): Promise<{ text: string; origins?: readonly number[] }> {
  if (!draft) return decode(new Uint8Array(await content.arrayBuffer()));
  const text = await content.text();
  if (!Object.values(draft.manner).some(Boolean) && !text.includes(`<?${PROMPT}`)) return { text };
  const doc = readText(text, draft.encoding, loader);
  const file = doc instanceof Refusal ? doc : traceExport(doc, draft.manner);
  if (file instanceof Refusal) throw new Error(`the file cannot be exported. ${file.message}`);
  return { text: writeText(file.doc), origins: file.origins };
}

export const JOBS = {
  load(picked: RulesSource['files']): RulesSummary[] | Refused {
    const read = readPicked(picked);
    return 'message' in read ? read : read.map(summaryOf);
  },

  describe: (source: RulesSource): RulesSummary => summaryOf(rulesOf(source)),

  async run({ source, subject }: { source: RulesSource; subject: Subject }, watch: Watcher): Promise<PackedFindings> {
    const loader: EntityLoader = (systemId) => subject.entityFiles?.get(systemId);
    const { text, origins } = await xmlOf(subject, loader);
    const found = runRules(rulesOf(source), readTree(text, { loader }), subject.fileName, watch);
    if (!origins) return pack(found);
    const inDraft = found.map((finding) => ({ ...finding, element: itemAt(origins, finding.element) }));
    return pack(inDraft.sort((a, b) => a.element - b.element));
  },
};

export type JobName = keyof typeof JOBS;
export type Given<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type Answer<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

/** What the worker says while it does a job, and at its end. */
export type Reply<Name extends JobName> =
  { share: number; where: string } | { answer: Answer<Name> } | { fault: string };
