import type { Node } from 'prosemirror-model';
import { childNamed } from '../../../document/describe.ts';
import { createElement } from '../../../document/element.ts';
import { keptForStaff } from '../../../document/staff-marks.ts';
import { plainName } from '../../../ead/element-names.ts';
import type { Style } from '../../sheets/describing.ts';
import { Outcomes } from '../outcomes.ts';
import { accessPointsOf } from './access-points.ts';
import { blocksOf, footnoteNodes } from './blocks.ts';
import type { Section } from './sections.ts';
const NOT_RECOGNIZED = 'Fondly could not tell what this is, so it is kept in a note to review.';

/** What a section without a usual name becomes, unless the user has called it a note. */
function isToReview({ heading, top, rows }: Section): boolean {
  const isNamed = heading?.meaning?.kind === 'note' || heading?.meaning?.kind === 'terms';
  return !isNamed && (top ?? rows[0])?.correction !== 'note';
}

function noteNamed(name: string, section: Section, style: Style, outcomes: Outcomes, isDoubtful: boolean): Node {
  const { heading, top, rows, sections, isForStaff } = section;
  const became = isDoubtful ? 'To review' : plainName(name);
  outcomes.record(top ? [top, ...rows] : rows, {
    became: isForStaff ? `${became}, staff only` : became,
    doubt: isDoubtful ? NOT_RECOGNIZED : undefined,
  });
  if (isForStaff) outcomes.keepForStaff(top ? [top, ...rows] : rows);
  const content = [
    ...(name === 'controlaccess'
      ? accessPointsOf(rows, heading?.meaning?.name ?? name, style, outcomes)
      : blocksOf(name, rows, style, outcomes)),
    ...footnoteNodes(outcomes.takeFootnotes(top ? [top] : [])),
    ...sections.flatMap((inner) => {
      const note = noteNamed(name, inner, style, outcomes, false);
      const isOnlyHeading = !inner.rows.length && !childNamed(note, 'head');
      return isOnlyHeading ? note.children.map((child) => keptForStaff(child, note)) : note;
    }),
  ];
  // A note must hold something, so a heading with nothing under it is its paragraph.
  const head = heading?.words ? [createElement(content.length ? 'head' : 'p', heading.words)] : [];
  if (isForStaff) outcomes.notices.add('Notes that are headed as internal or for staff are marked as staff only.');
  const attributes = { ...(isDoubtful && { type: 'to-review' }), ...(isForStaff && { audience: 'internal' }) };
  return createElement(name, [...head, ...content], { attributes });
}

/**
 * A section as the note that its heading names, or else as a general note that is marked for review. Sentences without
 * a heading become an `unheaded` note, where their place shows what they are.
 */
export function noteOf(section: Section, style: Style, outcomes: Outcomes, unheaded?: string): Node {
  const meaning = section.heading?.meaning;
  const isDoubtful = isToReview(section);
  if (unheaded && !section.heading && isDoubtful) return noteNamed(unheaded, section, style, outcomes, false);
  if (meaning?.kind === 'terms') return noteNamed('controlaccess', section, style, outcomes, false);
  return noteNamed(meaning?.kind === 'note' ? meaning.name : 'odd', section, style, outcomes, isDoubtful);
}
