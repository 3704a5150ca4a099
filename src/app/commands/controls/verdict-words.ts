import { countOf } from '../../../ead/wording.ts';
import { BASE_PROFILE } from '../../../profiles/built-in.ts';
import type { FindingGroup, FindingIndex } from '../../../validation/finding-index.ts';
import type { Profile } from '../../../validation/profile/profile.ts';
import { isDoubt, isFrom, isSchematron, type RulesSource } from '../../../validation/schematron/source.ts';

/** Whether a group is of errors in the file, as against rules that could not be run. */
export const isFault = (group: FindingGroup): boolean => group.severity === 'error' && !isDoubt(group);

const listed = (names: readonly string[]): string => new Intl.ListFormat('en').format(names);

/** The verdict in one sentence. `findings` must have the muted ones too, since muting a doubt does not lift it. */
export function headlineOf(findings: FindingIndex, profile: Profile, sources: readonly RulesSource[]): string {
  const { groups } = findings;
  const errors = countOf(findings.count(isFault), 'error');
  const faulty = groups.filter(isFault);
  const namesIn = (some: readonly FindingGroup[]): string[] =>
    sources.map(({ name }) => name).filter((name) => some.some((group) => isFrom(group, name)));
  if (faulty.some(({ ofGrammar }) => ofGrammar)) return `This file is not valid: it has ${errors}.`;
  if (faulty.length) {
    const broken = [...(faulty.every(isSchematron) ? [] : [profile.name]), ...namesIn(faulty)];
    return `This file is valid EAD 2002, but has ${errors} under the rules of ${listed(broken)}.`;
  }
  const unchecked = namesIn(groups.filter((group) => isDoubt(group)));
  if (unchecked.length)
    return `This file is valid EAD 2002, but it is not known whether it meets the rules of ${listed(unchecked)}.`;
  const met = [...(profile.id === BASE_PROFILE ? [] : [profile.name]), ...sources.map(({ name }) => name)];
  return `This file is valid EAD 2002${met.length ? `, and meets the rules of ${listed(met)}` : ''}.`;
}

/** The label and the style of the button that downloads a file with these findings. */
export function downloadButtonFor(findings: FindingIndex | undefined): { label: string; style: string } {
  if (findings?.groups.some(isFault)) return { label: 'Download with errors', style: 'is-danger' };
  if (findings?.groups.some((group) => isDoubt(group))) return { label: 'Download anyway', style: '' };
  return { label: 'Download', style: 'is-primary' };
}
