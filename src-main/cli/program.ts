import { Argument, Command, Option } from 'commander';
import { listNames } from '../../src-engine/fleet/logs';
import { sizeUnitSchema } from '../../src-engine/input/column-units';
import { fitModels, type FitModel } from '../../src-engine/fitting/schema';
import { methods } from '../../src-engine/risk/schema';
import { logColumns } from '../../src-shared/fleet/log-settings';
import { languages } from '../../src-shared/format';
import { refusal } from '../refusal';
import { versions } from '../versions';
import type { AssessFlags } from './assess-fleet';
import type { DueFlags } from './commands/due';
import type { LogFlags } from './commands/log';
import { open } from './commands/open';
import type { ReportFlags } from './commands/report';
import type { RunFlags } from './commands/run';
import { fitFlags, optionsFor, readFlags, fleetFlags, spellFlag, type GivenFlags } from './input/flags';
import { wording } from './terminal';

/** The command's grammar. Each command is loaded only when it is given, so that `run` starts without SQLite. */
export function createProgram({ opensWorkstation }: { opensWorkstation: boolean }): Command {
  const { t } = wording;
  const headings: Partial<Record<string, string>> = {
    'Usage:': t('cli.help.headings.usage'),
    'Arguments:': t('cli.help.headings.arguments'),
    'Options:': t('cli.help.headings.options'),
    'Commands:': t('cli.help.headings.commands'),
  };
  const program = new Command('longeron')
    .exitOverride()
    .enablePositionalOptions()
    .configureHelp({ styleTitle: (title) => headings[title] ?? title })
    .helpOption('-h, --help', t('cli.help.help'));
  const onProject = (name: 'new' | 'add' | 'export' | 'assess' | 'report'): Command =>
    program
      .command(name)
      .description(t(`cli.help.${name}`))
      .argument('<PROJECT>', t('cli.help.project'));

  program
    .command('run')
    .description(t('cli.help.run'))
    .argument('<CASE.json...>', t('cli.help.cases'))
    .addOption(new Option('--method <METHOD>', t('cli.help.method')).choices(methods))
    .option('--check', t('cli.help.check'))
    .option('--sensitivity', t('sensitivity.flag'))
    .option('--json', t('cli.help.json'))
    .action(async (files: string[], options: RunFlags) => (await import('./commands/run')).run(files, options));

  const read = program
    .command('read')
    .description(t('cli.help.read'))
    .argument('<FILE>', t('cli.help.table'))
    .action(async (file: string, flags: GivenFlags) => (await import('./commands/read')).read(file, flags));

  const fit = program
    .command('fit')
    .description(t('cli.help.fit'))
    .addArgument(new Argument('<MODEL>', t('cli.help.model')).choices(fitModels))
    .argument('<FILE>', t('cli.help.table'))
    .action(async (model: FitModel, file: string, flags: GivenFlags) =>
      (await import('./commands/fit')).fit(model, file, flags),
    );

  for (const option of optionsFor(fitFlags, t('cli.help.fitGroup'))) fit.addOption(option);
  for (const command of [read, fit]) {
    command.option('--json', t('cli.help.oneJson'));
    for (const option of optionsFor(readFlags, t('cli.help.readGroup'))) command.addOption(option);
  }

  onProject('new')
    .option('--example', t('cli.help.example'))
    .action(async (file: string, options: { example?: boolean }) =>
      (await import('./commands/new')).create(file, options),
    );

  onProject('add')
    .argument('<CASE.json...>', t('cli.help.cases'))
    .action(async (file: string, cases: string[]) => (await import('./commands/add')).add(file, cases));

  const log = program
    .command('log')
    .description(t('logs.cli.log'))
    .argument('<PROJECT>', t('cli.help.project'))
    .argument('<FILE...>', t('logs.cli.files'))
    .option('--dry-run', t('logs.cli.dryRun'))
    .option('--as-of <DATE>', t('logs.cli.asOf'))
    .option('--add-aircraft', t('logs.cli.addAircraft'))
    .addOption(new Option('--size-unit <UNIT>', t('logs.cli.sizeUnit')).choices(sizeUnitSchema.options))
    .addOption(new Option('--log <LOG>', t('logs.cli.list')).choices(listNames))
    .option('--json', t('cli.help.oneJson'))
    .optionsGroup(t('logs.cli.group'))
    .option('--ignore <COLUMN>', t('logs.cli.ignore'), (name: string, names?: string[]) => [...(names ?? []), name])
    .action(async (file: string, files: string[], flags: LogFlags) =>
      (await import('./commands/log')).log(file, files, flags),
    );
  for (const column of logColumns)
    log.option(`${spellFlag(column)} <COLUMN>`, t(`logs.columns.${column}`).toLowerCase());
  for (const option of optionsFor(readFlags, t('cli.help.readGroup'))) log.addOption(option);

  onProject('export')
    .requiredOption('--out <DIR>', t('cli.help.folder'))
    .action(async (file: string, options: { out: string }) =>
      (await import('./commands/export')).exportAll(file, options),
    );

  const assess = onProject('assess')
    .option('--json', t('cli.help.json'))
    .option('--fleet [FILE]', t('fleet.cli.fleet'))
    .action(async (file: string, flags: AssessFlags) => (await import('./commands/assess')).assess(file, flags));
  for (const option of optionsFor([...fleetFlags, ...readFlags], t('fleet.cli.group'))) assess.addOption(option);

  program
    .command('due')
    .description(t('fleet.cli.due'))
    .argument('<PROJECT>', t('cli.help.project'))
    .option('--as-of <DATE>', t('fleet.cli.asOf'))
    .option('--horizon <DAYS>', t('fleet.cli.horizon'))
    .option('--grid <HOURS>', t('fleet.cli.grid'))
    .option('--tolerance <HOURS>', t('fleet.cli.tolerance'))
    .option('--forecast [YEARS]', t('fleet.cli.forecast'))
    .option('--tail <TAIL>', t('fleetReport.cli.tail'))
    .addOption(new Option('--out <FILE>', t('fleetReport.cli.out')).conflicts(['json', 'forecast']))
    .addOption(new Option('--lang <LANGUAGE>', t('fleetReport.cli.language')).choices(languages))
    .option('--json', t('cli.help.oneJson'))
    .action(async (file: string, flags: DueFlags) => (await import('./commands/due')).due(file, flags));

  onProject('report')
    .option('--out <FILE>', t('cli.help.reportFile'))
    .addOption(new Option('--lang <LANGUAGE>', t('cli.help.language')).choices(languages))
    .option('--issue', t('issuing.help.issue'))
    .action(async (file: string, options: ReportFlags) => (await import('./commands/report')).report(file, options));

  program
    .command('verify')
    .description(t('issuing.help.verify'))
    .argument('<PROJECT>', t('cli.help.project'))
    .option('--json', t('cli.help.json'))
    .action(async (file: string, options: { json?: boolean }) =>
      (await import('./commands/verify')).verify(file, options),
    );

  program
    .command('selftest')
    .description(t('selfTesting.help'))
    .option('--json', t('cli.help.json'))
    .action(async (options: { json?: boolean }) => (await import('./commands/selftest')).selftest(options));

  program
    .command('schema')
    .description(t('cli.help.schema'))
    .action(async () => (await import('./commands/schema')).schema());

  // Last, since commands inherit the settings that their parent has when they are made.
  const commands = program.commands.map((command) => command.name());
  program
    .version(versions.product, '-V, --version', t('cli.help.version'))
    .helpCommand('help [command]', t('cli.help.help'))
    .allowUnknownOption()
    .allowExcessArguments();
  if (!opensWorkstation) {
    return program.description(t('shell.purpose')).action(() => {
      if (program.args.length === 0) program.help();
      throw refusal('command-only', { name: program.args[0], commands: commands.join(', ') });
    });
  }
  return program
    .description(t('cli.help.program'))
    .usage(t('cli.help.usage'))
    .option('--browser', t('cli.help.browser'))
    .action(({ browser = false }: { browser?: boolean }) => open(program.args, browser, commands));
}
