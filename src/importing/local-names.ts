// The readers of office files and of MARCXML know tags and attributes by their names alone, whatever their prefixes.

export const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export function withoutPrefixes(attributes: Readonly<Record<string, string>>): Record<string, string> {
  const local: Record<string, string> = {};
  for (const name in attributes) local[withoutPrefix(name)] = attributes[name] ?? '';
  return local;
}
