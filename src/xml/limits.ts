export const MAX_BYTES = 200_000_000;
export const MAX_DEPTH = 256;
/** How many characters all the entity references of one file may stand for. */
export const MAX_EXPANSION = 10_000_000;
export const MAX_ENTITY_DEPTH = 40;

export const tooDeep = `Elements are nested past the limit of ${MAX_DEPTH} levels.`;
