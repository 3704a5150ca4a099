// Whether Help is open. It stays open from one draft to the next, and on the start page.

import { create } from 'zustand';

interface Help {
  readonly isOpen: boolean;
  /** How often it has been asked for. Each time, it takes the focus. */
  readonly calls: number;
}

export const useHelp = create<Help>(() => ({ isOpen: false, calls: 0 }));

export function showHelp(): void {
  useHelp.setState(({ calls }) => ({ isOpen: true, calls: calls + 1 }));
}

export function closeHelp(): void {
  useHelp.setState({ isOpen: false });
}
