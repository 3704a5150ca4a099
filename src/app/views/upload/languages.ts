import type { Node } from 'prosemirror-model';
import { severalLanguagesIn } from '../../../description/languages.ts';
import { plainText } from '../../../document/describe.ts';
import { isComponent, nameOf, withContent } from '../../../document/element.ts';
import { type Code, codesOf } from '../../../ead/codes.ts';
import { squeezed } from '../../../ead/wording.ts';
import type { Finding } from '../../../validation/finding.ts';
import { splitLanguage } from '../../../validation/fixes/languages.ts';

/** The languages or scripts to choose from, in the order of their names, if `attribute` takes the code of one. */
export function codesToChoose(attribute: string = ''): Code[] | undefined {
  const codes = /^(langcode|scriptcode)$/.test(attribute) ? codesOf(attribute) : undefined;
  return codes?.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** `answered` so that, where it writes `text` as one language and that names several, each is tagged and coded. */
export function withLanguagesSplit(answered: Finding, text: string): Finding {
  const { fix } = answered;
  const write = fix?.change;
  if (!write || !severalLanguagesIn(text)) return answered;
  const split = (node: Node): Node[] => {
    if (nameOf(node) === 'language' && node.isInline)
      return (plainText(node) === squeezed(text) && splitLanguage(node)) || [node];
    if (node.isAtom) return [node];
    const children = node.children.flatMap((child) => (isComponent(child) ? child : split(child)));
    return [children.every((child, index) => child === node.maybeChild(index)) ? node : withContent(node, children)];
  };
  return { ...answered, fix: { ...fix, change: (old) => [write(old)].flat().flatMap(split) } };
}
