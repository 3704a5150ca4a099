import { BUILT_IN } from '../profiles/built-in.ts';
import { referencePage } from '../profiles/reference.ts';
import { loadProfile } from './profile-option.ts';

/** Lists the built-in profiles, or prints the rules of one. */
export function profiles(name: string | undefined): void {
  const list = BUILT_IN.map(({ id, name: title }) => `${id.padEnd(15)}${title}\n`).join('');
  process.stdout.write(name === undefined ? list : referencePage(loadProfile(name)));
}
