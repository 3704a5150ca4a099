import { CalendarRange, Eye, EyeOff, Image, ListTree, Tags } from 'lucide-react';
import { DATES, withCell } from '../../boxlist/columns.ts';
import { habitsOf } from '../../boxlist/habits.ts';
import { datesFromParts, hasSeries, writeArrangement } from '../../boxlist/offers.ts';
import { setAttribute } from '../../document/edits/attributes.ts';
import { alone } from '../../document/edits/edit.ts';
import { addNotice } from '../../document/edits/notice.ts';
import { rewritten, setRoot } from '../../document/edits/rebuild.ts';
import { isComponent, isInternal, nameOf, ruleOf, type Placed } from '../../document/element.ts';
import { perform, useDraft } from '../stores/draft.ts';
import { showDialog } from '../stores/shell.ts';
import type { PartAction } from './action.ts';

export const isUnit = ({ node }: Placed): boolean => isComponent(node) || nameOf(node) === 'archdesc';

function takeDates({ node, pos }: Placed): void {
  const text = datesFromParts(node)!;
  perform(
    alone((tr) => {
      const habits = habitsOf(tr.doc, useDraft.getState().profile);
      // Bulk dates, which come after the first, stay.
      const cell = [text, ...DATES.read(node).split('; ').slice(1)].join('; ');
      addNotice(tr, `The dates are now ${text}.`);
      return setRoot(
        tr,
        rewritten(tr.doc.firstChild!, [{ pos, change: (unit) => withCell(unit, DATES, cell, habits) }]),
      );
    }),
  );
}

/** What describes a collection or component further, and who may see a part. */
export const UNIT_ACTIONS = {
  terms: {
    label: 'Access points…',
    icon: Tags,
    available: (_, target) => isUnit(target),
    run: () => showDialog('terms'),
  },
  digitalObject: {
    label: 'Add a digital object…',
    icon: Image,
    available: (_, target) => isUnit(target),
    run: () => showDialog('digital-object'),
  },
  takeDates: {
    label: 'Take the dates from its components',
    icon: CalendarRange,
    available: (_, target) => isUnit(target) && !!datesFromParts(target.node),
    run: takeDates,
  },
  arrangement: {
    label: 'List its series in an arrangement note',
    icon: ListTree,
    available: (_, target) => isUnit(target) && hasSeries(target),
    run: ({ pos }) =>
      void perform(
        alone((tr) => (addNotice(tr, 'The arrangement note lists the series, with links.'), writeArrangement(pos)(tr))),
      ),
  },
  hide: {
    label: 'Mark as staff only',
    icon: EyeOff,
    available: (_, target) => !isInternal(target.node) && !!ruleOf(target.node)?.attributes.dtd.has('audience'),
    run: ({ pos }) => void perform(alone(setAttribute(pos, 'audience', 'internal'))),
  },
  show: {
    label: 'Make it public again',
    icon: Eye,
    available: (_, target) => isInternal(target.node),
    run: ({ pos }) => void perform(alone(setAttribute(pos, 'audience', undefined))),
  },
} satisfies Record<string, PartAction>;
