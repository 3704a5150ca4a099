const comparableParts = (path: string): string[] =>
  path
    .toLowerCase()
    .normalize()
    .split(/[\\/]+/);

/** The parts of an entity's file name, which may be a web address or a path of any system. */
function partsOf(systemId: string): string[] {
  let path = systemId.replace(/[?#].*$/, '');
  try {
    path = decodeURIComponent(path);
  } catch {
    // A lone percent sign is part of the name.
  }
  return comparableParts(path).filter(Boolean);
}

export const baseNameOf = (systemId: string): string => systemId.replace(/^.*[\\/]/s, '');

/** The one of `paths` that ends most like `systemId`. Undefined if none has its name, or two are as good. */
export function matchEntityFile(systemId: string, paths: readonly string[]): string | undefined {
  const wanted = partsOf(systemId).reverse();
  const scores = paths.map((path) => {
    const parts = comparableParts(path).reverse();
    const differs = wanted.findIndex((part, index) => part !== parts[index]);
    return differs < 0 ? wanted.length : differs;
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best && scores.indexOf(best) === scores.lastIndexOf(best) ? paths[scores.indexOf(best)] : undefined;
}

/** Whether the start of a finding aid declares the file `name` as one of its entities. */
export function declaresFile(prolog: string, name: string): boolean {
  return [...prolog.matchAll(/<!ENTITY\s[^>]*?["']([^"']*)["']\s*>/g)].some(([, systemId = '']) =>
    matchEntityFile(systemId, [name]),
  );
}
