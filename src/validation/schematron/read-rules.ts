import { either, squeezed } from '../../ead/wording.ts';
import { assemble, partsIn, textIn, withParameters, type Part, type RulesLoader } from './parts.ts';
import type { Assertion, Gap, Rule, RuleSet, Wording } from './rule-set.ts';
import { isVariable, NO_VARIABLES, scopesIn } from './scopes.ts';
import { severityNamed, severityOf } from './severity.ts';
import { ALL_PHASES, DEFAULT_PHASE, doubtId, familyOf, RulesRefusal, type RulesSource } from './source.ts';
import { Compiler, type Scope } from './xpath/compiler.ts';
import { reasonOf, XPathFault } from './xpath/fault.ts';
import { fill, type Syntax } from './xpath/syntax.ts';

/** The elements of Schematron that may stand in each of the others, apart from variables and words for the reader. */
const CHILDREN: Readonly<Record<string, RegExp>> = {
  schema: /^(ns|phase|pattern|rules|diagnostics|properties|xsl:key)$/,
  phase: /^active$/,
  pattern: /^(rule|param)$/,
  rule: /^(assert|report|extends|key)$/,
};

/** Attributes that would change which nodes are checked. */
const UNSUPPORTED_ATTRIBUTES = ['documents', 'visit-each', 'from', 'when'];

/** Rules can extend each other several times over, so a small file could otherwise make any number of assertions. */
const MOST_EXTENDED = 50_000;

const attribute = (part: Part, name: string): string | undefined => part.attributes.get(name)?.trim() || undefined;
const isAbstract = (part: Part): boolean => attribute(part, 'abstract') === 'true';
const rolesOf = (part: Part): string[] => ['severity', 'role', 'flag'].flatMap((name) => attribute(part, name) ?? []);

function required(part: Part, name: string): string {
  const value = attribute(part, name);
  if (value === undefined) throw new XPathFault(`it has no “${name}”`);
  return value;
}

/** Eight hexadecimal digits that depend on all of `text` (FNV-1a). */
function digestOf(text: string): string {
  let digest = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ text.charCodeAt(at), 0x01000193);
  return (digest >>> 0).toString(16).padStart(8, '0');
}

/** Whether the expressions of a schema are XPath 1.0. */
function isLoose(schema: Part): boolean {
  const binding = attribute(schema, 'queryBinding') ?? 'xslt';
  if (/^(e?xslt|xpath)(1(\.[01])?)?$/i.test(binding)) return true;
  if (/^(xslt|xpath)[23](\.?[01])?$/i.test(binding)) return false;
  throw new RulesRefusal(
    `On ${schema.where}, it asks for the query language “${binding}”. Fondly runs only XPath and XSLT rules.`,
  );
}

class RulesReader {
  readonly gaps: Gap[] = [];
  readonly remarks = new Set<string>();
  readonly compiler: Compiler;
  private readonly patterns: readonly Part[];
  private readonly globals: Scope;
  private readonly ids = new Set<string>();
  private extended = 0;

  constructor(
    private readonly name: string,
    private readonly schema: Part,
  ) {
    const declared = partsIn(schema, 'ns').map(
      (ns) => [attribute(ns, 'prefix') ?? '', attribute(ns, 'uri') ?? ''] as const,
    );
    this.compiler = new Compiler(new Map([...schema.namespaces, ...declared]), isLoose(schema));
    this.patterns = partsIn(schema, 'pattern');
    this.globals = scopesIn(partsIn(schema), NO_VARIABLES, true)();
  }

  /** The patterns of `phase`, or all of them. Ids are given in every pattern, so that they do not depend on the phase. */
  read(phase: Part | undefined): Rule[][] {
    const { schema, patterns } = this;
    this.review(schema, partsIn(schema));
    this.readKeys();
    if (phase) this.reviewPhase(phase);
    const activates = (some: Part, pattern: Part): boolean =>
      partsIn(some, 'active').some((active) => attribute(active, 'pattern') === attribute(pattern, 'id'));
    // The common processors let a pattern use the variables of any other, and some rules count on it.
    const others = scopesIn(
      patterns.filter((pattern) => !isAbstract(pattern)).flatMap((pattern) => partsIn(pattern)),
      this.globals,
      true,
    )();
    return patterns.flatMap((pattern) => {
      if (isAbstract(pattern)) return [];
      const home = phase ?? partsIn(schema, 'phase').find((some) => activates(some, pattern));
      const shared: Scope = (name) => this.globals(name) ?? others(name);
      const ofPhase = scopesIn(home ? partsIn(home) : [], shared, true)();
      const scope: Scope = phase ? ofPhase : (name) => this.globals(name) ?? ofPhase(name);
      const known = this.gaps.length;
      const rules = this.readPattern(pattern, scope);
      if (!phase || activates(phase, pattern)) return [rules];
      this.gaps.length = known;
      return [];
    });
  }

