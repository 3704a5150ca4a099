import { styleOf } from './styles.ts';

const NEVER_TEXT = 'script, style, title, template, noscript, svg, xml';

/** Tracked deletions and reviewers' comments, as Word, Word for the web and LibreOffice mark them. */
const OF_REVIEWERS = [
  'del',
  '.msoDel',
  '.TrackedChange.TrackChangeTextDeletion',
  '.TrackChangeTextDeletionMarker',
  '.MsoCommentReference',
  '.MsoCommentText',
  '.msocomanchor',
  '.msocomtxt',
  'comment',
].join(', ');

function isHidden(element: Element): boolean {
  return (
    element.hasAttribute('hidden') ||
    element.matches(OF_REVIEWERS) ||
    styleOf(element, 'display') === 'none' ||
    styleOf(element, 'mso-hide') === 'all' ||
    styleOf(element, 'mso-element').startsWith('comment') ||
    /^(hidden|collapse)$/.test(styleOf(element, 'visibility'))
  );
}

const hasText = (element: Element): boolean => element.textContent.trim() !== '';

/** Takes out of `body` whatever its author did not mean readers to see. Returns whether that had any text. */
export function removeHidden(body: Element): boolean {
  for (const element of body.querySelectorAll(NEVER_TEXT)) element.remove();
  const writtenRows = [...body.querySelectorAll('tr')].filter(hasText);
  const hidden = [...body.querySelectorAll('*')].filter(isHidden);
  const hadText = hidden.some(hasText);
  for (const element of hidden) {
    // A cell keeps its place, or those after it would move to another column.
    if (element.matches('td, th')) element.replaceChildren();
    else element.remove();
  }
  for (const row of writtenRows) if (!hasText(row)) row.remove();
  return hadText;
}
