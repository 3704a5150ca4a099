import { itemAt } from '../../document/item-at.ts';
import { parseSelector, type Path, SelectorError, toPattern } from '../../document/selector.ts';
import { GRAMMAR, ruleNamed } from '../../ead/grammar.ts';
import { isValidValue } from '../../ead/values.ts';
import { checkNamed, checkNames } from '../checks/index.ts';
import { RULES } from '../finding.ts';
import { NAMED_FIXES } from '../fixes/index.ts';
import { type ProfileData, type RuleData, SettingsError } from './format.ts';
import { Matcher } from './matcher.ts';
import type { Profile } from './profile.ts';
import type { Demand, Rule } from './rule.ts';

function demandOf(data: RuleData): Demand | undefined {
  const { check, never, needs, once, order, attribute } = data;
  if (check) return { kind: 'check', check };
  if (never) return { kind: 'never' };
  if (needs) return { kind: 'needs', needs };
  if (once) return { kind: 'once', once };
  if (order) return { kind: 'order', order };
  if (attribute) return { kind: 'attribute', attribute };
  const wording = data.values ?? data.terms ?? data.pattern ?? data.avoid ?? data.maxLength;
  return wording === undefined ? undefined : { kind: 'text' };
}

function attempt(key: string, source: string | undefined, parse: (source: string) => unknown): void {
  try {
    if (source !== undefined) parse(source);
  } catch (error) {
    throw error instanceof SelectorError ? new SettingsError(key, error.message) : error;
  }
}

/** Says which step of a path can never be taken, if one cannot. */
function deadEndIn(path: Path): string | undefined {
  const holds = (outer: string, inner: string): boolean => ruleNamed(outer).allows(inner);
  const at = path.findIndex(({ names, deep }, index) => {
    const outer = path[index - 1]?.names ?? [];
    return !deep && outer.length && names.length && !outer.some((a) => names.some((b) => holds(a, b)));
  });
  if (at < 0) return undefined;
  const outer = itemAt(itemAt(path, at - 1).names, 0);
  const inner = itemAt(itemAt(path, at).names, 0);
  const between = ['did', ...GRAMMAR.keys()].find((name) => holds(outer, name) && holds(name, inner));
  return `“${inner}” never stands directly in “${outer}”.${between ? ` Did you mean “${outer}/${between}/${inner}”?` : ''}`;
}

/**
 * Where a rule applies and what it asks for. Throws a `SettingsError` for the first thing in the rule that cannot work.
 * `key` is the rule's place in the file.
 */
function verified(data: RuleData, key: string, terms: Profile['terms']): { at: string; demand: Demand } {
  function fail(field: string, problem: string): never {
    throw new SettingsError(field ? `${key}.${field}` : key, problem);
  }
  const failUnknown = (field: 'check' | 'fix' | 'terms', known: readonly string[]): never =>
    fail(field, `“${data[field]}” is not one of: ${known.join(', ') || '(none)'}.`);
  const { at, attribute } = data;
  const demand = demandOf(data);
  if (!at) fail('at', 'This key is missing. It says where the rule applies.');
  if (!demand)
    fail('', 'The rule asks for nothing. Give it needs, once, never, order, attribute, values, pattern or check.');
  const [first, second] = (['check', 'never', 'needs', 'once', 'order'] as const).filter((field) => data[field]);
  if (second) fail(second, `One rule cannot have both “${first}” and “${second}”.`);
  for (const field of ['at', 'needs', 'once'] as const) attempt(`${key}.${field}`, data[field], parseSelector);
  data.order?.forEach((source, index) => attempt(`${key}.order.${index}`, source, parseSelector));
  for (const field of ['pattern', 'avoid'] as const) attempt(`${key}.${field}`, data[field], toPattern);
  if (data.check !== undefined && !checkNamed(data.check)) failUnknown('check', checkNames());
  if (data.fix !== undefined && !Object.hasOwn(NAMED_FIXES, data.fix)) failUnknown('fix', Object.keys(NAMED_FIXES));
  if (data.terms !== undefined && !Object.hasOwn(terms, data.terms)) failUnknown('terms', Object.keys(terms));

  if (data.check === 'file-name' && !data.pattern)
    fail('pattern', 'This key is missing. The check “file-name” needs it.');

  const places = parseSelector(at);
  const deadEnd = (field: string, paths: readonly Path[]): void => {
    const faults = paths.flatMap((path) => deadEndIn(path) ?? []);
    if (faults.length === paths.length) fail(field, itemAt(faults, 0));
  };
  deadEnd('at', places);
  for (const field of ['needs', 'once'] as const) {
    const source = data[field];
    if (source)
      deadEnd(
        field,
        places.flatMap((place) => parseSelector(source).map((path) => [...place, ...path])),
      );
  }
  if (!attribute) return { at, demand };
  const names = places.flatMap((path) =>
    itemAt(path, -1).names.length ? itemAt(path, -1).names : [...GRAMMAR.keys()],
  );
  const rule = names.map((name) => ruleNamed(name).attributes.dtd.get(attribute)).find(Boolean);
  if (!rule) fail('attribute', `EAD 2002 does not give “${names[0]}” an attribute “${attribute}”.`);
  const value = data.default ?? (data.values?.length === 1 ? data.values[0] : undefined);
  if (value && !isValidValue(attribute, rule, value, 'dtd'))
    fail(data.default ? 'default' : 'values', `EAD 2002 does not allow “${value}” here.`);
  return { at, demand };
}

