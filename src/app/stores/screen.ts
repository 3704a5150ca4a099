import { create } from 'zustand';
import { complete, type Work } from '../../document/large/work.ts';
import type { TextView } from '../../editor/text-view.ts';
import type { Refusal } from '../../xml/refusal.ts';
import { EDIT_MS, waitFor } from './work.ts';

export interface Notice {
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

export interface Choice {
  readonly label: string;
  readonly help?: string;
  /** The tag, which a search also finds. */
  readonly tag?: string;
  readonly group?: string;
  /** Listed only when searching, and after its equals. */
  readonly unusual?: boolean;
  /** A search lists it after others that match nearly as well. */
  readonly minor?: boolean;
  readonly run: () => void;
}

export interface Question {
  readonly title: string;
  readonly choices: readonly Choice[];
  /** Where on the screen to ask. */
  readonly at: DOMRect;
}

export type Pane = 'outline' | 'text' | 'details';

export type View = 'write' | 'list' | 'preview' | 'cleanup' | 'xml';

/** What is on screen, apart from the finding aid itself. */
interface Screen {
  readonly notice: Notice | null;
  readonly question: Question | null;
  readonly exporting: boolean;
  readonly finding: boolean;
  /** A cell of the list has text that is not in the draft yet. */
  readonly typing: boolean;
  /** How far the check has come, while it is too long to wait for. The draft has no findings until it ends. */
  readonly checking: number | null;
  readonly showTags: boolean;
  /** In the preview and the web page. */
  readonly hideRepeats: boolean;
  readonly sidebarTab: 'form' | 'caret';
  /** The one pane that a narrow window shows. */
  readonly pane: Pane;
  readonly text: TextView | null;
  readonly view: View;
  /** The XML view has edits that are not in the draft yet, and why it cannot take them, if that is known. */
  readonly unsettled: boolean;
  readonly xmlFault: Refusal | null;
  /** Takes those edits in, and says whether it could. */
  readonly settling: (() => Work<boolean>) | null;
}

const FRESH = {
  notice: null,
  question: null,
  exporting: false,
  finding: false,
  typing: false,
  checking: null,
  sidebarTab: 'form',
  pane: 'text',
  text: null,
  view: 'write',
  unsettled: false,
  xmlFault: null,
  settling: null,
} as const;

export const useScreen = create<Screen>(() => ({ ...FRESH, showTags: false, hideRepeats: false }));

export function resetScreen(): void {
  useScreen.setState(FRESH);
}

export function notify(text: string, action?: Notice['action']): void {
  useScreen.setState({ notice: { text, action } });
}

/** Runs `then` once menus have closed and given the focus back, so that it can put the focus elsewhere. */
export function afterMenus(then: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(then));
}

/** Puts the focus where typing goes in the view that is shown. */
export function focusText(): void {
  const { view, text } = useScreen.getState();
  if (view === 'write') text?.view.focus();
  else {
    const place = document.querySelector<HTMLElement>('.view :is(.cell-input, .cm-content, .preview-scroller)');
    // After a dialog, Chromium gives the focus back without a caret, and typing goes nowhere.
    place?.blur();
    place?.focus({ preventScroll: true });
  }
}

export const READING_XML = 'Reading the XML';

function told(settled: boolean | undefined): boolean {
  if (settled === false) notify('The XML has a fault. Mend it, have it repaired, or discard those edits first.');
  return !!settled;
}

/** Whether the draft has everything that was typed. If not, the user is told. */
export function isSettled(): boolean {
  const { settling } = useScreen.getState();
  return !settling || told(complete(settling()));
}

/** As `isSettled`, with progress and a way to cancel if the XML is long. */
export async function becomesSettled(): Promise<boolean> {
  const { settling } = useScreen.getState();
  return !settling || told(await waitFor(READING_XML, settling(), EDIT_MS));
}

/** Calls `run` once the draft has everything that was typed. Outside the XML view, that is at once. */
export function whenSettled(run: () => void): void {
  if (useScreen.getState().settling) void becomesSettled().then((settled) => settled && run());
  else run();
}

export function showView(view: View): void {
  whenSettled(() => {
    useScreen.setState({ view, pane: 'text' });
    if (view === 'write') afterMenus(() => (focusText(), useScreen.getState().text?.revealSelection()));
  });
}

function caretRect(): DOMRect {
  const { view } = useScreen.getState().text!;
  const { left, top, bottom } = view.coordsAtPos(view.state.selection.from);
  return new DOMRect(left, Math.min(Math.max(top, 80), innerHeight - 80), 0, Math.min(bottom - top, 32));
}

/** Offers a searchable list of choices. */
export function ask(title: string, choices: readonly Choice[], at: DOMRect = caretRect()): void {
  useScreen.setState({ question: { title, choices, at } });
}
