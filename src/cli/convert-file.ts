import { basename } from 'node:path';
import { CLEAN_UPS } from '../cleanup/clean-ups.ts';
import { type FileOutcome, notOpened, outcomeOf } from '../cleanup/folder-report.ts';
import { type Steps, transform } from '../cleanup/pipeline.ts';
import { isAllForStaff } from '../description/audience.ts';
import { complete } from '../document/large/work.ts';
import type { Flavour } from '../ead/flavour.ts';
import { ead3ConversionOf } from '../importing/ead3/on-demand.ts';
import { countPrivate } from '../publish/audience.ts';
import { type Format, type FormatOptions, FORMATS } from '../publish/formats.ts';
import { labelsFor, lackOfLabels, listingLabels } from '../publish/label-texts.ts';
import { LABEL_SHEETS } from '../publish/labels.ts';
import { publicCopy } from '../publish/public-copy.ts';
import { validate } from '../validation/validator.ts';
import { encodingNamed } from '../xml/encoding.ts';
import { Ead3File } from '../xml/identify.ts';
import { openBytes } from '../xml/open.ts';
import { Refusal } from '../xml/refusal.ts';
import type { RecoveredAid } from '../xml/repair/recover.ts';
import { writeBytes } from '../xml/write.ts';
import { entitiesFor } from './entity-folders.ts';
import { UsageError } from './exit.ts';
import { bytesOf, type FileTask, type Input, type InputOptions } from './inputs.ts';
import { outputPath } from './outputs.ts';
import { loadProfile } from './profile-option.ts';
import { asText, placed, refused, repaired, type ReportedFinding } from './report.ts';
import { tell } from './telling.ts';

interface Publishing extends FormatOptions {
  readonly public?: boolean;
  /** Publishes a finding aid even though the whole of it is marked for staff only. */
  readonly publishInternal?: boolean;
}

export interface ConvertOptions extends Omit<Steps, 'profile' | 'to'>, InputOptions, Publishing {
  readonly to?: string;
  readonly profile: string;
  readonly destination?: string;
  readonly encoding?: string;
  readonly out?: string;
}

interface Job extends Steps, Publishing {
  /** What to make, if that is not EAD. */
  readonly format: Format | undefined;
  readonly out?: string;
}

/** What became of one finding aid, with its new file if there is one. */
interface Converted {
  readonly outcome: FileOutcome;
  readonly content?: Uint8Array | string;
}

/** One entry for each finding aid in a file. */
export type ConvertedFile = readonly Converted[];

/** Throws a `UsageError` if the options are wrong. */
export function convertTask(options: ConvertOptions): FileTask<ConvertedFile> {
  const format = FORMATS[options.to ?? ''];
  const to = format ? undefined : (options.to as Flavour | undefined);
  const steps: Job = {
    ...options,
    fix: options.fix || !!options.acceptProposals,
    to,
    format,
    profile: loadProfile(options.profile, options.destination),
  };
  const unknown = options.apply.find((name) => !Object.hasOwn(CLEAN_UPS, name));
  if (unknown !== undefined)
    throw new UsageError(`“${unknown}” is not a clean-up. There are: ${Object.keys(CLEAN_UPS).join(', ')}.`);
  const encoding = options.encoding && encodingNamed(options.encoding);
  if (options.encoding !== undefined && !encoding)
    throw new UsageError(`“${options.encoding}” is not an encoding that Fondly knows.`);
  if (options.labels !== undefined && !Object.hasOwn(LABEL_SHEETS, options.labels))
    throw new UsageError(
      `“${options.labels}” is not a sheet of labels. There are: ${Object.keys(LABEL_SHEETS).join(', ')}.`,
    );
  return (input) => convertFile(input, steps, encoding);
}

function say(file: string, findings: readonly ReportedFinding[]): void {
  tell(asText(file, findings));
}

function refuse(file: string, refusal: Refusal, fixable: boolean = false): Converted {
  say(file, [refused(refusal, fixable)]);
  return { outcome: notOpened(file, refusal.message) };
}

