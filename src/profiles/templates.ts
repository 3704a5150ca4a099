import type { Node } from 'prosemirror-model';
import { complete } from '../document/large/work.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { fixingSafely } from '../validation/fixing.ts';
import { readText } from '../xml/read.ts';
import { withRepository, type Repository } from './repository.ts';

const TEMPLATES = import.meta.glob<string>('../../templates/*.xml', { query: '?raw', import: 'default', eager: true });

const sourceOf = (id: string): string | undefined => TEMPLATES[`../../templates/${id}.xml`];

/** The id of the profile whose template `profile` uses: its own, or that of one which it extends. */
export function templateIdOf(profile: Profile): string {
  const id = profile.lineage.find(sourceOf);
  if (!id) throw new Error(`Neither the profile “${profile.id}” nor one that it extends has a template.`);
  return id;
}

/** A new finding aid: the profile's template, with what is known already. */
export function newFindingAid(profile: Profile, repository?: Repository): Node {
  const template = readText(sourceOf(templateIdOf(profile)) ?? '') as Node;
  // A house profile may ask for more than its template has.
  return complete(fixingSafely(repository ? withRepository(template, repository) : template, profile));
}
