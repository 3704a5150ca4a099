import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import type { CheckOptions } from './check-file.ts';
import type { ConvertOptions } from './convert-file.ts';
import { EXIT, UsageError } from './exit.ts';
import type { ImportOptions } from './importing/import.ts';
import type { NewOptions } from './new.ts';
import type { ServeOptions } from './serve.ts';

const DEFAULT_PORT = 2002;

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function recordNumber(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Records are numbered from 1.');
  return Number(text);
}

const profile = (): Option =>
  new Option('--profile <profile>', 'a built-in profile, or a profile file').default('ead2002');

const destination = (): Option =>
  new Option('--destination <profile>', 'where the file is going, such as archivesspace; its rules apply too');

const repeated = (flags: string, help: string): Option =>
  new Option(flags, `${help}; may be repeated`)
    .argParser((value, values: string[]) => [...values, value])
    .default([], 'none');

const entities = (): Option => repeated('--entities <folder>', 'also read entity files from this folder');
const report = (): Option => new Option('--report <file>', 'write a CSV table of how each file fared');

const program = new Command('fondly')
  .description('Edit, check and convert archival finding aids in EAD 2002.')
  .version(version)
  .showHelpAfterError('Run "fondly --help" to see the commands.')
  .exitOverride();

// Each command loads its own code, so that none pays for another's libraries.
program
  .command('serve', { isDefault: true })
  .description('serve the editor on this computer (the default)')
  .option('--port <number>', 'the port to listen on', port, DEFAULT_PORT)
  .option('--no-open', 'do not open a browser')
  .allowExcessArguments()
  .action(async (options: ServeOptions, command: Command) => {
    if (command.args.length) program.error(`error: unknown command '${command.args[0]}'`);
    await (await import('./serve.ts')).serve(options);
  });

program
  .command('check')
  .description('validate finding aids')
  .argument('<file...>', 'files, or folders of them')
  .addOption(profile())
  .addOption(destination())
  .addOption(repeated('--schematron <rules>', 'also run this Schematron file, or with RULES#PHASE one phase of it'))
  .addOption(new Option('--format <format>', 'the form of the report').choices(['text', 'json']).default('text'))
  .addOption(entities())
  .addOption(report())
  .action(async (files: string[], options: CheckOptions) => {
    process.exitCode = await (await import('./check.ts')).check(files, options);
  });

program
  .command('convert')
  .description('write finding aids again; with no option, as the same bytes')
  .argument('<file...>', 'files, or folders of them')
  .addOption(
    new Option('--to <format>', 'dtd for a DOCTYPE, schema for the namespace, or another format').choices([
      'dtd',
      'schema',
      'html',
      'marcxml',
      'dc',
      'csv',
      'box-labels',
      'folder-labels',
    ]),
  )
  .option('--fix', 'repair, convert EAD 1.0 and EAD3, and apply the fixes, which change no word and no stated fact')
  .option('--accept-proposals', 'after the fixes, apply the proposals too, and list each')
  .addOption(profile())
  .addOption(destination())
  .addOption(repeated('--apply <name>', 'run a clean-up that "fondly clean-ups" lists'))
  .option('--public', 'leave out staff-only material and comments')
  .option('--publish-internal', 'go on even if the whole finding aid is for staff only')
  .option('--hide-repeats', 'in a web page, leave out repeated box and folder numbers')
  .option('--labels <sheet>', 'the sheet of labels, such as avery-5160')
  .option('--boxes <numbers>', 'make labels only for these boxes, such as 19-20')
  .option('--record', 'add what was done to the revision history')
  .option('--encoding <name>', 'read the input in this encoding, whatever it says')
  .addOption(entities())
  .addOption(report())
  .option('--out <folder>', 'write into this folder, not to standard output')
  .action(async (files: string[], options: ConvertOptions) => {
    process.exitCode = await (await import('./convert.ts')).convert(files, options);
  });

program
  .command('import')
  .description('print a finding aid made from a spreadsheet, a document or a catalog record')
  .argument('<source>', 'a CSV, TSV, Excel or ODS file; a Word, ODT, text or PDF file; MARCXML, .mrc or .mrk')
  .option('--into <file>', 'add it to this finding aid, and print that; a catalog record fills only empty fields')
  .addOption(profile())
  .addOption(destination())
  .addOption(repeated('--sheet <name>', 'import this sheet'))
  .addOption(repeated('--answer <question=choice>', 'answer a question that the import has asked'))
  .option('--record <number>', 'of several catalog records, import this one; the first is 1', recordNumber)
  .option('--out <folder>', 'write into this folder, with a finding aid for each catalog record')
  .option('--encoding <name>', 'read a text file in this encoding')
  .option('--repository <file>', 'fill a new finding aid in from a file saved under "My repository"')
  .action(async (source: string, options: ImportOptions) => {
    process.exitCode = await (await import('./importing/import.ts')).importSource(source, options);
  });

program
  .command('new')
  .description('print a new finding aid from the template of a profile')
  .addOption(profile())
  .addOption(destination())
  .option('--repository <file>', 'fill it in from a file saved under "My repository"')
  .action(async (options: NewOptions) => (await import('./new.ts')).printNew(options));

program
  .command('profiles')
  .description('list the built-in profiles, or print the rules of one')
  .argument('[profile]', 'a built-in profile, or a profile file')
  .action(async (name: string | undefined) => (await import('./profiles.ts')).profiles(name));

program
  .command('clean-ups')
  .description('list the clean-ups that --apply takes')
  .action(async () => {
    const { CLEAN_UPS } = await import('../cleanup/clean-ups.ts');
    for (const [name, { label, help }] of Object.entries(CLEAN_UPS)) console.log(`${name.padEnd(24)}${label}. ${help}`);
  });

// A reader such as `head` may stop listening early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof UsageError) console.error(`fondly: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.unusable;
});
