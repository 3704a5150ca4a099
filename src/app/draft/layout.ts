import { create } from 'zustand';
import { readSetting, writeSetting, type Settings } from '../../storage/settings.ts';

export type Layout = Settings['layout'];

export type SidePane = 'outline' | 'details';

const USUAL: Layout = { format: 1, outline: { collapsed: false }, details: { collapsed: false }, problemsFull: false };

/** How the user has arranged the panes. It is the same for every draft. */
export const useLayout = create<Layout>(() => readSetting('layout') ?? USUAL);

export function changeLayout(change: Partial<Layout>): void {
  useLayout.setState(change);
  writeSetting('layout', useLayout.getState());
}

export function changePane(pane: SidePane, change: Partial<Layout[SidePane]>): void {
  changeLayout({ [pane]: { ...useLayout.getState()[pane], ...change } });
}

/** Opens a pane that the user has collapsed, because something in it is needed. */
export function revealPane(pane: SidePane): void {
  if (useLayout.getState()[pane].collapsed) changePane(pane, { collapsed: false });
}
