import type { Node } from 'prosemirror-model';
import type { Transaction } from 'prosemirror-state';
import { createStore, type StoreApi } from 'zustand';
import { fileOf } from '../../../document/file-facts.ts';
import { complete, type Work } from '../../../document/large/work.ts';
import { FLAVOUR_NAMES } from '../../../ead/flavour.ts';
import type { ExportManner } from '../../../publish/traced-export.ts';
import type { CheckedPart } from '../../../validation/checked-part.ts';
import type { Finding } from '../../../validation/finding.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { gathering, movedThrough, NO_FINDINGS } from '../../../validation/schematron/moving.ts';
import type { PlacedFinding } from '../../../validation/schematron/placing.ts';
import { isSchematron, usesFileName, type RulesSource } from '../../../validation/schematron/source.ts';
import { converting } from '../../../xml/convert.ts';
import { Refusal } from '../../../xml/refusal.ts';
import { inSlices } from '../../ui/work/waiting.ts';
import type { EditorPart } from '../editor-part.ts';
import { checkUnder, draftSubject, notRunFinding, STOPPED } from './checking.ts';
import { useRules } from './library.ts';
import { RulesThread } from './rules-thread.ts';

/** How long typing must pause before the rules run. */
const PAUSE_MS = 600;

export interface RulesProgress {
  /** While they are `due`, the findings are those of an earlier run. If `halted`, some wait for the user to run them. */
  readonly stage: 'off' | 'due' | 'done' | 'halted';
  /** How far a run has come, or null. */
  readonly share: number | null;
}

interface Host {
  readonly editor: StoreApi<EditorPart>;
  readonly signal: AbortSignal;
}

/** How a draft is exported unless the user chooses otherwise. */
function mannerOf({ state, profile, findings }: EditorPart): ExportManner {
  const { flavour, publicCopy, removeStylesheet } = profile.export;
  const wantsConversion = findings.at(0).some((finding) => finding.fix?.whole && !isSchematron(finding));
  const isConverted = wantsConversion || flavour !== fileOf(state.doc).flavour;
  return { flavour: isConverted ? flavour : undefined, forReaders: !!publicCopy, removeStylesheet: !!removeStylesheet };
}

/** A finding that the rules are for the other kind of EAD, with what the user can do about that. */
function withRemedy(finding: PlacedFinding, profile: Profile): Finding {
  const { wants, message } = finding;
  if (!wants) return finding;
  if (profile.export.flavour)
    return { ...finding, message: `${message} The profile ${profile.name} exports it that way.` };
  const whole = function* (doc: Node): Work<Node | Refusal> {
    const result = yield* converting(doc, wants);
    return result instanceof Refusal ? result : result.doc;
  };
  return { ...finding, fix: { label: `Convert to ${FLAVOUR_NAMES[wants]}`, kind: 'question', whole } };
}

/** Checks one draft under the Schematron rules that are in use, whenever typing pauses. */
export class LiveRules {
  readonly progress = createStore<RulesProgress>(() => ({ stage: 'off', share: null }));
  /** The findings of the last run, at their places in the draft as it is now. */
  findings: CheckedPart = NO_FINDINGS;
  private readonly thread = new RulesThread();
  /** Rules that were stopped or failed, with the finding that says so. A further edit does not set them off again. */
  private readonly halted = new Map<RulesSource, Finding>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: AbortController | undefined;

  constructor(
    private readonly draft: Host,
    private readonly onFindings: () => void,
  ) {}

  start(): void {
    const { editor, signal } = this.draft;
    const stopFollowing = editor.subscribe((now, before) => {
      const isRenamed = now.fileName !== before.fileName && useRules.getState().inUse.some(usesFileName);
      if (now.state.doc !== before.state.doc || now.profile !== before.profile || isRenamed) this.runAfter(PAUSE_MS);
    });
    const stopWatching = useRules.subscribe(() => {
      this.restart();
      this.show(NO_FINDINGS);
    });
    signal.addEventListener('abort', () => {
      stopFollowing();
      stopWatching();
      this.cancel();
      this.thread.end();
    });
    this.runAfter(0);
  }

  /** Moves the findings along with an edit. */
  follow(tr: Transaction): void {
    this.findings = movedThrough(this.findings, tr);
  }

  /** Ends the run, and begins none until `restart`. */
  stop(): void {
    this.cancel();
    for (const source of useRules.getState().inUse)
      if (!this.halted.has(source)) this.halted.set(source, notRunFinding(source, STOPPED));
    this.finish(complete(gathering([...this.halted.values()])));
  }

  restart(): void {
    this.halted.clear();
    this.runAfter(0);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.running?.abort();
  }

  private runAfter(ms: number): void {
    this.cancel();
    const { inUse } = useRules.getState();
    const sources = inUse.filter((source) => !this.halted.has(source));
    if (!inUse.length) {
      this.thread.end();
      return this.tell('off', null);
    }
    if (!sources.length) return;
    this.tell('due', null);
    this.timer = setTimeout(() => void this.run(sources), ms);
  }

  private async run(sources: readonly RulesSource[]): Promise<void> {
    this.running = new AbortController();
    const { signal } = this.running;
    const editor = this.draft.editor.getState();
    const { state, profile, fileName } = editor;
    const { doc } = state;
    const earlier = [...this.halted.values()];
    this.tell('due', 0);
    const subject = await inSlices(draftSubject(doc, fileName, mannerOf(editor), true), { signal });
    if (!subject) return;
    const found = await checkUnder(sources, subject, doc, {
      thread: this.thread,
      signal,
      onProgress: (share) => this.tell('due', share),
      onFailure: (source, finding) => this.halted.set(source, finding),
    });
    const all = found && earlier.concat(found.map((finding) => withRemedy(finding, profile)));
    const findings = all && (await inSlices(gathering(all), { signal }));
    if (findings && !signal.aborted) this.finish(findings);
  }

  private finish(findings: CheckedPart): void {
    this.show(findings);
    this.tell(this.halted.size ? 'halted' : 'done', null);
  }

  private show(findings: CheckedPart): void {
    this.findings = findings;
    this.onFindings();
  }

  private tell(stage: RulesProgress['stage'], share: number | null): void {
    const now = this.progress.getState();
    if (now.stage !== stage || now.share !== share) this.progress.setState({ stage, share });
  }
}
