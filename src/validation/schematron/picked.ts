// Rules files that were picked together on the page, where a file has a name but no folder.

import { MissingInclude } from './parts.ts';
import { readRules } from './read-rules.ts';
import type { RuleSet } from './rule-set.ts';
import { RulesRefusal } from './source.ts';

type Picked = readonly (readonly [name: string, text: string])[];

/** Why the file `name` cannot be used. */
export interface Refused {
  readonly name: string;
  readonly message: string;
}

/** The rules of one file, or why there are none, and the other files that it asked for. */
function readOne(name: string, texts: ReadonlyMap<string, string>): { result: RuleSet | Refused; includes: string[] } {
  const paths = new Map<string, string>();
  const loader = (path: string): string | undefined => {
    const base = path.slice(path.search(/[^/\\]*$/));
    const other = paths.get(base) ?? path;
    if (other !== path)
      throw new RulesRefusal(
        `It uses both “${other}” and “${path}”, and Fondly knows picked files only by name. Rename one of them.`,
      );
    paths.set(base, path);
    return texts.get(base);
  };
  let result: RuleSet | Refused;
  try {
    result = readRules(name, loader);
  } catch (error) {
    if (!(error instanceof RulesRefusal)) throw error;
    const advice =
      ' Load the rules again, and pick that file together with them. The files must be in one folder for that.';
    result = { name, message: error.message + (error instanceof MissingInclude ? advice : '') };
  }
  return { result, includes: [...paths.keys()].filter((base) => base !== name) };
}

/** The rules of each picked file that no other includes, or the first refusal of such a file. */
export function readPicked(picked: Picked): RuleSet[] | Refused {
  const texts = new Map(picked);
  const all = [...texts.keys()].map((name) => ({ name, ...readOne(name, texts) }));
  const outermost = all.filter(({ name }) => !all.some(({ includes }) => includes.includes(name)));
  // A file that stopped at a missing include has not come to its other includes, so it is the one to name.
  const results = (outermost.length ? outermost : all)
    .toSorted((a, b) => b.includes.length - a.includes.length)
    .map(({ result }) => result);
  return results.find((result) => 'message' in result) ?? results.filter((result) => 'source' in result);
}
