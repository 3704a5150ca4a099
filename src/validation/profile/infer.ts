import type { Node } from 'prosemirror-model';
import { USUAL_HEADING_FIELDS } from '../../description/analogs.ts';
import { isDateElement } from '../../description/dates/dates.ts';
import { levelByShape } from '../../description/levels.ts';
import { valuesFor } from '../../description/dates/normal-dates.ts';
import { type Effect, effectOf, historyKindOf, restatements } from '../../description/statements.ts';
import { hasLooseDates, type Surroundings } from '../../description/surroundings.ts';
import { lettersOf } from '../../document/describe.ts';
import { attribute, isComponent, nameOf, ruleOf } from '../../document/element.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import { selectFirst, valueOf } from '../../document/selector.ts';
import { marcIn } from '../../ead/analogs.ts';
import { quote } from '../../ead/wording.ts';
import type { FixKind } from '../finding.ts';
import { accepts } from './rules/accepts.ts';
import type { Profile } from './profile.ts';
import type { RuleOfKind } from './rule.ts';

const MEDIA_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    png: 'image/png',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    mov: 'video/quicktime',
    mpg: 'video/mpeg',
    mp4: 'video/mp4',
    mp3: 'audio/mpeg',
    htm: 'text/html',
    html: 'text/html',
    xml: 'text/xml',
    pdf: 'application/pdf',
    doc: 'application/msword',
  }),
);

/** A value for an attribute, and the kind of change that it is to set it. */
interface Inference {
  /** Undefined if each value that the rule allows would contradict the finding aid. */
  readonly value: string | undefined;
  readonly kind: FixKind;
  readonly reason?: string;
}

const certainly = (value: string | undefined): Inference | undefined => (value ? { value, kind: 'fix' } : undefined);
const proposed = (value: string, reason: string): Inference => ({ value, kind: 'proposal', reason });

const listsFiles = containingMarkup(
  (node) => isComponent(node) && (/file|item/.test(attribute(node, 'level') ?? '') || !attribute(node, 'level')),
);

function listType(node: Node): string {
  const has = (selector: string): boolean => selectFirst({ node, pos: 0 }, selector) !== undefined;
  if (!has('c[@level~series|grp|fonds]')) return has('c') ? 'in-depth' : 'combined';
  return listsFiles(node) ? 'combined' : 'analyticover';
}

function normalFor(date: Node, { dates }: Profile): Inference | undefined {
  const { normal } = valuesFor(date, dates);
  const isWidened = normal && dates.circaYears && normal !== valuesFor(date, {}).normal;
  return isWidened
    ? proposed(normal, `The guideline reads “circa” as ${dates.circaYears} years to each side.`)
    : certainly(normal);
}

export const LEVEL_REASON = 'The level follows from the shape of the list: series hold files, and files hold items.';

/** The values that follow from an element's content, whatever a profile's default is. Null for any other attribute. */
function derived(
  node: Node,
  rule: RuleOfKind<'attribute'>,
  profile: Profile,
  around: Surroundings,
): Inference | undefined | null {
  const name = rule.attribute;
  if (name === 'normal' && isDateElement(node)) return normalFor(node, profile);
  if (name === 'role' && ruleOf(node)?.linkType)
    return certainly(MEDIA_TYPES.get(/\.(\w+)$/.exec(valueOf(node, 'href') ?? '')?.[1]?.toLowerCase() ?? ''));
  if (name === 'type' && nameOf(node) === 'dsc' && !rule.default) return certainly(listType(node));
  return name === 'level' && isComponent(node) ? proposed(levelByShape(node, around.level), LEVEL_REASON) : null;
}

/** The rule's own value for an element that says nothing on the matter. */
function usualValue(node: Node, rule: RuleOfKind<'attribute'>, around: Surroundings): string | undefined {
  if (rule.marc && around.scheme === 'marc') {
    const kind = USUAL_HEADING_FIELDS[nameOf(node)];
    const field = rule.marc.find((one) => kind && one.slice(1, 3) === kind) ?? rule.marc[0];
    return nameOf(node) === 'subarea' ? field?.replace('$a', '$b') : field;
  }
  const isDateKind = rule.attribute === 'type' && isDateElement(node) && rule.allowed.includes('inclusive');
  return rule.default ?? (isDateKind ? 'inclusive' : undefined);
}

