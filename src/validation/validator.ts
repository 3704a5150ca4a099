import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { fileOf } from '../document/file-facts.ts';
import type { Stretch } from '../document/large/stretches.ts';
import { complete, type Work } from '../document/large/work.ts';
import { checkFile } from './check-file.ts';
import { partOf } from './checked-part.ts';
import { FindingIndex } from './finding-index.ts';
import type { Finding } from './finding.ts';
import { IdIndex } from './id-index.ts';
import { PartChecker } from './part-checker.ts';
import { compileProfile } from './profile/compile.ts';
import { PROFILE_FORMAT } from './profile/format.ts';
import type { Profile } from './profile/profile.ts';

const GRAMMAR_ONLY = compileProfile({ format: PROFILE_FORMAT, id: 'grammar', name: 'The grammar alone' });

/**
 * Checks a document against the official grammar and a profile. Given the next state of it, it checks only what has
 * changed.
 */
export class Validator {
  private checker: PartChecker | undefined;
  private readonly ids = new IdIndex();

  constructor(
    readonly profile: Profile = GRAMMAR_ONLY,
    private readonly fileName?: string,
    private readonly live: boolean = false,
    private readonly isDrafting: boolean = false,
    private readonly lender?: PartChecker,
  ) {}

  /** For the editor, which checks at every key. If it `isDrafting`, what is lacking is marked as still to do. */
  static live(profile: Profile, isDrafting: boolean = false): Validator {
    return new Validator(profile, undefined, true, isDrafting);
  }

  /** Whether a stretch has been checked, and the grammar had nothing to say of it. */
  hasFoundValid(stretch: Stretch): boolean {
    return this.checker?.hasFoundValid(stretch) ?? false;
  }

  /** A validator for a copy in a file of another kind. It takes over those results of this one that hold in any file. */
  forCopy(): Validator {
    return new Validator(this.profile, this.fileName, false, false, this.isDrafting ? undefined : this.checker);
  }

  /** Checks `doc`. If the work is canceled halfway, the stretches already checked still serve the next check. */
  *checking(doc: Node): Work<FindingIndex> {
    const file = fileOf(doc);
    const { profile, fileName, live, isDrafting } = this;
    if (this.checker?.context.file !== file)
      this.checker = new PartChecker({ file, profile, fileName, live, isDrafting }, this.lender);
    const root = yield* this.checker.checking(rootOf(doc).node);
    const ids = partOf(root.size, this.ids.check(root));
    return new FindingIndex(partOf(root.size, checkFile(doc), [], [root, ids], [0, 0]));
  }

  /** Every finding, in document order. */
  check(doc: Node): Finding[] {
    return complete(this.checking(doc)).all();
  }
}

/** The findings of one document. */
export function validate(doc: Node, profile?: Profile, fileName?: string): Finding[] {
  return new Validator(profile, fileName).check(doc);
}

export function countErrors(findings: readonly Finding[]): number {
  return findings.reduce((count, finding) => count + (finding.severity === 'error' ? 1 : 0), 0);
}
