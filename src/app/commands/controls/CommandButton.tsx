import type { ReactNode } from 'react';
import { useDraft, useEditor, useInput } from '../../draft/context.ts';
import { isAvailable, shortcutLabel, type Command } from '../command.ts';

interface CommandButtonProps {
  readonly command: Command;
  /** Shows the label beside the icon. */
  readonly labeled?: boolean;
  readonly pressed?: boolean;
}

/** A button that leaves the cursor where it is. */
export function CommandButton({ command, labeled, pressed }: CommandButtonProps): ReactNode {
  const draft = useDraft();
  // Undo also depends on whether anything is being typed.
  useInput(({ pending }) => pending !== null);
  const available = useEditor(() => isAvailable(command, draft, undefined));
  const shortcut = shortcutLabel(command);
  return (
    <button
      className="tool"
      aria-label={command.label}
      aria-pressed={pressed}
      aria-disabled={!available}
      title={shortcut ? `${command.label} (${shortcut})` : command.label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => available && command.run(draft, undefined, currentTarget.getBoundingClientRect())}
    >
      <command.icon aria-hidden />
      {labeled && command.label}
    </button>
  );
}
