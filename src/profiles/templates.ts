import type { Node } from 'prosemirror-model';
import { complete } from '../document/large/work.ts';
import type { Profile } from '../validation/profile/profile.ts';
import { fixingSafely } from '../validation/fixing.ts';
import { readText } from '../xml/read.ts';
import { withRepository, type Repository } from './repository.ts';

const TEMPLATES = import.meta.glob<string>('../../templates/*.xml', { query: '?raw', import: 'default', eager: true });

/** A new finding aid: the template of the profile, or of the one that it extends, with what is known already. */
export function newFindingAid(profile: Profile, repository?: Repository): Node {
  const xml = profile.lineage.map((id) => TEMPLATES[`../../templates/${id}.xml`]).find(Boolean);
  if (!xml) throw new Error(`Neither the profile “${profile.id}” nor one that it extends has a template.`);
  const template = readText(xml) as Node;
  // A house profile may ask for more than its template has.
  return complete(fixingSafely(repository ? withRepository(template, repository) : template, profile));
}
