import type { Node } from 'prosemirror-model';
import { dateFactsOf, dateKindOf, readingOf } from '../../description/dates/dates.ts';
import { valuesFor } from '../../description/dates/normal-dates.ts';
import { UNIT_DATES, wordsOfTitle } from '../../description/titles.ts';
import { childNamed, hasWordsIn, lettersOf, plainText, textIn } from '../../document/describe.ts';
import { attribute, nameOf, textNodes, withContent } from '../../document/element.ts';
import { containingMarkup } from '../../document/large/containing.ts';
import { select } from '../../document/selector.ts';
import { exists, fromNormal, inWords, isReversed, overlap, toNormal } from '../../ead/dates/span.ts';
import { respellNormalDate } from '../../ead/normal-date.ts';
import { isNormalDate } from '../../ead/values.ts';
import { quote } from '../../ead/wording.ts';
import { type Fix, fixUnless } from '../finding.ts';
import { settingValue } from '../fixes/values.ts';
import type { Check, Visit } from '../profile/visit.ts';
import { partsWithinDates } from './parts-within-dates.ts';

function setNormal(normal: string | undefined, doubt?: string): Fix | undefined {
  return normal ? settingValue('normal', normal, doubt) : undefined;
}

const fromText = ({ node, profile }: Visit): Fix | undefined =>
  setNormal(valuesFor(node, profile.dates).normal, 'It is what the words of the date say.');

/** The child just before the first date in a title, by index and text. Undefined if that child is blank or missing. */
function beforeDate(title: Node): { index: number; text: string } | undefined {
  const index = title.children.findIndex((child) => nameOf(child) === 'unitdate') - 1;
  const previous = title.maybeChild(index);
  return previous?.textContent.trim() ? { index, text: previous.textContent } : undefined;
}

const dateIn = (parent: string): ((node: Node) => boolean) =>
  containingMarkup((node) => nameOf(node) === parent && node.children.some((child) => nameOf(child) === 'unitdate'));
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
      detail: `The text says ${inWords(reading.span)}, but the normalized date is ${toNormal(span)}.`,
      fix: fromText(visit),
    });
  },

  // Only for EAD with a DOCTYPE: in EAD with a namespace, the grammar check reports the same fault.
  'normal-is-iso': (visit) => {
    const normal = attribute(visit.node, 'normal')?.trim();
    if (!normal || isNormalDate(normal) || visit.file.flavour === 'schema') return;
    visit.report({
      attribute: 'normal',
      detail: `The normalized date is ${quote(normal)}.`,
      fix: setNormal(respellNormalDate(normal)) ?? fromText(visit),
    });
  },

  'normal-has-hyphens': ({ node, report }) => {
    const normal = attribute(node, 'normal') ?? '';
    const span = fromNormal(normal);
    if (span && /\d{8}/.test(normal))
      report({
        attribute: 'normal',
        detail: `The normalized date is ${quote(normal)}.`,
        fix: setNormal(toNormal(span)),
      });
  },

  'closed-range': ({ node, report }) => {
    if (
      /\d\s*[-–—]\s*[\])]?\.?$|\b(ongoing|present)\W*$|^\W*since\b/i.test(plainText(node)) &&
      readingOf(node).kind === 'open'
    )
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
    const { doubt } = dateFactsOf(node);
    const reason =
      doubt && doubt !== certainty && `The words of the date make it ${doubt}, which is not quite the same.`;
    report({ attribute: 'certainty', fix: settingValue('certainty', certainty, reason) });
  },

  'circa-is-range': (visit) => {
    const given = attribute(visit.node, 'normal');
    if (!given || given.includes('/')) return;
    const { normal, certainty } = valuesFor(visit.node, visit.profile.dates);
    if (certainty && normal?.includes('/')) visit.report({ attribute: 'normal', fix: fromText(visit) });
  },

  'bulk-has-inclusive': (visit) => {
    const first = childNamed(childNamed(visit.node, 'did'), 'unitdate');
    if (first && hasWordsIn(textIn(first)) && dateKindOf(first) !== 'bulk') return;
    const dates = select(visit, UNIT_DATES).filter(({ node }) => plainText(node));
    if (dates[0] && dates.every(({ node }) => dateKindOf(node) === 'bulk')) visit.report({ pos: dates[0].pos });
  },

  'parts-within-dates': partsWithinDates,

  'space-before-date': ({ node, report }) => {
    const found = beforeDate(node);
    if (!found || /[^\s,;:]\s+$|[([“"–—/-]$/.test(found.text)) return;
    const change = (title: Node): Node => {
      const previous = title.child(found.index);
      const separated = previous.isText
        ? textNodes(`${previous.textContent.replace(/[\s,;:]+$/, '')} `)
        : [previous, ...textNodes(' ')];
      return withContent(title, title.children.toSpliced(found.index, 1, ...separated));
    };
    const runsOn =
      /[\d-][\s,;:]+$/.test(found.text) || lettersOf(wordsOfTitle(change(node))) !== lettersOf(wordsOfTitle(node));
    report({
      fix: fixUnless(
        runsOn && 'Without the comma, the date may read as part of the words before it.',
        'Separate them with a space',
        change,
      ),
    });
  },
} satisfies Record<string, Check>;