  private reviewPhase(phase: Part): void {
    this.review(phase, partsIn(phase));
    this.attempt(phase, 'The condition of the phase', () => this.refuseAttributes(phase));
    for (const active of partsIn(phase, 'active')) {
      const id = attribute(active, 'pattern');
      if (!this.patterns.some((pattern) => attribute(pattern, 'id') === id))
        this.addGap(active, `The pattern “${id ?? ''}” that is named`, 'the file has no such pattern');
    }
  }

  /** An id that no other part has: the file's own if it gives one, else one that follows from `essence`. */
  private idFor(part: Part, essence: string): string {
    const own = attribute(part, 'id')?.replace(/[^\p{L}\p{N}._-]+/gu, '-');
    const digest = digestOf(squeezed(essence));
    const first = own && !this.ids.has(own) ? own : `${own ?? part.name.replace(/.*:/, '')}-${digest}`;
    let id = first;
    for (let copy = 2; this.ids.has(id); copy++) id = `${first}-${copy}`;
    this.ids.add(id);
    return `${familyOf(this.name)}/${id}`;
  }

  private addGap(part: Part, what: string, reason: string, id?: string): void {
    this.gaps.push({
      id: doubtId(id ?? this.idFor(part, [...part.attributes.values()].join(' ')), 'notRun'),
      where: part.where,
      message: `${what} on ${part.where} was not run, because ${reason}.`,
    });
  }

  /** What `compile` gives. If it throws, `part` becomes a gap. */
  private attempt<T>(part: Part, what: string, compile: () => T, id?: string): T | undefined {
    try {
      return compile();
    } catch (error) {
      if (error instanceof RulesRefusal) throw error;
      this.addGap(part, what, reasonOf(error), id);
      return undefined;
    }
  }

  /** Names each of `parts` that has no effect where it stands. */
  private review(parent: Part, parts: readonly Part[]): void {
    for (const part of parts) {
      const { name, tag, where } = part;
      if (name === 'properties') this.remarks.add(`The properties on ${where} are not shown.`);
      if (CHILDREN[parent.name]?.test(name) || isVariable(part) || /^(title|p)$/.test(name)) continue;
      // An element that holds assertions, or is one, would have given findings.
      const counts = (some: Part): boolean => /^:?(assert|report)$/.test(some.name) || partsIn(some).some(counts);
      if (!name.includes(':') || counts(part))
        this.addGap(part, `The element <${tag}>`, `Fondly does not support it in <${parent.tag}>`);
      else this.remarks.add(`The element <${tag}> on ${where} is not supported, and is left aside.`);
    }
  }

  private refuseAttributes(part: Part): void {
    const name = UNSUPPORTED_ATTRIBUTES.find((one) => part.attributes.has(one));
    if (name) throw new XPathFault(`Fondly does not support its attribute “${name}”`);
  }

  /** Reads XSLT's keys, and those that Schematron 1.5 has inside rules. Only a rule that uses a faulty one is a gap. */
  private readKeys(): void {
    const read = (text: string): Syntax => this.compiler.read(text, this.globals);
    const add = (key: Part, owner: Part, match: string, use: string): void => {
      try {
        this.compiler.addKey(required(key, 'name'), read(required(owner, match)), read(required(key, use)));
      } catch (error) {
        const isPartial = this.compiler.keys.has(attribute(key, 'name') ?? '');
        if (isPartial) this.addGap(key, 'The key', reasonOf(error));
        else this.remarks.add(`The key on ${key.where} cannot be used, because ${reasonOf(error)}.`);
      }
    };
    for (const key of partsIn(this.schema, 'xsl:key')) add(key, key, 'match', 'use');
    for (const rule of this.patterns.flatMap((pattern) => partsIn(pattern, 'rule')))
      for (const key of partsIn(rule, 'key')) add(key, rule, 'context', 'path');
  }

