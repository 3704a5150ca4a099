import type { Node } from 'prosemirror-model';
import { isForPeople } from '../description/identifiers.ts';
import { capitalized } from '../description/labels.ts';
import { withDateFilled, withDateFollowed } from '../description/dates/normal-dates.ts';
import { asOneDate, datesOf, partsOfTitle } from '../description/titles.ts';
import { asRead } from '../description/wording.ts';
import { childNamed, isBlank, kindName, plainText } from '../document/describe.ts';
import { fieldText, ownPart } from '../document/edits/fields.ts';
import { toLineText } from '../document/edits/text/typing.ts';
import {
  attribute,
  createElement,
  isInternal,
  nameOf,
  withAttribute,
  withAudience,
  withContent,
} from '../document/element.ts';
import { itemAt } from '../document/item-at.ts';
import { trailingDatesFrom, withoutTrailingSeparators, withPhraseAppended } from '../document/title-dates.ts';
import { plainName } from '../ead/element-names.ts';
import { datesOutOfTitles } from '../validation/fixes/date-placement.ts';
import { readContainer, typeOf, writeContainer } from './container-cells.ts';
import {
  named,
  replacing,
  retyped,
  retypedAsRead,
  retypedOrGone,
  withField,
  withNote,
  withOverview,
} from './fields.ts';
import { type Habits, isBoxFolder } from './habits.ts';
import { levelNamed } from './levels.ts';
import type { Row } from './rows.ts';

/** One fact of a component, as the text of a cell. Writing it touches nothing that the cell does not show. */
export interface Column {
  readonly id: string;
  readonly label: string;
  readonly read: (unit: Node) => string;
  readonly write: (unit: Node, text: string, habits: Habits) => Node;
  /** The text for the eye, where that has spaces between tagged parts which `read` lacks. */
  readonly show?: (unit: Node) => string;
}

export const YES = /^(y|yes|x|true|1|internal|staff.*)$/i;

const didOf = (unit: Node): Node | undefined => childNamed(unit, 'did');
const listed = (nodes: readonly Node[]): string => nodes.map(asRead).filter(Boolean).join('; ');

/**
 * Splits a cell's text at semicolons among the `count` fields that it shows. The last field takes what is left over.
 */
function shares(text: string, count: number): string[] {
  const parts = text.split(/\s*;\s*/);
  return Array.from({ length: count }, (_, index) =>
    count === 1 ? text : index < count - 1 ? (parts[index] ?? '') : parts.slice(index).join('; '),
  );
}

const level: Column = {
  id: 'level',
  label: 'Level',
  read: (unit) => (attribute(unit, 'level')?.trim() ? kindName(unit) : ''),
  write(unit, text) {
    const meant = levelNamed(text, text.length < 4);
    return withAttribute(withAttribute(unit, 'level', meant.level), 'otherlevel', meant.otherlevel);
  },
};

/** Whether the dates that end a title are needed by its wording, as in "Election of 1904". */
const needsItsDates = (line: Node): boolean =>
  trailingDatesFrom(line) !== undefined && !partsOfTitle(line).phrases.length;

const title: Column = {
  id: 'unittitle',
  label: 'Title',
  read(unit) {
    const line = childNamed(didOf(unit), 'unittitle');
    return line ? fieldText(partsOfTitle(line).words).trim() : '';
  },
  show(unit) {
    const line = childNamed(didOf(unit), 'unittitle');
    return line && line.childCount > 1 ? asRead(partsOfTitle(line).words) : title.read(unit);
  },
  write: (unit, text, habits) =>
    withOverview(unit, (did) => {
      const line = childNamed(did, 'unittitle');
      if (!line) return withField(did, createElement('unittitle', toLineText(text)), habits);
      const own = fieldText(ownPart(line)).trim();
      if (!needsItsDates(line)) {
        // What stands between the words and their dates is not in the cell, and stays.
        const between = text ? own.slice(title.read(unit).length) : '';
        return replacing(did, [line], [retyped(line, text + between)]);
      }
      const ending = fieldText(line).trim().slice(own.length);
      if (text.endsWith(ending)) return replacing(did, [line], [retyped(line, text.slice(0, -ending.length))]);
      const apart = datesOutOfTitles(did)?.change?.(did) as Node | undefined;
      const plain = childNamed(apart, 'unittitle');
      return apart && plain ? replacing(apart, [plain], [retyped(plain, text)]) : did;
    }),
};

/** `did` with each date at the end of its title as one element, which can then be retyped by itself. */
export function withWholeDates(did: Node): Node {
  const line = childNamed(did, 'unittitle');
  const { words, phrases } = line ? partsOfTitle(line) : { words: did, phrases: [] };
  if (!line || phrases.every(({ isBare }) => isBare)) return did;
  return replacing(
    did,
    [line],
    [phrases.reduce((all, phrase) => withPhraseAppended(all, asOneDate(phrase), ', '), words)],
  );
}

/** The dates in the title, and those that stand by themselves. */
function datesIn(did: Node): [inTitle: Node[], apart: Node[]] {
  return [named(childNamed(did, 'unittitle'), 'unitdate'), named(did, 'unitdate')];
}

