import { itemAt } from '../../document/item-at.ts';
import { lastPassing } from '../../document/large/last-passing.ts';
import { EAD_NAMESPACE, FLAVOUR_NAMES, type Flavour } from '../../ead/flavour.ts';
import { squeezed } from '../../ead/wording.ts';
import type { Assertion, Rule, RuleSet, Wording } from './rule-set.ts';
import { doubtId, familyOf, type NumberedFinding } from './source.ts';
import { NODE, TreeNode, type Tree } from './tree.ts';
import { Evaluator } from './xpath/evaluator.ts';
import { reasonOf } from './xpath/fault.ts';

/** The number of nodes that the engine is given at once. Each batch works out the global variables again. */
const BATCH = 20_000;
/** A test that has failed to run at this many places is given up. */
const MOST_FAULTS = 50;
/** A value such as the text of a whole series is cut to this length in a message. */
const LONGEST_VALUE = 300;

/** Is told the share that is done, and the line of what is run next. */
export type Watcher = (share: number, where: string) => void;

/** A node that has earned a finding, with the values for its message. */
interface Hit {
  readonly node: TreeNode;
  readonly values: string[];
}

const worded = (wording: Wording, values: readonly string[]): string =>
  squeezed(wording.map((piece) => (typeof piece === 'string' ? piece : values[piece])).join(''));

function shortened(value: string): string {
  const text = value.replace(/\s+/g, ' ');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
}

/** "line 12" in the file `name`, or the line of an included file, as the source of a finding. */
const sourceOf = (name: string, where: string): string => `${name}, ${where}`;

class Run {
  readonly findings: NumberedFinding[] = [];
  private readonly evaluator: Evaluator;
  private readonly name: string;

  constructor(
    private readonly rules: RuleSet,
    private readonly tree: Tree,
    fileName: string,
  ) {
    this.evaluator = new Evaluator(rules.program, tree, fileName);
    this.name = rules.source.name;
  }

  all(watch: Watcher): void {
    const { patterns, gaps } = this.rules;
    for (const { id, where, message } of gaps) this.addFault(id, where, message);
    const total = patterns.flat().reduce((sum, { assertions }) => sum + 1 + assertions.length, 0);
    let done = 0;
    let hasApplied = false;
    for (const pattern of patterns) {
      const taken = new Set<TreeNode>();
      for (const rule of pattern) {
        watch(done++ / total, rule.where);
        const nodes = this.match(rule)?.filter((node) => !taken.has(node));
        if (!nodes) break;
        if (rule !== pattern.at(-1)) for (const node of nodes) taken.add(node);
        hasApplied ||= nodes.length > 0;
        for (const assertion of rule.assertions) {
          watch(done++ / total, assertion.where);
          this.test(assertion, nodes);
        }
      }
    }
    this.tellOfReach(hasApplied);
  }

  private addFault(rule: string, where: string, message: string, node?: TreeNode): void {
    const place = node ? this.placeOf(node) : { element: 0 };
    this.findings.push({ severity: 'error', rule, message, source: sourceOf(this.name, where), ...place });
  }

  private match({ id, where, context }: Rule): readonly TreeNode[] | undefined {
    try {
      return this.evaluator.select(context);
    } catch (error) {
      const message = `The rule on ${where} and any after it in its pattern were not run, because ${reasonOf(error)}.`;
      this.addFault(doubtId(id, 'notRun'), where, message);
      return undefined;
    }
  }

