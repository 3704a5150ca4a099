import type { Node } from 'prosemirror-model';
import { valueIn } from '../document/describe.ts';
import { isComponent } from '../document/element.ts';
import { condensed } from '../document/large/stretches.ts';
import { isFolder, locationsOf, numbersIn } from './containers.ts';

/** The level that a component's place suggests, if the one around it has the level `above`. */
export function levelByShape(component: Node, above: string | undefined): string {
  const isBranch = condensed(component).some(isComponent);
  if (above === 'file' || above === 'item') return isBranch ? 'file' : 'item';
  if (!isBranch) return 'file';
  // What lies in one folder is a file, however many items are listed in it.
  const folders = locationsOf(component).flatMap((location) =>
    location.filter(isFolder).flatMap(({ number }) => numbersIn(number)),
  );
  if (folders.length === 1) return 'file';
  return /series/.test(above ?? '') ? 'subseries' : 'series';
}

/** The level that a component states, or else the one that its place suggests. */
export function likelyLevel(component: Node, above: string | undefined): string {
  const level = valueIn(component, 'level');
  return level && level !== 'otherlevel' ? level : levelByShape(component, above);
}
