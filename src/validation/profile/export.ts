import type { Node } from 'prosemirror-model';
import { rootOf } from '../../document/describe.ts';
import { fileOf, withFile, type OuterPart } from '../../document/file-facts.ts';
import { itemAt } from '../../document/item-at.ts';
import { isUnicode } from '../../xml/encoding.ts';
import { fileNameFrom } from './identifiers.ts';
import type { Profile } from './profile.ts';

export const isStylesheet = ({ raw }: OuterPart): boolean => raw.startsWith('<?xml-stylesheet');

export function withoutStylesheet(doc: Node): Node {
  const { prolog } = fileOf(doc);
  if (!prolog.some(isStylesheet)) return doc;
  const kept = prolog.filter(
    (part, index) =>
      !isStylesheet(part) && !(part.kind === 'space' && index && isStylesheet(itemAt(prolog, index - 1))),
  );
  return withFile(doc, { prolog: kept });
}

/** `doc` with the profile's XML declaration, which always says UTF-8. A file in a code page must be converted first. */
export function withDeclaration(doc: Node, { export: { declaration } }: Profile): Node {
  const { prolog, newline, encoding } = fileOf(doc);
  if (!declaration || !isUnicode(encoding) || (prolog[0]?.raw === declaration && encoding.name === 'utf-8')) return doc;
  const rest: readonly OuterPart[] =
    prolog[0]?.kind === 'declaration' ? prolog.slice(1) : [{ kind: 'space', raw: newline }, ...prolog];
  return withFile(doc, {
    prolog: [{ kind: 'declaration', raw: declaration }, ...rest],
    encoding: { name: 'utf-8', byteOrderMark: false },
    standalone: false,
  });
}

/** `doc` with what the profile asks of the lines before the root. */
export function withProlog(doc: Node, profile: Profile): Node {
  return withDeclaration(profile.export.removeStylesheet ? withoutStylesheet(doc) : doc, profile);
}

/** The name that the profile gives the file, if it has a scheme and the finding aid has the facts. */
export function fileNameFor(doc: Node, profile: Profile): string | undefined {
  return profile.export.fileName && fileNameFrom(profile.export.fileName, rootOf(doc));
}
