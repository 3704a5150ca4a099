import type { ReactNode } from 'react';

/** Says what is being done, and how far that is. It fades in, so that short work does not flash. */
export function ProgressBar({ label, share }: { label: string; share: number }): ReactNode {
  return (
    <label className="progress-bar">
      {label}…
      <progress value={share} />
    </label>
  );
}