  /** `pattern`, or the abstract one that it stands for, filled in. */
  private instanceOf(pattern: Part): Part {
    this.refuseAttributes(pattern);
    const id = attribute(pattern, 'is-a');
    if (id === undefined) return pattern;
    const model = this.patterns.find((other) => isAbstract(other) && attribute(other, 'id') === id);
    if (!model) throw new XPathFault(`the file has no abstract pattern “${id}”`);
    this.refuseAttributes(model);
    const parameters = partsIn(pattern, 'param').map(
      (param) => [required(param, 'name'), param.attributes.get('value') ?? ''] as const,
    );
    const filled = withParameters(model, new Map(parameters));
    return { ...filled, content: [...filled.content, ...pattern.content] };
  }

  private readPattern(written: Part, outer: Scope): Rule[] {
    const pattern = this.attempt(written, 'The pattern', () => this.instanceOf(written));
    if (!pattern) return [];
    this.review(pattern, partsIn(pattern));
    const scope = scopesIn(partsIn(pattern), outer, true)();
    const parts = partsIn(pattern, 'rule').filter((rule) => !isAbstract(rule));
    const rules: Rule[] = [];
    for (const part of parts) {
      // Without a rule's context, it is not known which nodes are left for the rules after it.
      const what = part === parts.at(-1) ? 'The rule' : 'The rest of the pattern, from the rule';
      const rule = this.attempt(part, what, () => this.readRule(part, pattern, attribute(written, 'id') ?? '', scope));
      if (!rule) break;
      rules.push(rule);
    }
    return rules;
  }

  /** The parts of `rule`, with those of the abstract rules that it extends. */
  private bodyOf(rule: Part, pattern: Part, trail: readonly Part[]): Part[] {
    return partsIn(rule).flatMap((part) => {
      if (++this.extended > MOST_EXTENDED)
        throw new RulesRefusal(`It is past the limit of ${MOST_EXTENDED.toLocaleString('en')} assertions.`);
      if (part.name !== 'extends') return part;
      const id = attribute(part, 'rule') ?? '';
      const model = [pattern, ...this.patterns, ...partsIn(this.schema, 'rules')]
        .flatMap((holder) => partsIn(holder, 'rule'))
        .find((other) => attribute(other, 'id') === id);
      if (model && !trail.includes(model)) return this.bodyOf(model, pattern, [...trail, model]);
      this.addGap(part, `The rule “${id}” that is extended`, model ? 'it extends itself' : 'the file has no such rule');
      return [];
    });
  }

  private readRule(rule: Part, pattern: Part, patternId: string, outer: Scope): Rule {
    this.refuseAttributes(rule);
    const written = required(rule, 'context');
    const context = this.compiler.selection(this.compiler.read(written, outer));
    const body = this.bodyOf(rule, pattern, [rule]);
    this.review(rule, body);
    const scopeAt = scopesIn(body, outer, false);
    const assertions = body.flatMap((part, index) => {
      if (part.name !== 'assert' && part.name !== 'report') return [];
      const id = this.idFor(part, [patternId, written, attribute(part, 'test')].join(' '));
      return this.attempt(part, 'The test', () => this.readAssertion(part, rule, id, scopeAt(index)), id) ?? [];
    });
    return { id: this.idFor(rule, `${patternId} ${written}`), where: rule.where, context, assertions };
  }

  private readAssertion(part: Part, rule: Part, id: string, scope: Scope): Assertion {
    const { compiler } = this;
    const text = required(part, 'test');
    const test = compiler.read(text, scope);
    const values: Syntax[] = [];
    const own = this.wordingOf(part, scope, values);
    const hasWords = own.some((piece) => typeof piece === 'number' || piece.trim());
    const message = hasWords ? own : [`The test “${text}” ${part.name === 'assert' ? 'fails' : 'applies'} here.`];
    const diagnostics = this.diagnosticsOf(part).flatMap((one) => [' ', ...this.wordingOf(one, scope, values)]);
    const subject = attribute(part, 'subject') ?? attribute(rule, 'subject');
    const place = subject ? this.optional(part, 'The subject', () => compiler.read(subject, scope)) : undefined;
    const about = place ? fill('(($_0)[. instance of node()], .)[1]', place) : fill('.');
    const found = fill(`(${[about, ...values].map((_, index) => `$_${index}`).join(', ')})`, about, ...values);
    const choice = part.name === 'assert' ? 'if ($_0) then () else ($_1)' : 'if ($_0) then ($_1) else ()';
    const roles = [...rolesOf(part), ...rolesOf(rule)];
    return {
      id,
      severity: severityOf(roles, textIn(part)),
      where: part.where,
      role: rolesOf(part).find((role) => !severityNamed(role)),
      message,
      diagnostics,
      query: compiler.query(fill(choice, test, found)),
    };
  }

