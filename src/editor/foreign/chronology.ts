import type { Node } from 'prosemirror-model';
import { toLineText } from '../../document/edits/text/typing.ts';
import { createElement } from '../../document/element.ts';
import { itemAt } from '../../document/item-at.ts';
import { readDate } from '../../ead/dates/read-date.ts';

/** Lines of a date, a tab and an event as a chronology. A line without a date adds an event to the one before. */
export function chronologyFrom(text: string): Node | undefined {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim());
  const entries: { date: string; events: string[] }[] = [];
  for (const line of lines) {
    const [, date = '', event] = /^([^\t]*)\t+([^\t]+)\t*$/.exec(line) ?? [];
    if (!event || (date.trim() ? readDate(date).kind === 'unclear' && !/\d{4}/.test(date) : !entries.length))
      return undefined;
    if (date.trim()) entries.push({ date: date.trim(), events: [] });
    itemAt(entries, -1).events.push(event.trim());
  }
  const items = entries.map(({ date, events }) => {
    const all = events.map((event) => createElement('event', toLineText(event)));
    return createElement('chronitem', [
      createElement('date', toLineText(date)),
      all.length > 1 ? createElement('eventgrp', all) : itemAt(all, 0),
    ]);
  });
  return items.length ? createElement('chronlist', items) : undefined;
}
