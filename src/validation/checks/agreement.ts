// Checks that two statements of one fact agree.

import type { Node } from 'prosemirror-model';
import { marcAnalogOf, USUAL_HEADING_FIELDS } from '../../description/analogs.ts';
import {
  dateFactsOf,
  dateKindOf,
  kindInAnalog,
  kindInLabel,
  readingOf,
  saysBulk,
  spanOf,
} from '../../description/dates/dates.ts';
import { valuesFor } from '../../description/dates/normal-dates.ts';
import { UNIT_DATES, unitSpan, wordsOfTitle } from '../../description/titles.ts';
import { childNamed, lettersOf, plainText } from '../../document/describe.ts';
import { attribute, nameOf, withContent } from '../../document/element.ts';
import { select, selectFirst } from '../../document/selector.ts';
import { earliest, inWords, latest, overlap, type Span, toNormal } from '../../ead/dates/span.ts';
import { quote } from '../../ead/wording.ts';
import { settingValue } from '../fixes/values.ts';
import { collectionTitle, proposeFilingTitle } from '../profile/identifiers.ts';
import { type Check, onlyWhere } from '../profile/visit.ts';

/** Whether `inner` can lie within `outer`, when each is read as loosely as its precision allows. */
const liesWithin = (inner: Span, outer: Span): boolean =>
  latest(inner.start) >= earliest(outer.start) && earliest(inner.end) <= latest(outer.end);

/** The MARC field of each element whose tag another element has too, with the indicator or subfield that is its own. */
const SHARED_FIELDS: Readonly<Record<string, string | undefined>> = {
  abstract: '5203_',
  scopecontent: '5202_',
  separatedmaterial: '5440_',
  relatedmaterial: '5441_',
  subarea: '852$b',
  unittitle: '245$a',
};

/** The MARC field that suits an element, if its analog is that of a kindred element. */
function betterFieldFor(node: Node): string | undefined {
  const analog = marcAnalogOf(node);
  if (!analog) return undefined;
  const { tag, indicators, code } = analog;
  const name = nameOf(node);
  const shared = SHARED_FIELDS[name];
  if (shared) {
    const given = shared.includes('$') ? code : indicators.charAt(0).trim();
    return shared.startsWith(tag) && given && given !== shared.slice(3).replace(/[$_]/, '') ? shared : undefined;
  }
  const ending = USUAL_HEADING_FIELDS[name];
  const kindred = /^(pers|fam|corp)name$/.test(name) ? /^[167](00|10|11)$/ : /^65[067]$/;
  const isMeeting = name === 'corpname' && tag.endsWith('11');
  return ending && kindred.test(tag) && !tag.endsWith(ending) && !isMeeting ? tag.charAt(0) + ending : undefined;
}

const hasSeveralDates = (unit: Node): boolean => select({ node: unit, pos: 0 }, UNIT_DATES).length > 1;

const FORMAL_TITLE = 'eadheader/filedesc/titlestmt/titleproper[!@type=filing]';