/** The profile that `data` describes, on top of `base`. Throws a `SettingsError` that names the key of a mistake. */
export function compileProfile(data: ProfileData, base?: Profile): Profile {
  attempt('recognize', data.recognize, parseSelector);
  attempt('display.hide', data.display?.hide, parseSelector);
  data.termGroups?.forEach(({ of }, index) => attempt(`termGroups.${index}.of`, of, parseSelector));
  const terms = { ...base?.terms, ...data.terms };
  const rules = new Map(base?.rules);
  for (const [name, change] of Object.entries(data.rules ?? {})) {
    const key = `rules.${name}`;
    const inherited = rules.get(name);
    if (Object.values<string>(RULES).includes(name))
      throw new SettingsError(key, 'The rules of EAD’s own grammar cannot be changed.');
    if (!inherited && (change === false || !/^[a-z0-9][a-z0-9-]*$/.test(name))) {
      const hint = [...rules.keys()].find((id) => id.endsWith(`/${name}`));
      throw new SettingsError(
        key,
        `“${base?.id}” has no such rule. ${hint ? `Write “${hint}”.` : 'A new rule’s name takes small letters, digits and hyphens.'}`,
      );
    }
    if (change === false) {
      rules.delete(name);
      continue;
    }
    // New values replace the old ones whole, with the default that went with them.
    const replaced =
      (change.values ?? change.terms)
        ? { values: undefined, terms: undefined, default: undefined, marc: undefined, message: undefined }
        : {};
    const merged = { ...inherited, ...replaced, ...change };
    const { at, demand } = verified(merged, key, terms);
    const id = inherited ? name : `${data.id}/${name}`;
    const source = [data.cite ?? data.name, change.section].filter(Boolean).join(', ');
    rules.set(id, {
      ...merged,
      id,
      ...demand,
      at,
      place: parseSelector(at),
      severity: merged.severity ?? 'error',
      source: inherited && !change.section ? `${inherited.source}; changed by ${data.name}` : source,
      allowed: [],
    });
  }
  const unused = Object.keys(data.terms ?? {}).find(
    (name) => !base?.terms[name] && ![...rules.values()].some((rule) => rule.terms === name),
  );
  if (unused) throw new SettingsError(`terms.${unused}`, 'No rule uses a list of this name. Check its spelling.');
  for (const rule of rules.values()) {
    const allowed = (rule.terms ? terms[rule.terms] : rule.values) ?? [];
    const only = rule.kind === 'attribute' && allowed.length === 1 ? allowed[0] : undefined;
    rules.set(rule.id, { ...rule, allowed, default: rule.default ?? only } satisfies Rule);
  }
  return {
    id: data.id,
    name: data.name,
    description: data.description ?? (base ? `Your own rules, on top of ${base.name}.` : ''),
    data,
    lineage: [data.id, ...(base?.lineage ?? [])],
    isDestination: data.destination ?? base?.isDestination ?? false,
    overrules: { ...base?.overrules, ...data.overrules },
    rules,
    matcher: new Matcher([...rules.values()]),
    termGroups: data.termGroups ?? base?.termGroups ?? [],
    components: data.components ?? base?.components,
    dates: { ...base?.dates, ...data.dates },
    display: { ...base?.display, ...data.display },
    export: { ...base?.export, ...data.export },
    terms,
  };
}
