import type { Node } from 'prosemirror-model';
import { rootOf } from '../document/describe.ts';
import { selectFirst } from '../document/selector.ts';
import type { ProfileData } from '../validation/profile/format.ts';
import { BUILT_IN } from './built-in.ts';

/**
 * The profile that a finding aid shows signs of following. House profiles are tried first, and general standards last.
 */
export function suggestProfile(doc: Node, house: readonly ProfileData[] = []): ProfileData | undefined {
  return [...house, ...BUILT_IN.toReversed()].find(({ recognize }) => recognize && selectFirst(rootOf(doc), recognize));
}
