import type { Node } from 'prosemirror-model';
import { childNamed, isBlank, kindName, plainText } from '../document/describe.ts';
import { withPath, withText } from '../document/edits/adding.ts';
import { toLineText } from '../document/edits/text/typing.ts';
import {
  attribute,
  createElement,
  isComponent,
  isElement,
  nameOf,
  nodeAt,
  ruleOf,
  textNodes,
  withAttribute,
  withContent,
} from '../document/element.ts';
import { flavourOf } from '../document/file-facts.ts';
import { parseSelector, stepName } from '../document/selector.ts';
import { attributeName } from '../ead/attribute-names.ts';
import { plainName } from '../ead/element-names.ts';
import type { Finding } from './finding.ts';
import type { Profile } from './profile/profile.ts';

/** What only a person can tell about one finding, as a field to fill in. */
export interface Question {
  readonly finding: Finding;
  /** What the field is called. */
  readonly label: string;
  /** What the finding aid says there now. */
  readonly current: string;
  /** The values to choose from, if the answer cannot be any other. */
  readonly choices: readonly string[] | undefined;
  /** The finding with a change that writes the answer. */
  readonly answered: (text: string) => Finding;
}

/** The question that a finding asks. Undefined if no single value answers it. */
export function questionOf(doc: Node, finding: Finding, profile: Profile): Question | undefined {
  const { fix, pos, attribute: name } = finding;
  const rule = profile.rules.get(finding.rule);
  const node = nodeAt(doc, pos);
  const flavour = flavourOf(doc);
  const asking = (
    label: string,
    current: string,
    write: (old: Node, text: string) => Node,
    target?: number,
    choices?: readonly string[],
  ): Question => ({
    finding,
    label,
    current,
    choices,
    answered: (text) => ({
      ...finding,
      fix: { label, kind: 'question', target, change: (old) => write(old, toLineText(text)) },
    }),
  });
  if (rule?.kind === 'never' || rule?.kind === 'once' || rule?.kind === 'order') return undefined;
  const grammar = name && ruleOf(node)?.attributes[flavour].get(name);
  if (name && grammar) {
    const own = (rule?.allowed ?? []).map(
      (value) => grammar.values?.find((one) => one.toLowerCase() === value.toLowerCase()) ?? value,
    );
    const choices = own.length ? own : grammar.values;
    return asking(
      attributeName(nameOf(node), name),
      attribute(node, name) ?? '',
      (old, text) => withAttribute(old, name, text),
      undefined,
      choices,
    );
  }
  const path = rule?.kind === 'needs' ? parseSelector(rule.needs)[0] : undefined;
  const wanted = path?.at(-1)?.names[0];
  const isBlankPart =
    isElement(node) &&
    !isComponent(node) &&
    node.children.every((child) => nameOf(child) === 'head' || isBlank(child)) &&
    nameOf(node) !== 'did';
  if (isBlankPart && (!wanted || path?.at(-1)?.names.includes(nameOf(node)))) {
    const isNew = !node.inlineContent && !childNamed(node, 'p') && ruleOf(node)?.allows('p');
    const write = (old: Node, text: string): Node =>
      isNew ? withContent(old, [...old.children, createElement('p', text)]) : withText(old, text);
    return asking(kindName(node), '', write);
  }
  if (path && wanted && !node.inlineContent) {
    // The rule's own element is the finding's, or the nearest around it from which the path leads there.
    const $pos = doc.resolve(pos);
    const depth = path.findIndex(({ names }) => names.includes(stepName(node))) + 1;
    const target = fix?.reveals
      ? fix.target
      : depth && depth <= $pos.depth
        ? $pos.before($pos.depth - depth + 1) - pos
        : 0;
    return asking(plainName(wanted), '', (old, text) => withPath(old, path, text, flavour), target);
  }
  const isPlainLine = node.inlineContent && node.children.every((child) => child.isText);
  return isPlainLine && isElement(node)
    ? asking(
        kindName(node),
        plainText(node),
        (old, text) => withContent(old, textNodes(text)),
        undefined,
        rule?.allowed.length ? rule.allowed : undefined,
      )
    : undefined;
}
