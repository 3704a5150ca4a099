import type { ReactNode } from 'react';
import { useScreen } from '../stores/screen.ts';

/** The one setting that the preview and the exported page share. */
export function HideRepeats({ label }: { label: string }): ReactNode {
  const checked = useScreen((screen) => screen.hideRepeats);
  return (
    <label className="inline-field">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => useScreen.setState({ hideRepeats: target.checked })}
      />{' '}
      {label}
    </label>
  );
}
