import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { selectFirst } from '../document/selector.ts';
import type { ProfileData } from '../validation/profile/format.ts';
import { BUILT_IN } from './built-in.ts';

/** The profile that a finding aid shows signs of following. A house's own comes first, and a general standard last. */
export function suggestProfile(doc: Node, house: readonly ProfileData[] = []): ProfileData | undefined {
  return [...house, ...BUILT_IN.toReversed()].find(({ recognize }) => recognize && selectFirst(rootOf(doc), recognize));
}
