import { Command } from 'commander';
import type { Budget, Figure, Totals } from '../../core/chains/budget.ts';
import {
  type ChainSpec,
  chainParameters,
  isChain,
  newChain,
  planParameters,
} from '../../core/chains/chain-spec.ts';
import { withNewStage } from '../../core/chains/edit-chain.ts';
import { antennaRoomDb, compressionOf } from '../../core/chains/findings.ts';
import { planRows, stageRows, totalRows } from '../../core/chains/rows.ts';
import { stateNamesOf } from '../../core/chains/stage-model.ts';
import { readStages, stageTable } from '../../core/chains/stage-table.ts';
import { antennaPhaseDeg } from '../../core/chains/tuning.ts';
import { isProjectName } from '../../core/host/file-kinds.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { sheetFor } from '../../core/project/chain-sources.ts';
import { chainView } from '../../core/project/chains.ts';
import { emptyProject, type Project } from '../../core/project/project.ts';
import { csvText } from '../../core/text/csv.ts';
import { decodeText } from '../../core/text/encoding.ts';
import { readBytes } from '../../electron/files.ts';
import { chooseByName } from '../choose.ts';
import { readProject, writeOutput } from '../files.ts';
import { eachFlag, JSON_FLAG } from '../flags.ts';
import { parameterFlag } from '../kind-flags.ts';
import { printReport } from '../report.ts';

interface BudgetFlags {
  readonly chain?: string;
  readonly f?: string;
  readonly input?: string;
  readonly bandwidth?: string;
  readonly state?: readonly string[];
  readonly out?: string;
  readonly json?: boolean;
}

/** A table has no frequency of its own, and none of its figures depends on one. */
const ANY_HZ = 1e9;

function chainIn(
  path: string,
  wanted: string | undefined,
): { project: Project; chain: ChainSpec; warnings: string[] } {
  const text = decodeText(readBytes(path), path);
  if (isProjectName(path) || text.trimStart().startsWith('{')) {
    const project = readProject(path);
    return { project, chain: chooseByName(project.chains.filter(isChain), wanted, 'chain'), warnings: [] };
  }
  if (wanted !== undefined)
    throw new InputError('--chain chooses from a project file, and this is a table', { file: path });
  const { stages, warnings } = readStages(text, path);
  const chain = stages.reduce(
    (made, stage) => withNewStage(made, stage).chain,
    newChain('chain', 'The chain', 'receive', ANY_HZ),
  );
  return { project: emptyProject(), chain, warnings };
}

function withState(project: Project, chain: ChainSpec, text: string): ChainSpec {
  const [name, state, ...rest] = text.split('=');
  if (state === undefined || rest.length > 0) throw new InputError(`--state: “${text}” is not STAGE=STATE`);
  const stage = chooseByName(chain.stages, name, 'stage', 'state');
  const names = stateNamesOf(stage, sheetFor(project, stage));
  const chosen = names.find((each) => each.toLowerCase() === state.toLowerCase());
  if (!chosen)
    throw new InputError(`--state: ${stage.name} has no state “${state}”; it has ${names.join(', ')}`);
  return {
    ...chain,
    stages: chain.stages.map((each) => (each === stage ? { ...stage, state: chosen } : each)),
  };
}

const finite = (value: number | undefined): number | null =>
  value !== undefined && Number.isFinite(value) ? value : null;

/** A figure that is unknown is null, with the best that it can be under `bounds`. One that is infinite is null too. */
function totalsJson(totals: Totals): Record<string, unknown> {
  const entries = Object.entries<number | Figure>({ ...totals });
  const plain = entries.map(([key, figure]) => [
    key,
    typeof figure === 'number' ? figure : figure.isKnown ? finite(figure.value) : null,
  ]);
  const bounds = entries.flatMap(([key, figure]) =>
    typeof figure === 'number' || figure.isKnown ? [] : [[key, finite(figure.value)]],
  );
  return { ...Object.fromEntries(plain), bounds: Object.fromEntries(bounds) };
}

const stagesJson = ({ stages }: Budget): unknown[] =>
  stages.map((row) => ({
    name: row.stage.name,
    kind: row.stage.kind,
    inputDbm: row.inputDbm,
    gainDb: row.gainDb,
    mismatchDb: row.mismatchDb,
    noiseFigureDb: finite(row.noiseFigureDb),
    iip3Dbm: finite(row.iip3Dbm),
    inputP1dbDbm: finite(row.inputP1dbDbm),
    headroomDb: finite(row.headroomDb),
    compression: compressionOf(row) ?? null,
    noiseShare: finite(row.noiseShare),
    distortionShare: finite(row.distortionShare),
    totals: totalsJson(row.totals),
  }));

function budget(path: string, flags: BudgetFlags): void {
  const { project, chain: stored, warnings } = chainIn(path, flags.chain);
  const { f, input, bandwidth, state = [] } = flags;
  const chain: ChainSpec = {
    ...state.reduce((made, text) => withState(project, made, text), stored),
    ...(f !== undefined && { frequencyHz: parameterFlag('--f', f, chainParameters.frequencyHz) }),
    ...(input !== undefined && { inputDbm: parameterFlag('--input', input, chainParameters.inputDbm) }),
    ...(bandwidth !== undefined && {
      bandwidthHz: parameterFlag('--bandwidth', bandwidth, planParameters.bandwidthHz),
    }),
  };
  const { budget: found, plans, findings } = chainView(project, chain);
  if (flags.out !== undefined) writeOutput(flags.out, csvText(stageTable(found)), path);
  printReport(
    {
      json: {
        ...totalsJson(found.totals),
        inputDbm: chain.inputDbm,
        bandwidthHz: chain.bandwidthHz,
        antennaRoomDb: antennaRoomDb(chain, found) ?? null,
        antennaPhaseDeg: antennaPhaseDeg(chain),
        stages: stagesJson(found),
        mixers: plans.map(({ stage, ifBand, lo, image, inBand }) => ({
          name: stage.name,
          if: ifBand,
          lo,
          image,
          inBand,
        })),
      },
      tables: [
        stageRows(found),
        [['Input', `${chain.inputDbm} dBm`], ...totalRows(chain, found)],
        ...plans.map((plan) => planRows(chain, plan)),
      ],
      warnings: [...warnings, ...findings.map(({ message }) => message)],
    },
    flags.json,
  );
}

export const budgetCommand = new Command('budget')
  .description('cascade a chain: gain, noise, distortion, compression and mixing products')
  .argument('<file>', 'a project, or a table with the columns name, gain, nf, iip3, p1db')
  .option('--chain <name>', "which of the project's chains")
  .option('--f <frequency>', 'at the antenna')
  .option('--input <dbm>', 'the level at the input (default for a table: -60)')
  .option('--bandwidth <frequency>', 'for noise (default for a table: 16.56MHz)')
  .option('--state <stage=state>', 'put a stage in another state; once for each', eachFlag)
  .option('--out <file>', 'write the stages as a table')
  .option(...JSON_FLAG)
  .action(budget);
