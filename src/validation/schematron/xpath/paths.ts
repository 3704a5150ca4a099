// Turns the context of a rule into steps that are looked up by name, so that matching does not search the file each time.

import { itemAt } from '../../../document/item-at.ts';
import type { Namespaces } from '../../../xml/reader/start-tag.ts';
import { NODE } from '../tree.ts';
import { namespaceOf } from './engine.ts';
import type { Path, Query, Selection, Step } from './program.ts';
import {
  axisOf,
  calledIn,
  calls,
  childNamed,
  fill,
  ignoresPosition,
  isDescent,
  operandsOf,
  partsOf,
  pathOf,
  prefixOf,
  withPredicates,
  writtenNamespaceOf,
  type Syntax,
} from './syntax.ts';

type NodeTest = Pick<Step, 'nodeType' | 'localName' | 'namespace'>;

const ANY: NodeTest = { nodeType: undefined, localName: undefined, namespace: undefined };

const KINDS: Readonly<Record<string, NodeTest>> = {
  anyKindTest: ANY,
  textTest: { ...ANY, nodeType: NODE.text },
  commentTest: { ...ANY, nodeType: NODE.comment },
  piTest: { ...ANY, nodeType: NODE.instruction },
};

/** Undefined for a test that only the engine can make. */
function nodeTestOf(test: Syntax, nodeType: number, namespaces: Namespaces): NodeTest | undefined {
  const bound = (prefix: string): string | null => (prefix && namespaceOf(prefix, namespaces)) || null;
  const text = test.textContent ?? '';
  if (test.localName === 'nameTest')
    return { nodeType, localName: text, namespace: writtenNamespaceOf(test) || bound(prefixOf(test)) };
  if (test.localName !== 'Wildcard') return text ? undefined : KINDS[test.localName];
  const form = test.children.map(({ localName }) => localName).join(':');
  if (form === 'star:NCName') return { ...ANY, nodeType, localName: text };
  if (form === 'NCName:star') return { ...ANY, nodeType, namespace: bound(text) };
  return form === '' || form === 'star' ? { ...ANY, nodeType } : undefined;
}

const usesCurrent = (node: Syntax): boolean => calls(node, /^current$/);

/** Undefined if the path does anything but go down. */
function stepsOf(path: Syntax, namespaces: Namespaces, queryOf: (each: Syntax) => Query): Step[] | undefined {
  if (path.localName !== 'pathExpr') return undefined;
  const isAbsolute = !!childNamed(path, 'rootExpr');
  const steps: Step[] = [];
  let isAtAnyDepth = !isAbsolute;
  for (const step of path.children.slice(isAbsolute ? 1 : 0)) {
    if (isDescent(step)) {
      isAtAnyDepth = true;
      continue;
    }
    const isAttribute = axisOf(step) === 'attribute';
    if (!isAttribute && axisOf(step) !== 'child') return undefined;
    const test = nodeTestOf(itemAt(step.children, 1), isAttribute ? NODE.attribute : NODE.element, namespaces);
    const predicates = partsOf(step, 'predicates');
    const isOfParents = !predicates.every(ignoresPosition);
    // In a context, current() is the node that is being matched, and that is at hand only in the last step.
    if (!test || (usesCurrent(step) && (isOfParents || step !== path.lastElementChild))) return undefined;
    const each = isOfParents ? pathOf([step]) : withPredicates(fill('.'), predicates);
    steps.push({
      ...test,
      isAtAnyDepth,
      isAttribute,
      filter: predicates.length ? { query: queryOf(each), isOfParents } : undefined,
    });
    isAtAnyDepth = false;
  }
  return isAtAnyDepth ? undefined : steps;
}

/** Whether an expression gives the same wherever it is asked, judging by how it starts. */
function startsAtTop(node: Syntax): boolean {
  const isWrapping = /^(pathExpr|stepExpr|filterExpr)$/.test(node.localName);
  if (isWrapping) return !!node.firstElementChild && startsAtTop(node.firstElementChild);
  return /^(rootExpr|varRef)$/.test(node.localName) || /^(key|id)$/.test(calledIn(node) ?? '');
}

function alternativesOf(node: Syntax): Syntax[] {
  if (node.localName === 'unionOp') return operandsOf(node).flatMap(alternativesOf);
  return node.localName === 'sequenceExpr' ? node.children.flatMap(alternativesOf) : [node];
}

/** The nodes that `context` matches. `queryOf` compiles what is to be asked of each node of a batch. */
export function selectionOf(context: Syntax, namespaces: Namespaces, queryOf: (each: Syntax) => Query): Selection {
  return alternativesOf(context).map((path): Path => {
    const steps = stepsOf(path, namespaces, queryOf);
    if (steps) return { steps };
    if (!usesCurrent(path)) return { query: queryOf(path), isEverywhere: !startsAtTop(path) };
    return { query: queryOf(fill('.[(ancestor-or-self::node() ! ($_0))[. is current()]]', path)), isEverywhere: true };
  });
}
