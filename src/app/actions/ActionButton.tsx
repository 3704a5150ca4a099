import type { ReactNode } from 'react';
import { useDraft } from '../stores/draft.ts';
import { shortcutLabel, type Action } from './action.ts';

interface ActionButtonProps {
  readonly action: Action;
  /** Shows the label beside the icon. */
  readonly labelled?: boolean;
  readonly pressed?: boolean;
}

/** A button that leaves the caret where it is. */
export function ActionButton({ action, labelled, pressed }: ActionButtonProps): ReactNode {
  const available = useDraft(({ state }) => action.available?.(state) ?? true);
  const shortcut = shortcutLabel(action);
  return (
    <button
      className="tool"
      aria-label={action.label}
      aria-pressed={pressed}
      aria-disabled={!available}
      title={shortcut ? `${action.label} (${shortcut})` : action.label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => available && action.run(undefined, currentTarget.getBoundingClientRect())}
    >
      <action.icon aria-hidden />
      {labelled && action.label}
    </button>
  );
}
