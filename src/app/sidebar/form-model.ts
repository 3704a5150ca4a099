import type { Node } from 'prosemirror-model';
import { childrenOf, findPath, kindName } from '../../document/describe.ts';
import type { Placed } from '../../document/edit.ts';
import { isComponent, isElement, isRun, nameOf, ruleOf } from '../../document/element.ts';
import type { NewField } from '../../document/fields.ts';
import { plainName } from '../../ead/element-names.ts';

/** A field that a form knows by name. Whatever else the element holds is shown after these. */
export interface FieldSpec {
  /** The elements that lead to it from the form's own. Everything below them belongs to this field. */
  readonly path: readonly string[];
  readonly label?: string;
  /** If given, the field is shown even when the finding aid lacks it, and typing makes this. */
  readonly create?: NewField;
}

export interface FormRow {
  /** Stays the same when typing turns an absent field into a real one. */
  readonly key: string;
  readonly label: string;
  /** The tag of the field, or of the one that typing would make. */
  readonly name: string;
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

const optional = (path: string, label?: string): FieldSpec => ({ path: path.split('/'), label });
const usual = (path: string, label?: string, inner: readonly string[] = []): FieldSpec => ({
  ...optional(path, label),
  create: { path: [...path.split('/'), ...inner] },
});

const HEADER: readonly FieldSpec[] = [
  usual('filedesc/titlestmt/titleproper'),
  optional('filedesc/titlestmt/subtitle'),
  usual('eadid'),
  usual('filedesc/titlestmt/author'),
  optional('filedesc/titlestmt/sponsor'),
  usual('filedesc/publicationstmt/publisher'),
  optional('filedesc/publicationstmt/address'),
  usual('filedesc/publicationstmt/date', 'Publication date'),
  usual('profiledesc/creation'),
  usual('profiledesc/langusage', undefined, ['language']),
  usual('profiledesc/descrules'),
  optional('revisiondesc', 'Revision'),
];

const COLLECTION: readonly FieldSpec[] = [
  usual('unittitle'),
  usual('unitdate'),
  usual('unitid'),
  usual('origination', undefined, ['persname']),
  usual('physdesc', 'Extent', ['extent']),
  usual('repository', undefined, ['corpname']),
  usual('langmaterial', undefined, ['language']),
  usual('abstract'),
];

const COMPONENT: readonly FieldSpec[] = [
  usual('unittitle'),
  usual('unitdate'),
  usual('container'),
  usual('unitid'),
  usual('physdesc', 'Extent', ['extent']),
];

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

/** Each field below `part`, as the elements that lead to it. */
function trails(part: Placed, above: readonly Placed[]): (readonly Placed[])[] {
  const { node } = part;
  if (!isElement(node) && !isRun(node)) return [];
  const trail = [...above, part];
  if (node.inlineContent && !isCompound(node)) return ruleOf(node)?.holds === 'elements' ? [] : [trail];
  const own = /^dao(loc)?$/.test(nameOf(node)) ? [trail] : [];
  return [...own, ...childrenOf(part).flatMap((child) => trails(child, trail))];
}

function labelOf(trail: readonly Placed[], spec: FieldSpec | undefined): string {
  const names = trail.filter(({ node }) => !isRun(node)).map(({ node }) => kindName(node));
  const own = names.at(-1) ?? 'Text';
  const name = nameOf(trail.at(-1)!.node);
  if (spec && trail.length === spec.path.length) return name === 'physdesc' ? own : (spec.label ?? own);
  if (names.length < 2 || /^(extent|physfacet|dimensions|addressline|daoloc)$/.test(name)) return own;
  return name === 'language' ? names.at(-2)! : `${names.at(-2)}: ${own.toLowerCase()}`;
}

/** The form for a scope: that of the header, or that of an overview. */
export function formFor(scope: Placed): Form | undefined {
  const header = nameOf(scope.node) === 'ead';
  const holder = findPath(scope, [header ? 'eadheader' : 'did']);
  if (!holder) return undefined;
  const specs = header ? HEADER : isComponent(scope.node) ? COMPONENT : COLLECTION;
  const found = childrenOf(holder).flatMap((child) => trails(child, []));
  const specOf = (trail: readonly Placed[]): FieldSpec | undefined =>
    specs.find(({ path }) => path.every((name, depth) => trail[depth] && nameOf(trail[depth].node) === name));

  const rows = [...specs, undefined].flatMap((spec, index): FormRow[] => {
    const own = found.filter((trail) => specOf(trail) === spec);
    if (!own.length && spec?.create) {
      const label = spec.label ?? plainName(spec.path.at(-1)!);
      return [{ key: `${index}:0`, label, name: spec.create.path.at(-1)!, spec, field: undefined, whole: undefined }];
    }
    return own.map((trail, count) => {
      const field = trail.at(-1)!;
      const outer = trail.at(-2);
      const alone = outer && field.node.isInline && outer.node.children.filter(isElement).length === 1;
      return {
        key: `${index}:${count}`,
        label: labelOf(trail, spec),
        name: nameOf(field.node),
        spec,
        field,
        whole: alone ? outer : field,
      };
    });
  });
  return { holder, rows };
}

/** The attributes that stand beside a field in the form, by their names in the DTD. The rest are in its settings. */
export function keyAttributes(name: string, scope: Node): readonly string[] {
  if (name === 'unitid') return isComponent(scope) ? [] : ['countrycode', 'repositorycode'];
  const table: Readonly<Record<string, readonly string[]>> = {
    unitdate: ['normal', 'type'],
    container: ['type'],
    language: ['langcode', 'scriptcode'],
    eadid: ['countrycode', 'mainagencycode', 'url'],
    dao: ['href', 'title'],
    daoloc: ['href', 'title'],
  };
  return Object.hasOwn(table, name) ? table[name]! : [];
}