async function convertFile(input: Input, steps: Job, encoding: string | undefined): Promise<ConvertedFile> {
  const { path } = input;
  const bytes = bytesOf(input);
  if (bytes instanceof Refusal) return [refuse(path, bytes)];
  const { fault, findingAids } = openBytes(bytes, { loader: entitiesFor(path, input.folders), encoding });
  if (findingAids instanceof Refusal) return [refuse(path, findingAids)];
  const ead3 = findingAids.map(({ doc }) => doc).find((doc) => doc instanceof Ead3File);
  if (ead3 && !steps.fix) return [refuse(path, ead3)];
  if (
    fault &&
    !steps.fix &&
    findingAids.some(
      ({ repairs }) =>
        repairs.some(({ rule }) => !encoding || rule !== 'repair/encoding') ||
        (fault.kind === 'malformed' && !encoding),
    )
  )
    return [refuse(path, fault, true)];
  if (fault?.kind === 'wrapped' && !steps.fix && !steps.to && !steps.format && !steps.public && !steps.apply.length) {
    say(path, [refused(fault, true)]);
    return [{ outcome: outcomeOf(path, [refused(fault)]), content: bytes }];
  }
  const conversion = await ead3ConversionOf(findingAids);
  const aids = conversion ? complete(conversion) : findingAids;
  return aids.map((aid, index) => {
    const number = aids.length > 1 ? index + 1 : undefined;
    const output =
      steps.out === undefined ? undefined : outputPath(steps.out, input.name, number, steps.format?.extension);
    return convertFindingAid(aid, path, output, steps, number ? `${path} (${number})` : path);
  });
}

function convertFindingAid(
  { doc, repairs }: RecoveredAid,
  path: string,
  output: string | undefined,
  steps: Job,
  name: string,
): Converted {
  const done = repairs.map(repaired);
  say(path, done);
  if (doc instanceof Refusal) return refuse(name, doc);
  let fixes = done.length;
  let doubts = done.filter(({ severity }) => severity === 'warning').length;
  if ((steps.public || steps.format?.isPublic) && isAllForStaff(doc) && !steps.publishInternal) {
    const reason =
      'The whole finding aid is marked audience="internal". To publish it all the same, add --publish-internal.';
    tell(`fondly: ${name}: ${reason}\n`);
    return { outcome: notOpened(name, reason) };
  }
  const changed = transform(doc, steps, (before, findings) => {
    fixes += findings.filter(({ rule }) => !rule.startsWith('apply/')).length;
    doubts += findings.filter(({ severity }) => severity === 'warning').length;
    say(name, placed(before, findings));
  });
  if (changed instanceof Refusal) return refuse(name, changed);
  if (steps.profile.export.publicCopy && !steps.public && !steps.format && countPrivate(changed).parts)
    tell(
      `fondly: ${name}: The destination shows everything, staff-only parts included. Add --public to leave them out.\n`,
    );
  const result = steps.public ? publicCopy(changed) : changed;
  const kind = steps.format?.labelKind;
  const labels = kind ? complete(listingLabels(result, kind)) : [];
  const lack = kind && lackOfLabels(labels, kind, steps.boxes);
  if (lack && steps.boxes?.trim() && !labelsFor(labels, steps.boxes).length) {
    const reason = `${lack} There are no labels to write.`;
    tell(`fondly: ${name}: ${reason}\n`);
    return { outcome: notOpened(name, reason) };
  }
  if (lack) {
    tell(`fondly: ${name}: ${lack} ${labels.length ? 'The labels are for the other boxes.' : 'The sheet is empty.'}\n`);
    doubts++;
  }
  const content = steps.format
    ? complete(steps.format.write(result, { ...steps, display: steps.profile.display }))
    : writeBytes(result);
  const findings = validate(result, steps.profile, output && !steps.format ? basename(output) : undefined);
  say((steps.format ? undefined : output) ?? (result === doc ? path : '(output)'), placed(result, findings));
  const outcome = outcomeOf(name, findings, fixes);
  return { outcome: { ...outcome, warnings: outcome.warnings + doubts }, content };
}
