import { aliasesOf, COMMON_CODES } from '../../ead/code-names.ts';
import { type Code, codeEntry, codesOf } from '../../ead/codes.ts';
import type { Choice } from '../ui/search.ts';

/** "French (fre)". A code that is not on the list of `attribute` is shown as it is. */
export function codeLabel(attribute: string, value: string | undefined): string {
  const entry = codeEntry(attribute, value);
  return entry ? `${entry.name} (${value})` : (value ?? '');
}

/** A choice for each language, country or script. The `current` one leads, so that Enter alone changes nothing. */
export function codeChoices(
  attribute: string,
  current: string | undefined,
  pick: (code: Code | undefined) => void,
): Choice[] {
  const leading = new Set(
    [current, ...(COMMON_CODES[attribute] ?? [])].flatMap((code) => codeEntry(attribute, code) ?? []),
  );
  const choiceOf = (entry: Code): Choice => ({
    label: `${entry.name} (${entry.code})`,
    aliases: aliasesOf(attribute, entry),
    common: leading.has(entry),
    run: () => pick(entry),
  });
  const rest = codesOf(attribute).filter((entry) => !leading.has(entry));
  const unset: Choice[] = current === undefined ? [] : [{ label: 'Not set', run: () => pick(undefined) }];
  return [...[...leading].map(choiceOf), ...unset, ...rest.map(choiceOf)];
}
