import type { Node } from 'prosemirror-model';
import { readingOf, UNIT_DATES, valuesFor } from '../../document/dating.ts';
import { plainText } from '../../document/describe.ts';
import { attribute, nameOf, textNodes, withAttribute, withContent } from '../../document/element.ts';
import { select } from '../../document/selector.ts';
import { containing } from '../../document/large/stretches.ts';
import { exists, fromNormal, inWords, isReversed, overlap, toNormal } from '../../ead/dates/span.ts';
import { respellNormalDate } from '../../ead/normal-date.ts';
import { isNormalDate } from '../../ead/values.ts';
import { quote } from '../../ead/wording.ts';
import type { Fix } from '../finding.ts';
import type { Check, Visit } from '../profile/visit.ts';
import { partsWithinDates } from './parts-within-dates.ts';

function setNormal(normal: string | undefined, safe: boolean): Fix | undefined {
  return normal
    ? { label: `Set ${quote(normal)}`, safe, change: (node) => withAttribute(node, 'normal', normal) }
    : undefined;
}

const fromText = ({ node, profile }: Visit): Fix | undefined => setNormal(valuesFor(node, profile.dates).normal, false);

/** The child just before the first date in a title, by index and text. Undefined if that child is blank or missing. */
function beforeDate(title: Node): { index: number; text: string } | undefined {
  const index = title.children.findIndex((child) => nameOf(child) === 'unitdate') - 1;
  const previous = title.maybeChild(index);
  return previous?.textContent.trim() ? { index, text: previous.textContent } : undefined;
}

const dateIn = (parent: string): ((node: Node) => boolean) =>
  containing((node) => nameOf(node) === parent && node.children.some((child) => nameOf(child) === 'unitdate'));
const hasDateInTitle = dateIn('unittitle');
const hasDateBesideTitle = dateIn('did');

export const DATE_CHECKS = {
  // For a rule at `ead`.
  'dates-placed-alike': ({ node, report }) => {
    if (hasDateBesideTitle(node) && hasDateInTitle(node)) report();
  },

  'normal-exists': (visit) => {
    const normal = attribute(visit.node, 'normal') ?? '';
    const span = fromNormal(normal);
    const impossible = span && !(exists(span.start) && exists(span.end));
    if (!span || !(impossible || isReversed(span))) return;
    visit.report({
      attribute: 'normal',
      detail: `${quote(normal)} ${impossible ? 'is not a real date' : 'ends before it starts'}.`,
      fix: fromText(visit),
    });
  },

  'normal-agrees': (visit) => {
    const span = fromNormal(attribute(visit.node, 'normal') ?? '');
    if (!span || isReversed(span)) return;
    const reading = readingOf(visit.node);
    if (reading.kind !== 'date' || overlap(span, reading.span)) return;
    visit.report({
      attribute: 'normal',
      detail: `The text says ${inWords(reading.span)}, but the standard date is ${toNormal(span)}.`,
      fix: fromText(visit),
    });
  },

  // Only for EAD with a DOCTYPE: in EAD with a namespace, the grammar check reports the same fault.
  'normal-is-iso': (visit) => {
    const normal = attribute(visit.node, 'normal')?.trim();
    if (!normal || visit.file.flavour === 'schema' || isNormalDate(normal)) return;
    visit.report({
      attribute: 'normal',
      detail: `The standard date is ${quote(normal)}.`,
      fix: setNormal(respellNormalDate(normal), true) ?? fromText(visit),
    });
  },

  'normal-has-hyphens': ({ node, report }) => {
    const normal = attribute(node, 'normal') ?? '';
    const span = fromNormal(normal);
    if (span && /\d{8}/.test(normal))
      report({
        attribute: 'normal',
        detail: `The standard date is ${quote(normal)}.`,
        fix: setNormal(toNormal(span), true),
      });
  },

  'closed-range': ({ node, report }) => {
    if (/\d\s*[-–—]\s*[\])]?\.?$|\b(ongoing|present)\W*$/i.test(plainText(node)) && readingOf(node).kind === 'open')
      report({ detail: `This reads ${quote(plainText(node))}.` });
  },

  'one-range': ({ node, report }) => {
    const reading = readingOf(node);
    if (reading.kind === 'date' && reading.parts > 1 && !/\bor\b/i.test(node.textContent))
      report({ detail: `This reads ${quote(plainText(node))}.` });
  },

  'marks-certainty': ({ node, profile, report }) => {
    const { certainty } = valuesFor(node, profile.dates);
    if (certainty !== 'approximate' || attribute(node, 'certainty')?.trim()) return;
    report({
      attribute: 'certainty',
      fix: { label: 'Set “approximate”', safe: true, change: (date) => withAttribute(date, 'certainty', certainty) },
    });
  },

  'circa-is-range': (visit) => {
    const given = attribute(visit.node, 'normal');
    if (!given || given.includes('/')) return;
    const { normal, certainty } = valuesFor(visit.node, visit.profile.dates);
    if (certainty && normal?.includes('/')) visit.report({ attribute: 'normal', fix: fromText(visit) });
  },

  'bulk-has-inclusive': (visit) => {
    const dates = select(visit, UNIT_DATES).filter(({ node }) => plainText(node));
    if (dates[0] && dates.every(({ node }) => attribute(node, 'type') === 'bulk')) visit.report({ pos: dates[0].pos });
  },

  'parts-within-dates': partsWithinDates,

  'space-before-date': ({ node, report }) => {
    const found = beforeDate(node);
    if (!found || /[^\s,;:]\s+$/.test(found.text)) return;
    const change = (title: Node): Node => {
      const previous = title.child(found.index);
      const separated = previous.isText
        ? textNodes(`${previous.textContent.replace(/[\s,;:]+$/, '')} `)
        : [previous, ...textNodes(' ')];
      return withContent(title, title.children.toSpliced(found.index, 1, ...separated));
    };
    report({ fix: { label: 'Part them with a space', safe: true, change } });
  },
} satisfies Record<string, Check>;
