import type { Node } from 'prosemirror-model';
import { isDateElement, readingOf } from '../description/dates/dates.ts';
import { attribute } from '../document/element.ts';
import { fileOf } from '../document/file-facts.ts';
import { complete, oneOf, stage, type Work } from '../document/large/work.ts';
import { withoutTemplate } from '../document/prompts.ts';
import type { Flavour } from '../ead/flavour.ts';
import { countOf, quote } from '../ead/wording.ts';
import type { Finding } from '../validation/finding.ts';
import { fixingSafely, type SafeFixing } from '../validation/fixing.ts';
import { withProlog } from '../validation/profile/export.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { converting } from '../xml/convert.ts';
import { Refusal } from '../xml/refusal.ts';
import { CLEAN_UPS } from './clean-ups.ts';
import { withRevision } from './revisions.ts';
import { fixingGrammar } from './safe-fixes.ts';
import type { Change } from './walk.ts';

export interface Steps {
  readonly profile: Profile;
  readonly to?: Flavour;
  readonly fix?: boolean;
  /** Goes on from the fixes to the proposals: to all, or to those of the listed rules. */
  readonly acceptProposals?: boolean | readonly string[];
  readonly apply: readonly string[];
  /** Adds what was done to the revision history. */
  readonly record?: boolean;
}

/** Receives the changes made to `doc`, as findings in document order. */
export type Log = (doc: Node, done: readonly Finding[]) => void;

const info = (rule: string, pos: number, message: string): Finding => ({ severity: 'info', rule, pos, message });

export function findingsOf(changes: readonly Change[]): Finding[] {
  return changes.flatMap(({ pos, notes }) =>
    notes.map(({ rule, message, doubtful }): Finding => ({
      severity: doubtful ? 'warning' : 'info',
      rule,
      pos,
      message,
    })),
  );
}

const fixingGrammarLogged = (doc: Node, profile: Profile, log: Log): Work<Node> =>
  fixingGrammar(doc, (before, changes) => log(before, findingsOf(changes)), profile);

/** `doc` with every fix that changes no wording: those of the grammar, then those of the profile. */
export function* fixingAllSafely(doc: Node, profile: Profile, log: Log, fixing: SafeFixing = {}): Work<Node> {
  const said = ({ rule, pos, message, fix }: Finding): Finding =>
    fix?.kind === 'proposal'
      ? {
          severity: 'warning',
          rule,
          pos,
          message: `Accepted a proposal (${fix.label}). ${fix.reason} The problem was: ${message}`,
        }
      : info(rule, pos, `Fixed (${fix?.label}). The problem was: ${message}`);
  const valid = yield* stage(0, 0.3, fixingGrammarLogged(doc, profile, log));
  return yield* stage(
    0.3,
    1,
    fixingSafely(valid, profile, { ...fixing, onFixed: (fixed, before) => log(before, fixed.map(said)) }),
  );
}

/** What the revision history says of some work. */
export const revisionText = (labels: readonly string[]): string =>
  `Cleaned up with Fondly: ${labels.map((label) => label.charAt(0).toLowerCase() + label.slice(1)).join('; ')}.`;

function unreadDates(doc: Node): Finding[] {
  const findings: Finding[] = [];
  doc.descendants((node, pos) => {
    const reading =
      isDateElement(node) && !attribute(node, 'normal') && node.textContent.trim() ? readingOf(node) : undefined;
    const why =
      reading?.kind === 'ambiguous'
        ? 'It can be read in more than one way.'
        : reading?.kind === 'unclear' || reading?.kind === 'open'
          ? reading.reason
          : '';
    if (why)
      findings.push(info('apply/normalize-dates', pos, `${quote(node.textContent)} was left for a person. ${why}`));
  });
  return findings;
}

/** Takes a finding aid through the fixes, the clean-ups and the conversion that were asked for. */
export function* transforming(start: Node, steps: Steps, log: Log): Work<Node | Refusal> {
  const { profile, to, apply, record, acceptProposals: proposals } = steps;
  const fix = steps.fix || proposals;
  if (!to && !fix && !apply.length) return start;
  let doc = withoutTemplate(start);
  const labels: string[] = [];
  const did = (label: string, changed: Node): void => {
    if (changed !== doc && !labels.includes(label)) labels.push(label);
    doc = changed;
  };
  // Fixing EAD with a namespace would remove values that the DTD allows, so a conversion to a DOCTYPE comes first.
  if (fix && (to !== 'dtd' || fileOf(doc).flavour === 'dtd' || apply.length))
    did('Safe fixes', yield* stage(0, 0.2, fixingGrammarLogged(doc, profile, log)));
  for (const [index, name] of apply.entries()) {
    const cleanUp = CLEAN_UPS[name];
    if (!cleanUp) throw new RangeError(`There is no clean-up “${name}”.`);
    const { label, run } = cleanUp;
    const { doc: cleaned, changes } = yield* stage(0.2, 0.4, oneOf(index, apply.length, run(doc, profile)));
    log(doc, [info(`apply/${name}`, 0, `${label}: ${countOf(changes.length, 'place')}.`), ...findingsOf(changes)]);
    did(label, cleaned);
    if (name === 'normalize-dates') log(doc, unreadDates(doc));
  }
  if (to) {
    const conversion = yield* stage(0.4, 0.6, converting(doc, to));
    if (conversion instanceof Refusal) return conversion;
    log(
      doc,
      conversion.changes.map(({ pos, message }) => info('fix/attribute', pos, message)),
    );
    doc = conversion.doc;
  }
  if (fix) did('Safe fixes', yield* stage(0.6, 0.9, fixingAllSafely(doc, profile, log, { inPlace: !!to })));
  if (proposals)
    did('Proposals', yield* stage(0.9, 1, fixingAllSafely(doc, profile, log, { inPlace: !!to, proposals })));
  if (record && labels.length) doc = withRevision(doc, revisionText(labels), profile);
  return to || fix ? withProlog(doc, profile) : doc;
}

export function transform(start: Node, steps: Steps, log: Log): Node | Refusal {
  return complete(transforming(start, steps, log));
}
