import type { Node } from 'prosemirror-model';
import { isForStaff, without } from '../../description/audience.ts';
import { extentsIn } from '../../description/extents.ts';
import { asRead } from '../../description/wording.ts';
import { elementsIn, plainText } from '../../document/describe.ts';
import { attribute, createElement, nameOf, textNodes, withAttribute, withContent } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { onFirstUse } from '../../ead/on-first-use.ts';
import { quote } from '../../ead/wording.ts';
import { type Fix, proposal } from '../finding.ts';
import { hasStaffPart } from '../fixes/hidden.ts';

/** Whether ArchivesSpace can read `text` as an extent: digits, a space and a unit. */
export const isAmount = (text: string): boolean => /^[\d.]*\d\.?\s+\S/.test(text);

const NUMBER = '(?:\\d{1,3}(?:[,.\\u202F ]\\d{3})+(?!\\d)|\\d+)(?:[.,]\\d+)?|\\.\\d+';
const UNIT =
  "\\p{L}[\\p{L}\\p{M}.'’-]*(?: (?!(?:and|in|of|on|with|et|en|pour|regroup\\S+)(?!\\p{L}))\\p{L}[\\p{L}\\p{M}.'’-]*){0,2}";
const numberThenUnit = onFirstUse(() => new RegExp(`(?<![\\d\\p{L}+/.,-])(${NUMBER})\\s*(${UNIT})`, 'gu'));
const unitThenNumber = onFirstUse(() => new RegExp(`(?:total )?(${UNIT}):\\s*(${NUMBER})`, 'iu'));
const sumThenUnit = onFirstUse(() => new RegExp(`(\\d+(?:\\+\\d+)+)\\s*(${UNIT})`, 'u'));

/** A number with a point for its decimals and nothing between its thousands. "1.200" could be either, and stays. */
function plainNumber(number: string): string {
  return number.replace(/[,\u202F ](?=\d{3}(?!\d))(?<!^0,)/g, '').replace(',', '.');
}

/** The first amount that `text` states, in the form that `isAmount` asks for. */
export function amountIn(text: string): string | undefined {
  const labeled = unitThenNumber().exec(text);
  if (labeled?.index === 0) return `${plainNumber(itemAt(labeled, 2))} ${itemAt(labeled, 1).toLowerCase()}`;
  const sum = sumThenUnit().exec(text);
  if (sum)
    return `${itemAt(sum, 1)
      .split('+')
      .reduce((all, part) => all + Number(part), 0)} ${sum[2]}`;
  const isYear = (number: string): boolean => /^(1[5-9]|20)\d\d$/.test(number);
  const found = [...text.matchAll(numberThenUnit())].find(
    ([, number = '', unit = '']) => !/^x\b/.test(unit) && !(isYear(number) && !/s\b/.test(unit)),
  );
  return found && `${plainNumber(itemAt(found, 1))} ${itemAt(found, 2).replace(/(?<=\p{L}{4})\.$/u, '')}`;
}

const extentOf = (text: string): Node => createElement('extent', text, { inline: true });

/** A physical description that starts with an amount that the importer reads. Every word that it had stays. */
function withAmount(physdesc: Node): Node | undefined {
  const extents = extentsIn(physdesc).filter(({ node }) => !hasStaffPart(node));
  const supplied = extents.find(({ node, text }) => isAmount(text) && physdesc.children.includes(node));
  if (supplied)
    return withContent(
      physdesc,
      physdesc.children.map((child) =>
        child === supplied.node ? withContent(child, textNodes(supplied.text)) : child,
      ),
    );
  const isPlain = physdesc.children.every((child) => child.isText);
  if (isPlain && isAmount(plainText(physdesc))) {
    const [, amount = '', rest = ''] = /^(.*?)(\s*[(;].*)?$/s.exec(plainText(physdesc)) ?? [];
    return withContent(physdesc, [
      extentOf(amount),
      ...(rest ? [...textNodes(' '), extentOf(rest.replace(/^[\s;]+/, ''))] : []),
    ]);
  }
  const amount = [...extents.map(({ text }) => text), plainText(without(isForStaff, physdesc))]
    .map(amountIn)
    .find(Boolean);
  if (!amount || !physdesc.inlineContent) return undefined;
  // The old statement stays after it as a parallel one, which the importer keeps as the summary.
  const old = isPlain ? [extentOf(plainText(physdesc))] : physdesc.children;
  const first = old.find((child) => nameOf(child) === 'extent' && amountIn(asRead(child)) === amount);
  const marked = old.map((child) =>
    child === first && !attribute(child, 'altrender') ? withAttribute(child, 'altrender', 'carrier') : child,
  );
  return withContent(physdesc, [extentOf(amount), ...textNodes(' '), ...marked]);
}

/** The first public physical description of an overview that states an amount, and what `withAmount` makes of it. */
function firstWithAmount(did: Node): { index: number; changed: Node } | undefined {
  for (const [index, child] of did.children.entries()) {
    const changed = nameOf(child) === 'physdesc' && !isForStaff(child) && withAmount(child);
    if (changed) return { index, changed };
  }
  return undefined;
}

/** The change to the collection's overview that gives it an amount, if its physical description states one. */
export function amountFor(did: Node): Fix | undefined {
  const changed = firstWithAmount(did)?.changed;
  const amount = changed && elementsIn(changed).map(plainText).find(isAmount);
  if (!amount) return undefined;
  return proposal(
    `Use ${quote(amount)}`,
    'It is the first amount in the physical description, whose words all stay.',
    (old) => {
      const found = firstWithAmount(old);
      return found ? withContent(old, old.children.with(found.index, found.changed)) : old;
    },
  );
}
