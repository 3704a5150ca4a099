import type { Node } from 'prosemirror-model';
import { fileOf, type FileFacts } from '../document/file-facts.ts';
import { checkFile } from './check-file.ts';
import { checkPart, type CheckedPart, type PartCache } from './checked-part.ts';
import { error, RULES, type Finding } from './finding.ts';
import { IdIndex } from './id-index.ts';
import { compileProfile } from './profile/compile.ts';
import { PROFILE_FORMAT } from './profile/format.ts';
import { type Profile } from './profile/profile.ts';

const GRAMMAR_ONLY = compileProfile({ format: PROFILE_FORMAT, id: 'grammar', name: 'The grammar alone' });

/**
 * Checks a document against the official grammar and a profile. Given the next state of it, it checks only what has
 * changed.
 */
export class Validator {
  private file: FileFacts | undefined;
  private cache: PartCache = new WeakMap();
  private readonly ids = new IdIndex();

  constructor(
    readonly profile: Profile = GRAMMAR_ONLY,
    private readonly fileName?: string,
  ) {}

  /** Every finding, in document order. */
  check(doc: Node): Finding[] {
    const file = fileOf(doc);
    if (file !== this.file) this.cache = new WeakMap();
    this.file = file;
    const { profile, fileName } = this;
    const root = checkPart(doc.firstChild!, profile.matcher.outside, { file, profile, fileName }, this.cache);
    this.ids.update(root);

    const findings = checkFile(doc);
    const { broken } = this.ids;
    const defined = new Map<string, number[]>();
    const gather = (part: CheckedPart, start: number): void => {
      for (const finding of part.findings) findings.push({ ...finding, pos: start + finding.pos });
      for (const { id, pos, attribute } of broken.size ? part.uses : []) {
        if (!broken.has(id)) continue;
        if (attribute === 'id') {
          if (!defined.has(id)) defined.set(id, []);
          defined.get(id)!.push(start + pos);
        } else if (!this.ids.isDefined(id)) {
          const message = `This points to “${id}”, but no part of the finding aid has that ID.`;
          findings.push(error(RULES.missingTarget, start + pos, message, attribute));
        }
      }
      part.parts.forEach((inner, index) => {
        if (inner.findingCount || (broken.size && inner.useCount)) gather(inner, start + part.offsets[index]!);
      });
    };
    if (root.findingCount || broken.size) gather(root, 0);
    for (const [id, positions] of defined) {
      for (const pos of positions.sort((a, b) => a - b).slice(1)) {
        findings.push(
          error(RULES.duplicateId, pos, `The ID “${id}” is already used earlier. Each ID must be unique.`, 'id'),
        );
      }
    }
    return findings.sort((a, b) => a.pos - b.pos);
  }
}

/** The findings of one document. */
export function validate(doc: Node, profile?: Profile, fileName?: string): Finding[] {
  return new Validator(profile, fileName).check(doc);
}

export function countErrors(findings: readonly Finding[]): number {
  return findings.reduce((count, finding) => count + (finding.severity === 'error' ? 1 : 0), 0);
}
