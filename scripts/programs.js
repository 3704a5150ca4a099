// Where the programs that the browser tests need may be.
import { delimiter, join } from 'node:path';

/** The paths that a program called `name` would have in each folder of the PATH. */
export const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
