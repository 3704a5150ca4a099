import { countOf } from '../../../ead/wording.ts';
import { MOST_CHARACTERS, secondsAllowed } from '../../../validation/schematron/source.ts';
import { textOfFile } from '../../../xml/open.ts';
import { showFailure } from '../../draft/desk.ts';
import type { Draft } from '../../draft/draft.ts';
import type { RulesSummary } from '../../draft/schematron/jobs.ts';
import { putRules } from '../../draft/schematron/library.ts';
import { RulesThread } from '../../draft/schematron/rules-thread.ts';
import { bytesOf, pickFiles } from '../../ui/files.ts';
import { waitOn } from '../../ui/work/waiting.ts';

export const NOT_STORED = 'This browser would not store that, so it lasts only until you close the page.';

/** No encoding takes more bytes than this for a character. */
const MOST_BYTES = MOST_CHARACTERS * 4;

/** Undefined if the user canceled, or has been told why the files cannot be used. */
async function read(draft: Draft, files: readonly [File, ...File[]]): Promise<RulesSummary[] | undefined> {
  const thread = new RulesThread();
  const refuse = (fileName: string, message: string): undefined => void showFailure({ fileName, message });
  const large = files.find(({ size }) => size > MOST_BYTES);
  if (large)
    return refuse(large.name, `It is past the limit of ${MOST_CHARACTERS / 1e6} million characters for rules.`);
  try {
    const picked = await Promise.all(files.map(async (file) => [file.name, textOfFile(await bytesOf(file))] as const));
    const answer = await waitOn(
      'Reading the rules',
      ({ signal }) => thread.ask('load', picked, { signal, seconds: secondsAllowed(0) }),
      { signal: draft.signal },
    );
    return answer && 'message' in answer ? refuse(answer.name, answer.message) : answer;
  } catch (error) {
    return refuse(files[0].name, `The rules were not read, because ${(error as Error).message.replace(/\.$/, '')}.`);
  } finally {
    thread.end();
  }
}

/** Asks for rules files and their includes, and puts them to use. `review` is called if there is more to see of them. */
export function loadRules(draft: Draft, review?: () => void): void {
  pickFiles({ accept: '.sch,.xml', multiple: true }, async (files) => {
    const loaded = await read(draft, files);
    if (!loaded) return;
    const stored = loaded.map(({ source }) =>
      putRules({ ...source, files: source.files.map((file) => [...file]), isOn: true }),
    );
    const names = new Intl.ListFormat('en').format(loaded.map(({ source }) => source.name));
    const tests = countOf(
      loaded.reduce((sum, summary) => sum + summary.tests, 0),
      'test',
    );
    draft.notify(
      `Every finding aid is now also checked under ${names}, with ${tests}. ${stored.every(Boolean) ? '' : NOT_STORED}`.trim(),
    );
    if (loaded.some(({ gaps, remarks, phases }) => gaps.length + remarks.length + phases.length > 0)) review?.();
  });
}