  /** As `attempt`, for what only adds to a finding. The assertion runs without it. */
  private optional(part: Part, what: string, compile: () => Syntax): Syntax | undefined {
    try {
      return compile();
    } catch (error) {
      this.remarks.add(`${what} on ${part.where} is left out, because ${reasonOf(error)}.`);
      return undefined;
    }
  }

  private diagnosticsOf(assertion: Part): Part[] {
    const all = partsIn(this.schema, 'diagnostics').flatMap((group) => partsIn(group, 'diagnostic'));
    return (attribute(assertion, 'diagnostics')?.split(/\s+/) ?? []).flatMap((id) => {
      const found = all.find((diagnostic) => attribute(diagnostic, 'id') === id);
      if (!found) this.remarks.add(`The diagnostic “${id}” that is named on ${assertion.where} is not in the file.`);
      return found ?? [];
    });
  }

  /** The words of a message. The expression for each value in it is added to `values`. */
  private wordingOf(part: Part, scope: Scope, values: Syntax[]): Wording {
    const { compiler } = this;
    return part.content.flatMap((inner): Wording => {
      if (typeof inner === 'string') return [inner];
      if (!/^(name|value-of|xsl:.*)$/.test(inner.name) || inner.name === 'xsl:text')
        return this.wordingOf(inner, scope, values);
      const value = this.optional(inner, `The <${inner.tag}> in the message`, () => {
        if (inner.name === 'name') {
          // Authors give a path either to a node or to its name.
          const path = compiler.read(attribute(inner, 'path') ?? '.', scope);
          return fill('string(($_0)[1] ! (if (. instance of node()) then name(.) else .))', path);
        }
        if (!inner.name.endsWith('value-of')) throw new XPathFault('Fondly does not support it');
        const selected = compiler.read(required(inner, 'select'), scope);
        return fill(compiler.isLoose ? 'string(($_0)[1])' : "string-join(($_0) ! string(.), ' ')", selected);
      });
      return [value ? values.push(value) - 1 : '…'];
    });
  }
}

/** Reads the rules file `name`, to be run in `wantedPhase`. Throws a `RulesRefusal` if none of it can be used. */
export function readRules(name: string, loader: RulesLoader, wantedPhase: string = DEFAULT_PHASE): RuleSet {
  const { schema, files } = assemble(name, loader);
  const phaseParts = partsIn(schema, 'phase');
  const phases = [...new Set(phaseParts.flatMap((part) => attribute(part, 'id') ?? []))];
  const named = attribute(schema, 'defaultPhase');
  const defaultPhase = named === ALL_PHASES ? undefined : named;
  const phase = wantedPhase === DEFAULT_PHASE ? (defaultPhase ?? ALL_PHASES) : wantedPhase;
  if (phase !== ALL_PHASES && !phases.includes(phase)) {
    const choice = phases.length ? ` A phase can be ${either(phases.map((id) => `“${id}”`))}.` : '';
    throw new RulesRefusal(`It has no phase “${phase}”.${choice}`);
  }
  const reader = new RulesReader(name, schema);
  const patterns = reader.read(phaseParts.find((part) => attribute(part, 'id') === phase));
  const [title] = partsIn(schema, 'title');
  return {
    source: { name, files, phase },
    title: (title && squeezed(textIn(title))) || undefined,
    phases,
    defaultPhase,
    patterns,
    program: reader.compiler,
    gaps: reader.gaps,
    remarks: [...reader.remarks],
  };
}

/** Reads again what `readRules` has accepted. */
export function rulesFrom({ name, files, phase }: RulesSource): RuleSet {
  const texts = new Map(files);
  return readRules(name, (path) => texts.get(path), phase);
}
