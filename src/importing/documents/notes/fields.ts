import type { Node } from 'prosemirror-model';
import { saysBulk, spanAndBulkIn } from '../../../description/dates/dates.ts';
import { codeOfLanguage, languagesInText } from '../../../description/languages.ts';
import { withDateFilled } from '../../../description/dates/normal-dates.ts';
import { createElement, createRun, textNodes } from '../../../document/element.ts';
import type { Flavour } from '../../../ead/flavour.ts';
import { squeezed } from '../../../ead/wording.ts';
import type { Style } from '../../sheets/describing.ts';
import { bareDate } from '../dated-titles.ts';
import { inlineNodes, joined, plainOf, trimmed, type RichText } from '../texts.ts';
// The elements of an overview, for the collection and for components.

/** A date element for `text`, and another for any bulk dates within it. */
export function dateNodes(text: string, { habits }: Style, attributes: Record<string, string> = {}): Node[] {
  return spanAndBulkIn(bareDate(text))
    .filter(Boolean)
    .map((own) => {
      const date = createElement('unitdate', own, {
        attributes: { ...attributes, ...(saysBulk(own) && { type: 'bulk' }) },
      });
      return withDateFilled(date, habits.dates);
    });
}

function languageContent(text: RichText, flavour: Flavour): Node[] {
  const plain = squeezed(plainOf(text));
  // In a sentence, "French" may not be the language of anything.
  if (plain.length > 200 || !languagesInText(plain).length) return inlineNodes(text, flavour);
  return plain.split(/(\p{Lu}\p{Ll}+)/u).flatMap((word) => {
    const langcode = /^\p{Lu}/u.test(word) ? codeOfLanguage(word) : undefined;
    const isNamed = langcode !== undefined && languagesInText(plain).includes(langcode);
    return isNamed ? createElement('language', word, { inline: true, attributes: { langcode } }) : textNodes(word);
  });
}

/** The elements for the value of a field, where `name` is that of its meaning. The source's label is kept. */
export function fieldNodes(name: string, text: RichText, label: string | undefined, style: Style): Node[] {
  const attributes: Record<string, string> = label ? { label } : {};
  if (name === 'unitdate') return dateNodes(plainOf(text), style, attributes);
  if (name === 'bulk') return dateNodes(plainOf(text), style, { ...attributes, type: 'bulk' });
  const content = name === 'langmaterial' ? languageContent(text, style.flavour) : inlineNodes(text, style.flavour);
  const isAmount = name === 'physdesc' && /^(?:ca?\. |approx\S* |about )?\.?\d/i.test(plainOf(text));
  return [
    createElement(name, isAmount ? [createElement('extent', content, { inline: true })] : content, { attributes }),
  ];
}

/** A repository from the lines of its name and its address, which starts at the first line with a number or an "@". */
export function repositoryNode(lines: readonly RichText[], label: string | undefined, { flavour }: Style): Node {
  const start = lines.findIndex((line, at) => at > 0 && /[\d@]|https?:/.test(plainOf(line)));
  const names = (start < 0 ? lines : lines.slice(0, start)).map((line) => trimmed(line, ','));
  const name = inlineNodes(joined(names, ', '), flavour);
  const attributes: Record<string, string> = label ? { label } : {};
  if (start < 0) return createElement('repository', name, { attributes });
  const address = lines.slice(start).map((line) => createElement('addressline', squeezed(plainOf(line))));
  return createElement('repository', [createRun(name), createElement('address', address)], { attributes });
}
