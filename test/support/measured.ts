import { simulate } from '../../core/circuits/simulate.ts';
import type { Substrate } from '../../core/lines/substrate.ts';
import type { Connection, Element } from '../../core/matching/element.ts';
import { matchNetlist } from '../../core/matching/match-copper.ts';
import { type Band, centreOf, type MatchDesign } from '../../core/matching/match-design.ts';
import { bandSweep, siteOf } from '../../core/matching/site.ts';
import { entry, type Network, setEntry } from '../../core/networks/network.ts';
import { add, type Complex, mul, polar } from '../../core/numerics/complex.ts';
import { seededRandom } from '../../core/numerics/random.ts';
import { boardOf } from '../../core/project/boards.ts';
import { typedLoad } from '../../core/project/loads.ts';
import { newMatch } from '../../core/project/matches.ts';
import { emptyProject, type Project } from '../../core/project/project.ts';

/** How a board differs from its drawing. */
export interface Perturbation {
  readonly epsR?: number;
  readonly heightShare?: number;
  readonly overEtchM?: number;
}

export const MGA_RANGE = { lowHz: 4.8e9, highHz: 6e9 };

/** The whole netlist of the drawn copper, solved on a perturbed board. The fit takes another path, through the bench. */
export function trueResponse(
  project: Project,
  design: MatchDesign,
  { epsR = 0, heightShare = 0, overEtchM = 0 }: Perturbation,
  range = design.band,
  points = 121,
): Network {
  const board = boardOf(project, design);
  const netlist = matchNetlist(design, siteOf(board, design.band));
  const { stackUp } = board;
  const real = { ...stackUp, epsR: stackUp.epsR + epsR, heightM: stackUp.heightM * (1 + heightShare) };
  return simulate(netlist, bandSweep({ ...board, stackUp: real, overEtchM }, range, points));
}

/** As an analyser sees it: through a delay at each port, and with Gaussian noise on each real and imaginary part. */
export function throughAnalyser(
  network: Network,
  delaysS: readonly number[],
  noise = 0.002,
  seed = 1,
): Network {
  const random = seededRandom(seed);
  const seen = { ...network, s: network.s.slice() };
  for (const [point, hertz] of network.frequencyHz.entries()) {
    for (let row = 0; row < network.ports; row++) {
      for (let column = 0; column < network.ports; column++) {
        const turn = polar(1, -2 * Math.PI * hertz * (delaysS[row] + delaysS[column]));
        const error = polar(noise * Math.sqrt(-2 * Math.log(1 - random())), 2 * Math.PI * random());
        setEntry(seen, point, row, column, add(mul(entry(network, point, row, column), turn), error));
      }
    }
  }
  return seen;
}

export const lineOf = (
  id: string,
  widthMm: number,
  lengthMm: number,
  connection: Connection = 'series',
): Element => ({
  id,
  kind: 'line',
  connection,
  side: 'up',
  params: { widthM: widthMm / 1e3, lengthM: lengthMm / 1e3 },
});

/** A project of one design: this ladder ahead of a typed load. */
export function loadProject(ohm: Complex, band: Band, input: Element[], laminate: Partial<Substrate> = {}) {
  const substrate: Substrate = {
    id: 'ptfe',
    name: 'PTFE',
    source: '',
    kind: 'microstrip',
    epsR: 2.55,
    tanDelta: 0.002,
    heightM: 0.508e-3,
    copperM: 35e-6,
    resistivityOhmM: 1.7e-8,
    roughnessM: 0,
    ...laminate,
  };
  const start = {
    ...emptyProject(),
    substrates: [substrate],
    components: [{ ...typedLoad(ohm, centreOf(band)), id: 'load' }],
  };
  const design = { ...newMatch(start, 'load', 'ptfe', band), input };
  return { project: { ...start, designs: [design] }, design };
}
