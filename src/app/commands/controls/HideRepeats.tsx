import type { ReactNode } from 'react';
import { useDisplay } from '../../draft/settings.ts';

/** The one setting that the preview and the exported page share. */
export function HideRepeats({ label }: { label: string }): ReactNode {
  const checked = useDisplay((display) => display.hideRepeats);
  return (
    <label className="inline-field">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => useDisplay.setState({ hideRepeats: target.checked })}
      />{' '}
      {label}
    </label>
  );
}
