import * as v from 'valibot';

/** The version of the profile format. A file with a higher one was made for a later Fondly. */
export const PROFILE_FORMAT = 1;

const text = v.pipe(v.string(), v.nonEmpty('It must not be empty'));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const maybe = v.optional;

const RuleData = v.strictObject({
  at: maybe(text),
  severity: maybe(v.picklist(['error', 'warning', 'info'])),
  section: maybe(text),
  message: maybe(text),
  help: maybe(text),
  label: maybe(text),
  needs: maybe(text),
  min: maybe(count),
  mayBeEmpty: maybe(v.boolean()),
  once: maybe(text),
  never: maybe(v.boolean()),
  lack: maybe(v.boolean()),
  order: maybe(v.array(text)),
  attribute: maybe(text),
  optional: maybe(v.boolean()),
  values: maybe(v.array(text)),
  terms: maybe(text),
  pattern: maybe(text),
  avoid: maybe(text),
  maxLength: maybe(count),
  default: maybe(text),
  confirm: maybe(v.boolean()),
  ask: maybe(v.boolean()),
  marc: maybe(v.array(text)),
  check: maybe(text),
  fix: maybe(text),
});

export const ProfileData = v.strictObject({
  format: v.literal(PROFILE_FORMAT, `This Fondly reads format ${PROFILE_FORMAT}`),
  id: v.pipe(v.string(), v.regex(/^[a-z][a-z0-9-]*$/, 'Use small letters, digits and hyphens')),
  name: text,
  extends: maybe(text),
  /** What findings call the guideline, before the section. */
  cite: maybe(text),
  description: maybe(text),
  recognize: maybe(text),
  /** It is a system that takes uploads, and can be chosen beside a guideline. */
  destination: maybe(v.boolean()),
  /** The named checks and fixes of a guideline that give way to this destination, each with a sentence that says so. */
  overrules: maybe(v.record(v.string(), text)),
  termGroups: v.optional(v.array(v.strictObject({ of: v.string(), heading: v.optional(v.string()) }))),
  components: maybe(v.picklist(['numbered', 'unnumbered'])),
  dates: maybe(
    v.strictObject({
      circaYears: maybe(count),
      alwaysApproximate: maybe(v.boolean()),
      undatedTakesCollection: maybe(v.boolean()),
    }),
  ),
  export: maybe(
    v.strictObject({
      flavour: maybe(v.picklist(['dtd', 'schema'])),
      declaration: maybe(
        v.pipe(
          v.string(),
          v.regex(
            /^<\?xml version="1\.0" encoding="(UTF|utf)-8"( standalone="no")?\?>$/,
            'It must declare version 1.0 and UTF-8',
          ),
        ),
      ),
      removeStylesheet: maybe(v.boolean()),
      publicCopy: maybe(v.boolean()),
      fileName: maybe(
        v.pipe(
          v.string(),
          v.regex(
            /^([\w.-]|\{(agency|unitid|number|eadid)\})+$/,
            'Use letters, digits, {agency}, {unitid}, {number} and {eadid}',
          ),
        ),
      ),
    }),
  ),
  display: maybe(
    v.strictObject({
      hide: maybe(text),
      standardHeadings: maybe(v.boolean()),
      datesApart: maybe(v.boolean()),
      nameSeries: maybe(v.boolean()),
    }),
  ),
  terms: maybe(v.record(v.string(), v.array(text))),
  /**
   * A rule is an object, or `false` to drop an inherited one. The schema is picked by type first, because a union would
   * only report that the value matches neither.
   */
  rules: maybe(
    v.record(
      v.string(),
      v.lazy((input) => (typeof input === 'boolean' ? v.literal(false) : RuleData)),
    ),
  ),
  /** What the guideline asks that only a person can judge. */
  byEye: maybe(v.array(text)),
});

export type RuleData = v.InferOutput<typeof RuleData>;
export type ProfileData = v.InferOutput<typeof ProfileData>;

/** A mistake in a file of settings. The message names the key. */
export class SettingsError extends Error {
  constructor(key: string, problem: string) {
    super(key ? `“${key}”: ${problem}` : problem);
  }
}

/** The JSON in `source`, if it has the form of `schema`. Throws a `SettingsError`. */
export function parseSettings<T>(schema: v.GenericSchema<unknown, T>, source: string): T {
  let json: unknown;
  try {
    json = JSON.parse(source.replace(/^\uFEFF/, ''));
  } catch (error) {
    const { message } = error as Error;
    const offset = /position (\d+)/.exec(message)?.[1];
    const line = offset ? ` Look at line ${source.slice(0, Number(offset)).split('\n').length}.` : '';
    const hint = /escape/i.test(message) ? ' Write each backslash twice.' : '';
    throw new SettingsError('', `This is not JSON. ${message.replace(/( in JSON)? at position.*/, '')}.${line}${hint}`);
  }
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  let problem = `${issue.message}.`;
  if (issue.expected === 'never') problem = 'There is no such key. Check its spelling.';
  else if (issue.received === 'undefined') problem = 'This key is missing.';
  else if (issue.message.startsWith('Invalid')) problem = `Expected ${issue.expected}, but found ${issue.received}.`;
  throw new SettingsError(v.getDotPath(issue) ?? '', problem);
}
