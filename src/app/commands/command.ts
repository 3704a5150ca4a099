import type { LucideIcon } from 'lucide-react';
import type { Placed } from '../../document/element.ts';
import type { Draft } from '../draft/draft.ts';
import type { Box } from '../draft/screen.ts';

/** Something that the user can do. Menus, buttons and keys all come from these, so they cannot drift apart. */
export interface Command<Target = void> {
  readonly label: string;
  readonly icon: LucideIcon;
  /** Such as `Mod-Shift-z`, where `Mod` is Ctrl, or Command on a Mac. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Whether it makes sense at all. One that is available may still decline, and say why. */
  readonly available?: (draft: Draft, target: Target) => boolean;
  /** `at` is the control that it was run from, for any question that it asks. */
  readonly run: (draft: Draft, target: Target, at?: Box) => void;
}

/** A command on one part of the finding aid. */
export type PartCommand = Command<Placed>;

export function isAvailable<Target>({ available }: Command<Target>, draft: Draft, target: Target): boolean {
  return available?.(draft, target) ?? true;
}

const isMac = /Mac|iP(hone|ad)/.test(globalThis.navigator?.platform ?? '');
const SIGNS: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Mod: isMac ? '⌘' : 'Ctrl',
  Alt: isMac ? '⌥' : 'Alt',
};

export function shortcutLabel({ keys }: Pick<Command, 'keys'>): string | undefined {
  return keys?.[0]
    ?.split('-')
    .map((key) => SIGNS[key] ?? (key.length === 1 ? key.toUpperCase() : key))
    .join('+');
}

export function isShortcutOf({ keys }: Pick<Command, 'keys'>, event: KeyboardEvent): boolean {
  // On a keyboard without Latin letters, and with a Mac's Option key, a letter or digit is known by its place.
  const letter =
    /^[ -~]$/.test(event.key) || event.key.length > 1
      ? event.key
      : (/^(?:Key|Digit)(.)$/.exec(event.code)?.[1] ?? event.key);
  const held = [(isMac ? event.metaKey : event.ctrlKey) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return (
    keys?.includes([...held, letter.length === 1 ? letter.toLowerCase() : letter].filter(Boolean).join('-')) ?? false
  );
}
