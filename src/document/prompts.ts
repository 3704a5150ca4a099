import type { Node } from 'prosemirror-model';
import { isBlank } from './describe.ts';
import { isComponent, nameOf, promptOf, ruleOf, spellingOf, withContent, withoutPrompts } from './element.ts';
import { faultsIn } from './fit.ts';
import { idOf } from './ids.ts';
import { containing } from './large/containing.ts';

const hadPrompt = containing((node) => spellingOf(node).prompt !== undefined);
export const noteNoPromptIn = hadPrompt.noteNoneIn;
const hasOpenPrompt = containing((node) => promptOf(node) !== undefined);

/** Whether `node` has an unanswered prompt at any depth. `hadPrompt` spares the search in a file read without any. */
export const hasPrompt = (node: Node): boolean => hadPrompt(node) && hasOpenPrompt(node);

/** Whether `node` has nothing but what a template put there. */
function isUntouched(node: Node): boolean {
  if (!node.childCount || node.isAtom) return isBlank(node) && !idOf(node);
  return (
    !isComponent(node) && !idOf(node) && node.children.every((child) => nameOf(child) === 'head' || isUntouched(child))
  );
}

/** Whether `node` is a line with an unanswered prompt, or a part that has nothing else. */
export function waitsForWords(node: Node | null): boolean {
  return !!node && hasPrompt(node) && (node.inlineContent || isUntouched(node));
}

function pruned(node: Node): Node {
  if (node.isText || !hasPrompt(node)) return node;
  const rule = ruleOf(node);
  let kept = node.children;
  // From the end, so that where one part must stay, it is the first.
  for (const child of node.children.toReversed()) {
    const rest = hasPrompt(child) && isUntouched(child) ? kept.filter((other) => other !== child) : kept;
    if (rest !== kept && faultsIn(rule, rest) <= faultsIn(rule, kept)) kept = rest;
  }
  return withContent(node, kept.map(pruned));
}

/** `doc` without a template's prompts, and without the parts that were left unanswered where EAD can spare them. */
export function withoutTemplate(doc: Node): Node {
  if (!hadPrompt(doc)) return doc;
  return doc.type.create(doc.attrs, withoutPrompts(pruned(doc.child(0))));
}
