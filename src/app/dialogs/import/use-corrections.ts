import { useState } from 'react';
import { itemAt } from '../../../document/item-at.ts';
import type { Corrections } from '../../../importing/imported.ts';

export interface Correcting {
  readonly corrections: Corrections;
  readonly onCorrect: (corrections: Corrections) => void;
  /** Takes back the last correction, if there is one. */
  readonly onUndo: (() => void) | undefined;
}

/** The user's corrections to an import, which can be taken back one by one. */
export function useCorrections(): Correcting {
  const [history, setHistory] = useState<readonly Corrections[]>([new Map()]);
  return {
    corrections: itemAt(history, -1),
    onCorrect: (next) => setHistory([...history, next]),
    onUndo: history.length > 1 ? () => setHistory(history.slice(0, -1)) : undefined,
  };
}
