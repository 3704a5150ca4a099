// The reader's way through Help. It outlasts the sheet, so that Help opens again where it was closed.

import { create } from 'zustand';
import type { HelpPlace } from './pages.ts';

export interface Stop extends HelpPlace {
  /** How far the reader had scrolled on leaving it. */
  readonly scrollTop?: number;
}

interface Trail {
  readonly here: Stop;
  readonly earlier: readonly Stop[];
}

export const useTrail = create<Trail>(() => ({ here: {}, earlier: [] }));

export function goOn(place: HelpPlace, scrollTop: number): void {
  useTrail.setState(({ here, earlier }) => ({ here: place, earlier: [...earlier, { ...here, scrollTop }] }));
}

export function goBack(): void {
  useTrail.setState(({ earlier }) => ({ here: earlier.at(-1) ?? {}, earlier: earlier.slice(0, -1) }));
}

/** A search is one stop, however many letters it takes. */
export function searchFor(query: string, scrollTop: number): void {
  if (useTrail.getState().here.page) goOn({ query }, scrollTop);
  else useTrail.setState({ here: { query } });
}

export function pauseAt(scrollTop: number): void {
  useTrail.setState(({ here }) => ({ here: { ...here, scrollTop } }));
}
