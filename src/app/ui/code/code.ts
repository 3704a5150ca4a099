import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { foldGutter, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, type Extension, Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { sharedEnds } from '../../../document/large/shared-ends.ts';
import type { Work } from '../../../document/large/work.ts';
import './code.css';

export interface CodePlace {
  readonly line: number;
  readonly column: number;
}

interface Mark extends CodePlace {
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
}

const COLORS = HighlightStyle.define([
  { tag: [tags.tagName, tags.angleBracket], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.comment, tags.processingInstruction, tags.documentMeta], color: 'var(--quiet)' },
  { tag: [tags.attributeValue, tags.character], color: 'var(--warning)' },
]);

const FROM_OUTSIDE = Annotation.define<true>();

/** What every view of XML has. */
export function reading(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    xml({ autoCloseTags: false }),
    syntaxHighlighting(COLORS),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    search({ top: true }),
    keymap.of(searchKeymap),
  ];
}

const CHARACTERS_BETWEEN_PAUSES = 200_000;

/** `text` as an editor holds it, made with pauses. */
export function* splittingLines(text: string): Work<Text> {
  let lines = Text.empty;
  for (let from = 0; from < text.length;) {
    const to = text.indexOf('\n', from + CHARACTERS_BETWEEN_PAUSES) + 1 || text.length;
    lines = lines.append(Text.of(text.slice(from, to).split(/\r\n?|\n/)));
    from = to;
    yield from / text.length;
  }
  return lines;
}

/** An editor of XML. The user's edits are refused while `mayEdit` says no. */
export function createCode(
  parent: HTMLElement,
  text: string | Text,
  onEdit: () => void,
  mayEdit: () => boolean = () => true,
): EditorView {
  const guard = EditorState.changeFilter.of((tr) => !tr.docChanged || tr.annotation(FROM_OUTSIDE) || mayEdit());
  const edited = EditorView.updateListener.of(({ transactions }) => {
    if (transactions.some((tr) => tr.docChanged && !tr.annotation(FROM_OUTSIDE))) onEdit();
  });
  const keys = keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]);
  return new EditorView({
    parent,
    doc: text,
    extensions: [
      lintGutter(),
      reading('XML of the finding aid'),
      foldGutter(),
      highlightActiveLine(),
      history(),
      keys,
      guard,
      edited,
    ],
  });
}

/** The view's text. Its `toString` gives a chain of a million pieces, which is slow to read. */
export const codeOf = ({ state }: Pick<EditorView, 'state'>): string => state.doc.toJSON().join('\n');

/**
 * Shows `text`, by replacing only what differs. That is an undo step of the view: earlier steps could not be carried
 * over it safely, since it is a guess which of two like words was replaced.
 */
export function setCode(view: EditorView, text: string): void {
  const old = codeOf(view);
  const fresh = text.replace(/\r\n?/g, '\n');
  if (old === fresh) return;
  const [from, kept] = sharedEnds(old, fresh);
  const changes = { from, to: old.length - kept, insert: fresh.slice(from, fresh.length - kept) };
  view.dispatch({ changes, annotations: [FROM_OUTSIDE.of(true), isolateHistory.of('full')] });
}

function offsetOf(text: Text, { line, column }: CodePlace): number {
  const { from, to } = text.line(Math.max(1, Math.min(line, text.lines)));
  return Math.min(from + column - 1, to);
}

export function goToPlace(view: EditorView, place: CodePlace = { line: 1, column: 1 }): void {
  const anchor = offsetOf(view.state.doc, place);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
}

/** Goes to a place, with the focus. */
export function showPlace(view: EditorView, place?: CodePlace): void {
  goToPlace(view, place);
  view.focus();
}

export function showMarks(view: EditorView, marks: readonly Mark[]): void {
  const { doc } = view.state;
  const diagnostics = marks.map(({ severity, message, ...place }) => {
    const from = offsetOf(doc, place);
    const [word = ''] = /^.?[\w:.-]*/.exec(doc.sliceString(from, from + 40)) ?? [];
    return { severity, message, from, to: from + word.length };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

/** How long typing must pause before the whole text is read again, in milliseconds. */
export const pauseFor = (view: EditorView): number => Math.min(300 + view.state.doc.length / 2000, 3000);