/** Attributes whose values are words for the display or for software, and no statement about the papers. */
const PRESENTATION = /^(label|altrender|show|actuate|render|\w+encoding)$/;

/** The kind of change that it is to put a value that agrees with the facts in place of `old`. */
function replacing(name: string, old: string, value: string, { verdict }: Effect): Inference {
  const isRestated = verdict === 'restates' && name !== 'label';
  if (name === 'encodinganalog' || isRestated || lettersOf(old) === lettersOf(value)) return { value, kind: 'fix' };
  if (PRESENTATION.test(name)) return proposed(value, `It takes the place of ${quote(old)}.`);
  return { value, kind: 'question', reason: `The finding aid says ${quote(old)}.` };
}

function chosen(node: Node, rule: RuleOfKind<'attribute'>, around: Surroundings): Inference | undefined {
  const name = rule.attribute;
  const old = valueOf(node, name)?.trim();
  const usual = usualValue(node, rule, around);
  const restated = restatements(node, name, around);
  const isInScheme = (value: string): boolean => !rule.marc || (around.scheme === 'marc') === !!marcIn(value);
  const effects = [...new Set([...(usual ? [usual] : []), ...restated, ...(rule.marc ?? []), ...rule.allowed])]
    .filter((value) => accepts(rule, value) && isInScheme(value))
    .map((value) => ({ value, effect: effectOf(node, name, value, around) }));
  const agreeing = effects.find(
    ({ value, effect: { verdict } }) =>
      verdict === 'restates' || (verdict === 'fills' && (value === usual || restated.includes(value))),
  );
  if (agreeing) {
    const { value, effect } = agreeing;
    if (rule.ask) return { value, kind: 'question', reason: 'Nothing in the finding aid says whether this is so.' };
    if (name === 'countrycode' && value !== usual)
      return proposed(value, 'The repository’s code or address suggests it.');
    if (rule.confirm && !(restated.includes(value) && value !== usual))
      return proposed(value, 'It is the usual one under this profile.');
    return old ? replacing(name, old, value, effect) : { value, kind: 'fix' };
  }
  const doubtful = effects.find(
    ({ value, effect }) => effect.verdict === 'doubtful' && (value === usual || restated.includes(value)),
  );
  if (doubtful)
    return proposed(doubtful.value, `Check it against what the finding aid says of the ${doubtful.effect.fact}.`);
  const fact = effects.find(({ value }) => value === usual)?.effect.fact;
  return usual && fact
    ? {
        value: undefined,
        kind: 'question',
        reason: `${quote(usual)} would contradict what the finding aid says of the ${fact}.`,
      }
    : undefined;
}

/**
 * The value for a rule's attribute. It comes from the element's content, or from what the element states in other
 * ways. The rule's default only fills in what is not stated.
 */
export function infer(
  node: Node,
  rule: RuleOfKind<'attribute'>,
  profile: Profile,
  around: Surroundings,
): Inference | undefined {
  const inference = inferred(node, rule, profile, around);
  const isPartial = inference?.kind === 'fix' && isDateElement(node) && hasLooseDates(around);
  return isPartial
    ? {
        ...inference,
        kind: 'proposal',
        reason: 'Check it against the words around the date, which seem to belong to it.',
      }
    : inference;
}

function inferred(
  node: Node,
  rule: RuleOfKind<'attribute'>,
  profile: Profile,
  around: Surroundings,
): Inference | undefined {
  const own = derived(node, rule, profile, around);
  if (own === null) return chosen(node, rule, around);
  if (!own?.value || !accepts(rule, own.value)) return undefined;
  const old = valueOf(node, rule.attribute)?.trim();
  return old ? { value: own.value, kind: 'question', reason: `The finding aid says ${quote(old)}.` } : own;
}

/** A prescribed heading, and whether it is known to suit its note. A body has a history, and no biography. */
export function headingFor(note: Node, heading: string, around: Surroundings): { text: string; doubt?: string } {
  if (nameOf(note) !== 'bioghist' || !/biograph/i.test(heading) || /histor/i.test(heading)) return { text: heading };
  const kind = historyKindOf(note, around.creators);
  if (kind === 'body') return { text: heading.replace(/biographical/i, 'Historical').replace(/biography/i, 'History') };
  return {
    text: heading,
    doubt: kind ? undefined : 'Nothing says whether this is the life of a person or the history of a body.',
  };
}