export const AGREEMENT_CHECKS = {
  // For a rule at `unitdate`.
  'date-kinds-agree': ({ node, report }) => {
    const byType = kindInLabel(attribute(node, 'type'));
    const analog = attribute(node, 'encodinganalog') ?? '';
    const byAnalog = kindInAnalog(analog);
    if (byType === 'inclusive' && saysBulk(node.textContent))
      report({
        attribute: 'type',
        detail: `${quote(plainText(node))} is marked as inclusive.`,
        fix: settingValue('type', 'bulk', 'The words of the date call it bulk.'),
      });
    else if (byType && byAnalog && byType !== byAnalog)
      report({
        attribute: 'encodinganalog',
        detail: `These dates are marked as ${byType}, but ${quote(analog)} is the MARC field for ${byAnalog} dates.`,
        fix: settingValue(
          'encodinganalog',
          byType === 'bulk' ? '245$g' : '245$f',
          'It is the field for this type of date.',
        ),
      });
  },

  // For a rule at `archdesc` or `c`.
  'bulk-within-inclusive': onlyWhere(hasSeveralDates, (visit) => {
    const dates = select(visit, UNIT_DATES);
    const inclusive = dates.flatMap(({ node }) => (dateKindOf(node) === 'bulk' ? [] : (spanOf(node) ?? [])));
    for (const { node, pos } of inclusive.length ? dates : []) {
      const bulk = dateKindOf(node) === 'bulk' && !dateFactsOf(node).doubt && spanOf(node);
      if (!bulk) continue;
      const startsWithin = inclusive.some(({ start }) => earliest(start) <= latest(bulk.start));
      const endsWithin = inclusive.some(({ end }) => latest(end) >= earliest(bulk.end));
      if (!startsWithin || !endsWithin) visit.report({ pos, detail: `The bulk dates are ${inWords(bulk)}.` });
    }
  }),

  // For a rule at a date. Spans that do not even overlap are left to `normal-agrees`.
  'normal-spans-text': ({ node, profile, report }) => {
    const reading = readingOf(node);
    const span = spanOf(node);
    if (reading.kind !== 'date' || reading.period || !span || !overlap(span, reading.span)) return;
    const mayBeWider =
      !!reading.certainty || !!attribute(node, 'certainty') || /undated|[ns]\. ?d/i.test(node.textContent);
    if (liesWithin(reading.span, span) && (mayBeWider || liesWithin(span, reading.span))) return;
    const { normal } = valuesFor(node, profile.dates);
    report({
      attribute: 'normal',
      detail: `The text says ${inWords(reading.span)}, but the normalized date is ${toNormal(span)}.`,
      fix: normal ? settingValue('normal', normal, 'It is what the words of the date say.') : undefined,
    });
  },

  'analog-suits-element': ({ node, report }) => {
    const field = betterFieldFor(node);
    if (!field) return;
    report({
      attribute: 'encodinganalog',
      detail: `The MARC field ${quote(attribute(node, 'encodinganalog') ?? '')} is meant for another kind of name, term or note.`,
      fix: settingValue('encodinganalog', field, 'It is the field for what this is tagged as.'),
    });
  },

  // For a rule at `bioghist`.
  'heading-suits-history': (visit) => {
    const heading = selectFirst(visit, 'head');
    const words = plainText(heading?.node);
    const isLife = /biogra/i.test(words);
    if (!heading || isLife === /histor/i.test(words)) return;
    const analog = marcAnalogOf(visit.node);
    const byAnalog = analog?.tag === '545' ? { '0': 'person', '1': 'body' }[analog.indicators.charAt(0)] : undefined;
    const kind = byAnalog ?? visit.around.creators;
    if (!kind || (kind === 'person') === isLife) return;
    const subject = kind === 'person' ? 'a person or a family' : 'an organization';
    const evidence = byAnalog ? 'the MARC field is that for' : 'the creator is';
    visit.report({ pos: heading.pos, detail: `The heading is ${quote(words)}, but ${evidence} ${subject}.` });
  },

  // For a rule at `ead`.
  'title-dates-match': (visit) => {
    const date = selectFirst(visit, `${FORMAL_TITLE}/date`);
    const collection = childNamed(visit.node, 'archdesc');
    const own = date && spanOf(date.node);
    const span = collection && unitSpan(collection);
    if (!date || !own || !span || (own.start.year === span.start.year && own.end.year === span.end.year)) return;
    // Approximate dates may be normalized to a wider range in one place than in the other.
    const given = select(visit, 'archdesc/did//unitdate').map(({ node }) => lettersOf(plainText(node)));
    const words = lettersOf(plainText(date.node));
    if (given.includes(words) || given.join('') === words) return;
    visit.report({
      pos: date.pos,
      detail: `The title says ${quote(plainText(date.node))}, but the collection is dated ${inWords(span)}.`,
    });
  },

  // For a rule at `ead`.
  'title-names-finding-aid': (visit) => {
    const formal = selectFirst(visit, FORMAL_TITLE);
    if (!formal) return;
    const undated = formal.node.children.filter((child) => !/^(date|num)$/.test(nameOf(child)));
    const words = wordsOfTitle(withContent(formal.node, undated));
    if (lettersOf(words) && lettersOf(words) === lettersOf(collectionTitle(visit)))
      visit.report({ pos: formal.pos, detail: `${quote(words)} is the title of the collection itself.` });
  },

  // For a rule at `ead`. A title that Fondly can invert by itself is left to `filing-title-inverted`.
  'forenames-in-parentheses': (visit) => {
    const filing = selectFirst(visit, 'eadheader/filedesc/titlestmt/titleproper[@type=filing]');
    const words = plainText(filing?.node);
    if (!filing || words.includes('(') || proposeFilingTitle(visit)?.includes('(')) return;
    const namesCreator = select(visit, 'archdesc/did/origination/persname').some(({ node }) => {
      const [surname, forename] = plainText(node)
        .split(/,\s*/)
        .map((part) => part.split(' ')[0]);
      return surname && forename && words.includes(surname) && words.includes(forename);
    });
    const isCatalogForm = /^\p{Lu}[\p{L}'’-]+, (?!Inc|Ltd|LLC|Utah)\p{Lu}\p{Ll}+( \p{Lu}\.)+/u.test(words);
    if (namesCreator || isCatalogForm) visit.report({ pos: filing.pos, detail: `This reads ${quote(words)}.` });
  },
} satisfies Record<string, Check>;
