import type { Node } from 'prosemirror-model';
import { CLEAN_UPS, placesFor } from '../cleanup/clean-ups.ts';
import { withoutPrompts } from '../document/element.ts';
import { rewritten } from '../document/rebuild.ts';
import type { Flavour } from '../ead/flavour.ts';
import { countOf } from '../ead/wording.ts';
import type { Finding } from '../validation/finding.ts';
import { withSafeFixes } from '../validation/fixing.ts';
import { withProlog } from '../validation/profile/export.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { fixInPlace, toFlavour, type Conversion } from '../xml/convert.ts';
import type { EntityLoader } from '../xml/entities.ts';
import { Refusal } from '../xml/refusal.ts';

export interface Steps {
  readonly profile: Profile;
  readonly to?: Flavour;
  readonly fix?: boolean;
  readonly apply: readonly string[];
}

/** Takes what was done to `doc`, as findings about it. */
export type Log = (doc: Node, done: readonly Finding[]) => void;

const info = (rule: string, pos: number, message: string): Finding => ({ severity: 'info', rule, pos, message });

/** Takes a finding aid through the clean-ups, the fixes and the change of flavour that were asked for, in that order. */
export function transform(
  start: Node,
  { profile, to, fix, apply }: Steps,
  loader: EntityLoader,
  log: Log,
): Node | Refusal {
  if (!to && !fix && !apply.length) return start;
  let doc = start.type.create(start.attrs, withoutPrompts(start.firstChild!));
  const adopt = ({ doc: next, changes }: Conversion): void => {
    log(
      doc,
      changes.map(({ pos, message }) => info('fix/attribute', pos, message)),
    );
    doc = next;
  };
  for (const name of apply) {
    let count = 0;
    const root = rewritten(doc.firstChild!, placesFor(doc, CLEAN_UPS[name]!, profile), () => count++);
    log(doc, [info(`apply/${name}`, 0, `${CLEAN_UPS[name]!.label}: ${countOf(count, 'place')}.`)]);
    doc = doc.type.create(doc.attrs, root);
  }
  if (fix) {
    if (!to) adopt(fixInPlace(doc));
    const said = (finding: Finding): Finding =>
      info(finding.rule, finding.pos, `Fixed (${finding.fix!.label}): ${finding.message}`);
    doc = withSafeFixes(doc, profile, { onFixed: (fixed, before) => log(before, fixed.map(said)) });
  }
  if (to) {
    const conversion = toFlavour(doc, to, loader);
    if (conversion instanceof Refusal) return conversion;
    adopt(conversion);
    // The other flavour can have findings of its own.
    if (fix) doc = withSafeFixes(doc, profile, { inPlace: true });
  }
  return to || fix ? withProlog(doc, profile) : doc;
}
