/** Exit codes. A run ends with the highest that any of its files earned. */
export const EXIT = { clean: 0, errors: 1, unusable: 2 } as const;

/** A request that cannot be carried out at all. */
export class UsageError extends Error {}
