import { BookOpen, Code2, PenLine, Sparkles, Table2, Upload, type LucideIcon } from 'lucide-react';
import type { Work } from '../../document/large/work.ts';
import { READING_XML, type Draft } from '../draft/draft.ts';
import type { View } from '../draft/screen.ts';
import { EDIT_MS } from '../ui/work/waiting.ts';
import { dropUnusedRowForExport } from './list/adding.ts';
import type { Command } from './command.ts';

/** Changes to another view, once the document has all that was typed in this one. */
export function showView(draft: Draft, view: View): void {
  const isNew = view !== draft.screen.getState().view;
  const show = (): void => {
    draft.screen.setState({ view, pane: 'text' });
    // Every view but Write takes the focus itself when it is first drawn.
    if (isNew && view !== 'write') return;
    draft.afterMenus(() => {
      draft.focusText();
      draft.screen.getState().text?.revealSelection();
    });
  };
  if (!isNew) return show();
  const leave = async (leaving: Work<void>): Promise<void> => {
    const left = await draft.waitFor(READING_XML, finished(leaving), EDIT_MS);
    if (left) draft.whenSettled(show);
  };
  draft.whenSettled(() => {
    const { leavingView } = draft.screen.getState();
    if (leavingView) void leave(leavingView());
    else show();
  });
}

function* finished(work: Work<void>): Work<true> {
  yield* work;
  return true;
}

const viewing = (view: View, label: string, icon: LucideIcon, digit: number): Command => ({
  label,
  icon,
  keys: [`Alt-${digit}`],
  run: (draft) => showView(draft, view),
});

export const VIEW_COMMANDS: Readonly<Record<Exclude<View, 'upload'>, Command>> = {
  write: viewing('write', 'Write', PenLine, 1),
  list: viewing('list', 'List', Table2, 2),
  preview: viewing('preview', 'Preview', BookOpen, 3),
  cleanup: viewing('cleanup', 'Clean up', Sparkles, 4),
  xml: viewing('xml', 'XML', Code2, 5),
};

export const PREPARE_FOR_UPLOAD: Command = {
  label: 'Prepare for upload',
  icon: Upload,
  run(draft) {
    draft.screen.setState(({ upload }) => ({ dialog: null, upload: upload ?? { step: 0 } }));
    draft.whenSettled(() => {
      dropUnusedRowForExport(draft);
      showView(draft, 'upload');
    });
  },
};
