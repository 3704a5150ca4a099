import { CalendarRange, Eye, EyeOff, Image, ListTree, Lock, Tags } from 'lucide-react';
import { DATES, withCell } from '../../boxlist/columns.ts';
import { habitsOf } from '../../boxlist/habits.ts';
import { datesFromParts, hasSeries, writeArrangement } from '../../boxlist/offers.ts';
import { setAttribute } from '../../document/edits/attributes.ts';
import { alone } from '../../document/edits/edit.ts';
import { addNotice } from '../../document/edits/notice.ts';
import { setNode, setRoot } from '../../document/edits/rebuild.ts';
import { rewritten } from '../../document/edits/rewriting.ts';
import { isComponent, isInternal, nameOf, nodeAt, type Placed, ruleOf, withAudience } from '../../document/element.ts';
import type { Draft } from '../draft/draft.ts';
import type { PartCommand } from './command.ts';

export const isUnit = ({ node }: Placed): boolean => isComponent(node) || nameOf(node) === 'archdesc';

function takeDates(draft: Draft, { node, pos }: Placed): void {
  const text = datesFromParts(node);
  if (!text) return;
  draft.perform(
    alone((tr) => {
      const habits = habitsOf(tr.doc, draft.profile);
      // Bulk dates, which come after the first, stay.
      const cell = [text, ...DATES.read(node).split('; ').slice(1)].join('; ');
      addNotice(tr, `The dates are now ${text}.`);
      return setRoot(tr, rewritten(tr.doc.child(0), [{ pos, change: (unit) => withCell(unit, DATES, cell, habits) }]));
    }),
  );
}

/** What describes a collection or component further, and who may see a part. */
export const UNIT_COMMANDS = {
  terms: {
    label: 'Access points…',
    icon: Tags,
    available: (_, target) => isUnit(target),
    run: (draft) => draft.showDialog({ name: 'terms' }),
  },
  digitalObject: {
    label: 'Add a digital object…',
    icon: Image,
    available: (_, target) => isUnit(target),
    run: (draft) => draft.showDialog({ name: 'digital-object' }),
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
    run: (draft, { pos }) =>
      void draft.perform(
        alone((tr) => {
          addNotice(tr, 'The arrangement note lists the series, with links.');
          return writeArrangement(pos)(tr);
        }),
      ),
  },
  restrict: {
    label: 'Restrict…',
    icon: Lock,
    available: (_, target) => isUnit(target),
    run: (draft, { pos }) => draft.showDialog({ name: 'restrict', units: [pos] }),
  },
  hide: {
    label: 'Mark as staff only',
    icon: EyeOff,
    available: (_, target) => !isInternal(target.node) && !!ruleOf(target.node)?.attributes.dtd.has('audience'),
    run: (draft, { pos }) => void draft.perform(alone(setAttribute(pos, 'audience', 'internal'))),
  },
  show: {
    label: 'Make it public again',
    icon: Eye,
    available: (_, target) => isInternal(target.node),
    run: (draft, { pos }) =>
      void draft.perform(alone((tr) => setNode(tr, pos, withAudience(nodeAt(tr.doc, pos), false)))),
  },
} satisfies Record<string, PartCommand>;