const dates: Column = {
  id: 'unitdate',
  label: 'Dates',
  read(unit) {
    const all = datesOf(unit);
    return listed(
      [...all.filter(({ place }) => place !== 'apart'), ...all.filter(({ place }) => place === 'apart')].map(
        ({ node }) => node,
      ),
    );
  },
  write: (unit, text, habits) =>
    withOverview(unit, (given) => {
      const did = withWholeDates(given);
      const [inTitle, apart] = datesIn(did);
      const line = childNamed(did, 'unittitle');
      const all = [...inTitle, ...apart];
      if (!all.length) {
        const inline = habits.datesInTitle && (!line || line.inlineContent);
        const date = withDateFilled(createElement('unitdate', toLineText(text), { inline }), habits.dates);
        if (!inline) return withField(did, date, habits);
        return line
          ? replacing(did, [line], [withPhraseAppended(line, date)])
          : withField(did, createElement('unittitle', [date]), habits);
      }
      const changed = shares(text, all.length).map((share, index) => {
        const old = itemAt(all, index);
        const date = retypedAsRead(old, share);
        return date === old ? old : date && withDateFollowed(date, old, habits.dates);
      });
      const rest = replacing(did, apart, changed.slice(inTitle.length));
      if (!line || !inTitle.length) return rest;
      const dated = replacing(line, inTitle, changed);
      return replacing(
        rest,
        [line],
        [changed[inTitle.length - 1] ? dated : withContent(dated, withoutTrailingSeparators(dated.children))],
      );
    }),
};

/** The column for a field of the overview. With `inner`, a new field has its text in an element of that name. */
function fieldColumn(name: string, label: string = plainName(name), inner?: string): Column {
  const shownIn = (did: Node | undefined): Node[] =>
    named(did, name).filter((field) => name !== 'unitid' || isForPeople(field));
  return {
    id: name,
    label,
    read: (unit) => listed(shownIn(didOf(unit))),
    write: (unit, text, habits) =>
      withOverview(unit, (did) => {
        const all = shownIn(did);
        const words = toLineText(text);
        if (!all.length)
          return withField(
            did,
            createElement(name, inner ? [createElement(inner, words, { inline: true })] : words),
            habits,
          );
        return replacing(
          did,
          all,
          shares(text, all.length).map((share, index) => retypedAsRead(itemAt(all, index), share)),
        );
      }),
  };
}

const paragraphsOf = (note: Node | undefined): Node[] => named(note, 'p').filter((line) => line.inlineContent);

/** The paragraphs of the first note of a kind, a line each. */
function noteColumn(name: string, label: string = plainName(name)): Column {
  const noteOf = (unit: Node): Node | undefined => childNamed(unit, name);
  return {
    id: name,
    label,
    read: (unit) => paragraphsOf(noteOf(unit)).map(plainText).filter(Boolean).join('\n'),
    write(unit, text) {
      const lines = text.split(/\s*[\r\n]\s*/).filter(Boolean);
      const note = noteOf(unit);
      const fresh = (from: number): Node[] => lines.slice(from).map((line) => createElement('p', toLineText(line)));
      if (!note) return withNote(unit, createElement(name, fresh(0)));
      const old = paragraphsOf(note).filter((line) => plainText(line) || isBlank(line));
      const kept = replacing(
        note,
        old,
        old.map((line, index) => (plainText(line) === lines[index] ? line : retypedOrGone(line, lines[index] ?? ''))),
      );
      const changed = withContent(kept, [...kept.children, ...fresh(old.length)]);
      return replacing(
        unit,
        [note],
        changed.children.some((child) => /^(?!head$)./.test(nameOf(child))) ? [changed] : [],
      );
    },
  };
}

function containerColumn(type: string): Column {
  return {
    id: `container:${type}`,
    label: capitalized(type),
    read: (unit) => readContainer(unit, type),
    write: (unit, text, habits) => writeContainer(unit, type, toLineText(text), habits),
  };
}

const staff: Column = {
  id: 'staff',
  label: 'Staff only',
  read: (unit) => (isInternal(unit) ? 'Yes' : ''),
  write: (unit, text) => withAudience(unit, YES.test(text)),
};

export const BOX = containerColumn('box');
export const FOLDER = containerColumn('folder');
export const TITLE = title;
export const DATES = dates;

const DESCRIBING: readonly Column[] = [
  fieldColumn('unitid', 'Identifier'),
  title,
  dates,
  fieldColumn('physdesc', 'Extent', 'extent'),
  noteColumn('scopecontent', 'Scope and content'),
  noteColumn('accessrestrict', 'Restriction'),
  noteColumn('odd', 'General note'),
  fieldColumn('origination', 'Creator'),
  fieldColumn('abstract'),
  fieldColumn('physloc'),
  fieldColumn('langmaterial', 'Language'),
  staff,
];

/** Every column that `rows` can have, with one for each type of container that they use. */
export function columnsFor(rows: readonly Row[]): Column[] {
  const types = new Set(['box', 'folder']);
  for (const { node } of rows)
    for (const container of named(didOf(node), 'container')) if (!isBoxFolder(container)) types.add(typeOf(container));
  return [level, ...[...types].map(containerColumn), ...DESCRIBING];
}

/** What a cell shows, and what is copied from it. */
export const shownText = (unit: Node, { show, read }: Column): string => (show ?? read)(unit);

/** `unit` with `text` in a column. It is `unit` itself if the cell says that already. */
export function withCell(unit: Node, column: Column, text: string, habits: Habits): Node {
  return column.read(unit) === text.trim() ? unit : column.write(unit, text.trim(), habits);
}
