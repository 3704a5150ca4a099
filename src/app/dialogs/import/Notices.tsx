import type { ReactNode } from 'react';

/** What an import has left out, kept for staff or changed. */
export function Notices({ notices }: { notices: readonly string[] }): ReactNode {
  if (!notices.length) return null;
  return (
    <ul className="import-notices" aria-label="What was left out or changed" tabIndex={0}>
      {notices.map((notice, index) => (
        <li key={index}>{notice}</li>
      ))}
    </ul>
  );
}
