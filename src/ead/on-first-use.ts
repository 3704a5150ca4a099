/**
 * `make`, done once and only when its result is first asked for. It is for tables and Unicode patterns that take long
 * to build, which would otherwise hold up the start of every command.
 */
export function onFirstUse<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
