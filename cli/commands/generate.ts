import { Command } from 'commander';
import { optionsOf } from '../../core/generators/choices.ts';
import type { Choices, Generator, Option } from '../../core/generators/define-generator.ts';
import { generatorOf, generators } from '../../core/generators/registry.ts';
import { boundsOf } from '../../core/geometry/plane.ts';
import { findSubstrate } from '../../core/library/laminates.ts';
import { centreOf } from '../../core/matching/match-design.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { adopt } from '../../core/project/edits.ts';
import { companionOf } from '../../core/project/generated.ts';
import { emptyProject } from '../../core/project/project.ts';
import { generateToSpec } from '../../core/project/to-spec.ts';
import { chartsOf, specimenOf } from '../../core/project/verdicts.ts';
import { formatBand, formatQuantity } from '../../core/units/format.ts';
import { formatSides } from '../../core/units/lengths.ts';
import { meritKeys, meritRows, withFindings } from '../design-figures.ts';
import { LIBRARY_FLAG, readLibrary, readProject, writeProject } from '../files.ts';
import { bandFlag, flagOf, JSON_FLAG, optionNameOf, positiveFlag, quantityFlag } from '../flags.ts';
import { printReport } from '../report.ts';
import { addBoardFlags, type BoardOptions, boardFromFlags } from '../substrate-flags.ts';

interface GenerateFlags extends BoardOptions {
  readonly f?: string;
  readonly band?: string;
  readonly into?: string;
  readonly frontSubstrate?: string;
  readonly library?: string;
  readonly bestEffort?: boolean;
  readonly out: string;
  readonly json?: boolean;
}

function choicesFrom(generator: Generator, flags: GenerateFlags): Choices {
  return Object.fromEntries(
    Object.entries(optionsOf(generator)).flatMap(([key, option]) => {
      const text: string | undefined = Reflect.get(flags, optionNameOf(key));
      if (text === undefined) return [];
      return [[key, 'dimension' in option ? quantityFlag(flagOf(key), text, option.dimension) : text]];
    }),
  );
}

function run(generator: Generator, flags: GenerateFlags): void {
  const band = flags.band === undefined ? undefined : bandFlag('--band', flags.band);
  const frequencyHz =
    flags.f === undefined ? band && centreOf(band) : positiveFlag('--f', flags.f, 'frequency');
  if (frequencyHz === undefined) throw new InputError('give the frequency, such as --f 5.25GHz, or a --band');
  if (frequencyHz < 1e6 || frequencyHz > 1e11)
    throw new InputError('the frequency must be from 1 MHz to 100 GHz');
  if (band && Math.abs(centreOf(band) / frequencyHz - 1) > 1e-6)
    throw new InputError('--f is not the centre of --band; give only one of them');
  const library = readLibrary(flags.library);
  const { substrate, warnings } = boardFromFlags(flags, library.substrates);
  const choices = choicesFrom(generator, flags);
  const named = library.parts.filter(({ name }) => Object.values(choices).includes(name));
  const stocked = named.reduce(
    (held, part) => adopt(held, 'components', part).project,
    flags.into === undefined ? emptyProject(generator.label) : readProject(flags.into),
  );
  const { project: bare, id: substrateId } = adopt(stocked, 'substrates', substrate);
  const front =
    flags.frontSubstrate === undefined ? undefined : findSubstrate(flags.frontSubstrate, library.substrates);
  const both = front && adopt(bare, 'substrates', front.substrate);
  const { project, design, built, shortfall } = generateToSpec(both?.project ?? bare, {
    companionSubstrateId: both?.id,
    kind: generator.kind,
    substrateId,
    frequencyHz,
    band,
    choices,
  });

  const { netlist, layout, findings, verdict } = built;
  if (shortfall && !flags.bestEffort)
    throw new InputError(
      `no design was found that keeps the spec and the rules. ${shortfall} --best-effort writes the nearest`,
    );
  writeProject(flags.out, project, flags.library);

  const companion = companionOf(project, design);
  const specimen = specimenOf(project, design, netlist);
  const sheets = specimen ? chartsOf(design, specimen).sheets : [];
  const { right, top } = boundsOf(layout.artwork.outline);
  const isIdeal = layout.artwork.top.length === 0;
  const { lowHz, highHz } = design.band;
  const report = {
    json: {
      project: flags.out,
      design: design.name,
      companion: companion?.name,
      kind: generator.kind,
      bandHz: [lowHz, highHz],
      choices: design.generator.choices,
      sizes: design.generator.sizes,
      boardM: isIdeal ? undefined : [right, top],
      ports: verdict?.portNames,
      ...meritKeys(verdict),
      sheets,
    },
    tables: [
      meritRows(verdict),
      ...sheets.map(({ rows }) => rows),
      [
        ['Band', formatBand(lowHz, highHz)],
        ['Ports', verdict?.portNames.map((name, port) => `${port + 1} ${name}`).join(', ') ?? ''],
        ['Board', isIdeal ? 'none: it is ideal' : formatSides([right, top], 1)],
        ...(companion ? [['Second board', companion.name]] : []),
        ['Written', flags.out],
      ],
    ],
    warnings: [...new Set([...warnings, ...(front?.warnings ?? [])])],
  };
  printReport(withFindings(report, findings), flags.json);
}

function describe(option: Option, initial: number | string | undefined): string {
  const values = 'choices' in option ? option.choices.join(', ') : undefined;
  const shown = 'dimension' in option ? formatQuantity(Number(initial), option.dimension) : initial;
  const parts = [option.label.toLowerCase(), values, option.hint].filter(Boolean).join(': ');
  return shown ? `${parts} (at 5.25 GHz: ${shown})` : parts;
}

function commandFor(generator: Generator): Command {
  const command = new Command(generator.kind)
    .description(generator.summary)
    .option('--f <frequency>', 'the centre, such as 5.25GHz')
    .option('--band <lo:hi>', 'the band that the spec holds over, in place of --f')
    .requiredOption('--out <project>', 'the project file to write');
  const initial = generator.initial(5.25e9);
  for (const [key, option] of Object.entries(optionsOf(generator)))
    command.option(`${flagOf(key)} <value>`, describe(option, initial[key]));
  if (generator.companion)
    command.option(
      '--front-substrate <name>',
      'a laminate of the library for the second board (default: the same)',
    );
  return addBoardFlags(command)
    .option('--into <project>', 'add the design to what this project holds')
    .option('--best-effort', 'write the design even if it misses its spec or a rule')
    .option(...LIBRARY_FLAG)
    .option(...JSON_FLAG)
    .action((flags: GenerateFlags) => run(generator, flags));
}

export const generateCommand = generators.reduce(
  (parent, generator) => parent.addCommand(commandFor(generator)),
  new Command('generate')
    .description('design a divider, coupler, Butler matrix, phase shifter, filter or antenna')
    .on('command:*', ([kind]: string[]) => generatorOf(kind)),
);