  private test(assertion: Assertion, nodes: readonly TreeNode[]): void {
    const { id, where, query } = assertion;
    const hits: Hit[] = [];
    let faults = 0;
    // The engine gives up a whole batch at its first error, so such a batch is halved until the node is found.
    const ask = (batch: readonly TreeNode[]): void => {
      if (faults >= MOST_FAULTS) return;
      try {
        for (const item of this.evaluator.ask(query, batch)) {
          if (item instanceof TreeNode) hits.push({ node: item, values: [] });
          else itemAt(hits, -1).values.push(shortened(String(item)));
        }
      } catch (error) {
        const half = Math.floor(batch.length / 2);
        if (half) return [batch.slice(0, half), batch.slice(half)].forEach(ask);
        const place = ++faults < MOST_FAULTS ? 'here' : 'here, and was tried no further';
        const message = `The test on ${where} could not be run ${place}, because ${reasonOf(error)}.`;
        this.addFault(doubtId(id, 'notRun'), where, message, batch[0]);
      }
    };
    for (let start = 0; start < nodes.length; start += BATCH) ask(nodes.slice(start, start + BATCH));
    this.report(assertion, hits);
  }

  private report({ id, severity, where, role, message, diagnostics }: Assertion, hits: readonly Hit[]): void {
    const shared = (hits[0]?.values ?? []).map((value, index) =>
      hits.every(({ values }) => values[index] === value) ? value : '…',
    );
    const title = shared.includes('…') ? worded(message, shared) : undefined;
    const wording = [...message, ...diagnostics];
    const same = worded(wording, shared);
    const source = sourceOf(this.name, role ? `${where}, ${role}` : where);
    for (const { node, values } of hits) {
      const own = title === undefined ? same : worded(wording, values);
      this.findings.push({ severity, rule: id, message: own, title, source, ...this.placeOf(node) });
    }
  }

  /** The element that is `node` or holds it, and its name if it is an attribute. */
  private placeOf(node: TreeNode): Pick<NumberedFinding, 'element' | 'attribute'> {
    const { order } = node.nodeType === NODE.element ? node : (node.parent ?? node);
    const element = Math.max(
      0,
      lastPassing(this.tree.elements, (other) => other.order <= order),
    );
    return node.nodeType === NODE.attribute ? { element, attribute: node.name } : { element };
  }

  /** Why the rules miss this finding aid, if every element that their contexts name is in another namespace. */
  private mismatch(): { reason: string; wants?: Flavour } | undefined {
    const steps = this.rules.patterns
      .flat()
      .flatMap(({ context }) => context.flatMap((path) => ('steps' in path ? path.steps : [])));
    const named = steps.filter(({ nodeType, namespace }) => nodeType === NODE.element && namespace !== undefined);
    const wanted = new Set(named.map(({ namespace }) => namespace));
    const own = this.tree.root.namespaceURI;
    if (!wanted.size || wanted.has(own)) return undefined;
    if (wanted.has(EAD_NAMESPACE))
      return { wants: 'schema', reason: `They are written for ${FLAVOUR_NAMES.schema}, and this file has none.` };
    if (wanted.has(null))
      return {
        wants: 'dtd',
        reason: `They are written for ${FLAVOUR_NAMES.dtd}, and this file has a namespace instead.`,
      };
    return { reason: `They are written for the namespace ${[...wanted][0]}, which is not that of EAD 2002.` };
  }

  private tellOfReach(hasApplied: boolean): void {
    const { name } = this;
    const mismatch = this.mismatch();
    if (hasApplied && !mismatch) return;
    const news = hasApplied
      ? `The rules of ${name} that name an element applied to nothing.`
      : `None of the rules of ${name} applied to anything, so they checked nothing.`;
    const rule = doubtId(familyOf(name), hasApplied ? 'otherNamespace' : 'notApplied');
    this.findings.push({
      severity: 'warning',
      rule,
      message: mismatch ? `${news} ${mismatch.reason}` : news,
      wants: mismatch?.wants,
      source: name,
      element: 0,
    });
  }
}

/** The findings of `rules` in a finding aid, in document order. It cannot pause: the caller sees to the time limit. */
export function runRules(
  rules: RuleSet,
  tree: Tree,
  fileName: string,
  watch: Watcher = () => undefined,
): NumberedFinding[] {
  const run = new Run(rules, tree, fileName);
  run.all(watch);
  return run.findings.sort((a, b) => a.element - b.element);
}
