import { spanAndBulkIn } from '../../../description/dates/dates.ts';
import { leadsOn } from '../../../description/titles.ts';
import { createElement } from '../../../document/element.ts';
import { readDateInTitle } from '../../../ead/dates/read-date.ts';
import { squeezed } from '../../../ead/wording.ts';
import { audienceOf } from '../../staff-marks.ts';
import { given, partOf, type Entry, type Part } from './entry.ts';
import { isPrivate } from './privacy.ts';
import { bare, joined } from './punctuation.ts';

/** The sign before each subfield of a title, for a record without punctuation. */
const SIGNS = { b: ':', k: ':', n: '.', p: '.', s: '.' } as const;

/** Older rules left the creator's name to the main entry. */
const FORM_ONLY = /^(papers|records|collection|letters?|correspondence|diary|diaries)$/i;

/** The words of a title and its parallel titles. The sign after a medium such as "[manuscript] :" stays. */
function wordsOf(entry: Entry): string[] {
  entry.take('abknps');
  let title = '';
  for (const [code, written] of entry.find('abhknps')) {
    const text = squeezed(written);
    if (code === 'h') title += / ?[:;=,.]$/.exec(text)?.[0] ?? '';
    else title = joined(title, SIGNS[code as keyof typeof SIGNS] ?? '', text);
  }
  const isParallel = entry.find('ahknp').some(([, text]) => /=\s*$/.test(text));
  return (isParallel ? title.split(/ ?= /) : [title]).map(bare).filter(Boolean);
}

/** "Papers, 1901-1950" as its words and its dates, as older records have both in one subfield. */
function splitAtDates(title: string): [words: string, dates: string] {
  const [, words = '', dates = ''] = /^(.+?), ((?:ca\. |circa |\[)?\d{4}.*)$/.exec(title) ?? [];
  const reading = dates ? readDateInTitle(spanAndBulkIn(dates)[0]) : undefined;
  const isDate = reading?.kind === 'date' && !reading.isWordy && !leadsOn(words);
  return isDate ? [words, dates] : [title, ''];
}

interface Titles {
  readonly parts: Part[];
  /** The dates that the main title ended in, if the record has them nowhere else in that field. */
  readonly dates: string;
}

/** The title (245), and the parallel and other titles (242, 246, and 245 in another script). */
export function titlesIn(entries: readonly Entry[]): Titles {
  const main = entries.find(({ tag, isOtherScript }) => tag === '245' && !isOtherScript);
  const title = (words: string, entry: Entry, type?: string): Part =>
    partOf(
      createElement('unittitle', words, {
        attributes: { ...given({ type }), ...audienceOf(entry !== main && isPrivate(entry, entries)) },
      }),
      entry,
    );
  const [whole = '', ...parallel] = main ? wordsOf(main) : [];
  const [words, dates] = main?.peek('f') ? [whole, ''] : splitAtDates(whole);
  if (FORM_ONLY.test(words))
    main?.doubts.push('The title does not say whose papers these are. You may want to add that.');
  const own = main && words ? [title(words, main), ...parallel.map((text) => title(text, main, 'parallel'))] : [];
  const others = entries
    .filter((entry) => entry !== main && /^24[256]$/.test(entry.tag))
    .flatMap((entry) => {
      const isParallel = entry.tag === '246' ? entry.second === '1' : entry.isOtherScript;
      const type = isParallel ? 'parallel' : entry.tag === '242' ? 'translated' : 'alternative';
      return wordsOf(entry).map((text) => title(text, entry, type));
    });
  return { parts: [...own, ...others], dates };
}
