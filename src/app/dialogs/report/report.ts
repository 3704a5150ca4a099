import { FIX_TITLES } from '../../../cleanup/structure/notes.ts';
import { isVersion1 } from '../../../cleanup/structure/upgrade.ts';
import { findingsOf } from '../../../cleanup/pipeline.ts';
import { fixingGrammar } from '../../../cleanup/safe-fixes.ts';
import { fileOf } from '../../../document/file-facts.ts';
import { stage, type Work } from '../../../document/large/work.ts';
import { RULES } from '../../../validation/finding.ts';
import { Validator } from '../../../validation/validator.ts';
import { REPAIR_TITLES } from '../../../xml/repair/log.ts';
import { whereIs } from '../../commands/places.ts';
import type { Origin } from '../../draft/origin.ts';

export interface Entry {
  /** What entries of its kind are called. */
  readonly title: string;
  readonly message: string;
  readonly where: () => string;
  /** In the original file. */
  readonly line?: number;
  readonly doubtful: boolean;
}

export interface Report {
  readonly was: string;
  /** What had to be done to read the file. */
  readonly repairs: readonly Entry[];
  /** What making it valid does. */
  readonly fixes: readonly Entry[];
  /** What is still wrong after that. */
  readonly left: readonly Entry[];
}

function describe({ file, recovery, aid, doc }: Origin, errors: number): string {
  const { flavour, encoding } = fileOf(doc);
  const version = isVersion1(doc) ? 'EAD 1.0' : `EAD 2002, with a ${flavour === 'schema' ? 'namespace' : 'DOCTYPE'}`;
  const count = Array.isArray(recovery?.findingAids) ? recovery.findingAids.length : 1;
  const wrapped = recovery?.wrapper
    ? ` It was ${count > 1 ? `one of ${count.toLocaleString('en')} finding aids` : 'the one finding aid'} in ${recovery.wrapper}, whose own content is not carried over.`
    : '';
  if (aid.wasEad3)
    return `${file.name} is in EAD3.${wrapped} Fondly works in EAD 2002, so this is a converted copy. The original stays as it is.`;
  const state =
    file.original || (aid.repairs.length && !recovery?.sgml)
      ? 'It was damaged, so that XML software would not read it.'
      : recovery?.sgml
        ? 'Today’s XML software would not read it.'
        : errors
          ? 'It is sound XML, but not valid EAD 2002.'
          : 'It is valid.';
  return `${file.name} is ${version}, written as ${recovery?.sgml ? 'SGML' : 'XML'} in the encoding ${(recovery?.encoding ?? encoding.name).toUpperCase()}.${wrapped} ${state}`;
}

export function* reportingOn(origin: Origin): Work<Report> {
  const fixes: Entry[] = [];
  const titles: Readonly<Record<string, string>> = FIX_TITLES;
  const fixed = yield* stage(
    0,
    0.6,
    fixingGrammar(origin.doc, (doc, changes) => {
      for (const { rule, message, pos, severity } of findingsOf(changes))
        fixes.push({ title: titles[rule]!, message, where: () => whereIs(doc, pos), doubtful: severity === 'warning' });
    }),
  );
  const validator = new Validator();
  const before = yield* stage(0.6, 0.8, validator.checking(origin.doc));
  const after = yield* stage(0.8, 1, validator.checking(fixed));
  return {
    was: describe(
      origin,
      before.count(({ severity }) => severity === 'error'),
    ),
    repairs: origin.aid.repairs.map(({ rule, message, line, doubtful }) => ({
      title: REPAIR_TITLES[rule],
      message,
      where: () => `line ${line}`,
      line,
      doubtful,
    })),
    fixes,
    left: after
      .all()
      .filter(({ severity, rule }) => severity === 'error' || rule === RULES.missingEntityFile)
      .map(({ message, pos }) => ({
        title: 'No safe fix is known',
        message,
        where: () => whereIs(fixed, pos),
        doubtful: true,
      })),
  };
}
