import { partsIn, textIn, type Part } from './parts.ts';
import type { Declaration, Scope } from './xpath/compiler.ts';

export const isVariable = ({ name }: Part): boolean => /^(let|xsl:variable|xsl:param)$/.test(name);

export const NO_VARIABLES: Scope = () => undefined;

function valueOf(part: Part): string | undefined {
  const { attributes } = part;
  const content = partsIn(part).length ? undefined : `'${textIn(part).replaceAll("'", "''")}'`;
  return attributes.get('value') ?? attributes.get('select') ?? content;
}

/**
 * Declares the variables among `parts`, and gives the scope at each index of them. A name stands for the nearest
 * declaration before that place, else for one in `outer`, else for a later one.
 */
export function scopesIn(parts: readonly Part[], outer: Scope, isGlobal: boolean): (index?: number) => Scope {
  const declared = new Map<string, { index: number; declaration: Declaration }[]>();
  const scopeAt =
    (place: number = parts.length): Scope =>
    (name) => {
      const all = declared.get(name) ?? [];
      const before = all.findLast(({ index }) => index < place);
      return before?.declaration ?? outer(name) ?? all.find(({ index }) => index > place)?.declaration;
    };
  parts.forEach((part, index) => {
    if (!isVariable(part)) return;
    const name = part.attributes.get('name')?.trim() ?? '';
    const declaration = { name, value: valueOf(part), isGlobal, where: part.where, scope: scopeAt(index) };
    declared.set(name, [...(declared.get(name) ?? []), { index, declaration }]);
  });
  return scopeAt;
}
