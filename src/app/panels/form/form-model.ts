import type { Node } from 'prosemirror-model';
import { childrenOf, findPath, kindName } from '../../../document/describe.ts';
import { isComponent, isElement, isRun, nameOf, ruleOf, type Placed } from '../../../document/element.ts';
import { itemAt } from '../../../document/item-at.ts';
import { trailingDatesFrom } from '../../../document/title-dates.ts';
import { plainName } from '../../../ead/element-names.ts';
import type { Hint } from '../../../ead/hints.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import type { Rule } from '../../../validation/profile/rule.ts';
import { specOf, specsFor, type FieldSpec } from './field-specs.ts';
import { hintAtEndOf, hintIn } from './hint-of.ts';

export interface FormRow {
  /** Stays the same when typing turns an absent field into a real one. */
  readonly key: string;
  readonly label: string;
  /** The tag of the field, or of the one that typing would make. */
  readonly name: string;
  readonly hint: Hint;
  readonly spec: FieldSpec | undefined;
  readonly field: Placed | undefined;
  /** The outermost element that is nothing but this field. Its menu and its findings are the row's. */
  readonly whole: Placed | undefined;
}

export interface Form {
  /** The `did` or the `eadheader`. */
  readonly holder: Placed;
  readonly rows: readonly FormRow[];
}

/** Fields whose tagged parts are facts of their own, and get an input each if no loose words stand between them. */
const COMPOUND = /^(origination|physdesc|repository|langmaterial|langusage)$/;

function isCompound(node: Node): boolean {
  const parts = node.children.filter((child) => !child.isText || child.text!.trim());
  return (
    COMPOUND.test(nameOf(node)) &&
    parts.length > 0 &&
    parts.every((part) => !part.isText) &&
    parts.some((part) => part.inlineContent && !part.isAtom)
  );
}

/** The dates in a line that have rows of their own: those at its end, and in a unit's title all of them. */
export function datesWithRows(line: Placed): Placed[] {
  const trailingFrom = trailingDatesFrom(line.node) ?? line.node.childCount;
  const isTitle = nameOf(line.node) === 'unittitle';
  return childrenOf(line).filter(
    ({ node }, index) => isElement(node) && (index >= trailingFrom || (isTitle && nameOf(node) === 'unitdate')),
  );
}

/** Each field below `part`, as the elements that lead to it. */
function trails(part: Placed, above: readonly Placed[]): (readonly Placed[])[] {
  const { node } = part;
  if (!isElement(node) && !isRun(node)) return [];
  const trail = [...above, part];
  if (node.inlineContent && !isCompound(node)) {
    const dates = datesWithRows(part);
    return ruleOf(node)?.holds === 'elements' ? [] : [trail, ...dates.map((date) => [...trail, date])];
  }
  const own = /^dao(loc)?$/.test(nameOf(node)) ? [trail] : [];
  return [...own, ...childrenOf(part).flatMap((child) => trails(child, trail))];
}

function labelOf(trail: readonly Placed[], spec: FieldSpec | undefined): string {
  const names = trail.filter(({ node }) => !isRun(node)).map(({ node }) => kindName(node));
  const own = names.at(-1) ?? 'Text';
  const name = nameOf(itemAt(trail, -1).node);
  if (spec?.paths.some((path) => path.length === trail.length))
    return /^(physdesc|origination)$/.test(name) ? own : (spec.label ?? own);
  if (names.length < 2 || /^(extent|physfacet|dimensions|addressline|daoloc)$/.test(name)) return own;
  return name === 'language' ? itemAt(names, -2) : `${names.at(-2)}: ${own.toLowerCase()}`;
}

/** The form for a scope: that of the header, or that of an overview. */
export function formFor(doc: Node, scope: Placed, profile: Profile): Form | undefined {
  const holder = findPath(scope, [nameOf(scope.node) === 'ead' ? 'eadheader' : 'did']);
  if (!holder) return undefined;
  const specs = specsFor(doc, scope.pos, holder.pos, profile);
  const found = childrenOf(holder).flatMap((child) => trails(child, []));
  const owners = found.map((trail) => specOf(specs, trail.map(({ node }) => node).filter(isElement)));

  const rows = [...specs, undefined].flatMap((spec): FormRow[] => {
    const own = found.filter((_, at) => owners[at] === spec);
    const index = spec?.paths[0]!.map(({ names, attributes }) => `${names[0]}${attributes.type ?? ''}`).join('/');
    if (!own.length && spec?.create) {
      const label = spec.label ?? plainName(spec.paths[0]!.at(-1)!.names[0]!);
      const tags = spec.create.map(({ names }) => itemAt(names, 0));
      const name = itemAt(tags, -1);
      const hint = hintIn(scope.node, name, tags.at(-2), itemAt(spec.create, -1).attributes.type);
      return [{ key: `${index}:0`, label, name, hint, spec, field: undefined, whole: undefined }];
    }
    return own.map((trail, count) => {
      const field = itemAt(trail, -1);
      const outer = trail.at(-2);
      const alone = outer && isCompound(outer.node) && outer.node.children.filter(isElement).length === 1;
      return {
        key: `${index}:${count}`,
        label: labelOf(trail, spec),
        name: nameOf(field.node),
        hint: hintAtEndOf([scope, ...trail]),
        spec,
        field,
        whole: alone ? outer : field,
      };
    });
  });
  return { holder, rows };
}

/** The attributes that stand beside a field in the form, by their names in the DTD. The rest are on the other tab. */
export function keyAttributes(name: string, scope: Node, rules: readonly Rule[]): readonly string[] {
  // What the profile asks for and cannot fill in by itself.
  const asked = rules.filter((rule) => rule.kind === 'attribute' && !rule.optional && (!rule.default || rule.confirm));
  return [...new Set([...usualAttributes(name, scope), ...asked.map(({ attribute }) => attribute!)])];
}

function usualAttributes(name: string, scope: Node): readonly string[] {
  if (name === 'unitid') return isComponent(scope) ? [] : ['countrycode', 'repositorycode'];
  const table: Readonly<Record<string, readonly string[]>> = {
    unitdate: ['normal', 'type'],
    container: ['type'],
    language: ['langcode', 'scriptcode'],
    eadid: ['countrycode', 'mainagencycode', 'url'],
    dao: ['href', 'title'],
    daoloc: ['href', 'title'],
  };
  return (Object.hasOwn(table, name) && table[name]) || [];
}
