import type { PortRef } from '../../canvas/circuit-design.ts';
import { indices } from '../../numerics/lists.ts';
import { toRadians } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import { crossingLagDeg, crossoverCopper } from '../couplers/crossover.ts';
import { drawRing, type RingKey } from '../couplers/hybrid-ring.ts';
import { drawThreeBranch, type ThreeBranchKey } from '../couplers/three-branch.ts';
import type { Brief, Copper, Size } from '../define-generator.ts';
import { leadLength } from '../leads.ts';
import { atCentre } from '../merits.ts';
import { Pen } from '../pen.ts';
import { heldBut, lengthSize, restarted } from '../sizes.ts';
import { modeller } from '../specimen.ts';
import { netlistOf, type Sizes, startsOf, tunedSizes } from '../tune.ts';
import { type Chosen, pitchOf } from './choices.ts';
import { equalised, type Grid, type RowRun, type Wire } from './equalise.ts';
import { butlerMisses } from './figures.ts';
import { cornerWidth, hybridSizes, PIECE_LIMITS } from './hybrids.ts';
import { crossoverColumns, planOf } from './plan.ts';
import { drawTrack, laneOn } from './wires.ts';

/**
 * A crossover lags by 270°, but its phase falls with frequency as that of a line of 450°. So it is matched by a line
 * that is half a turn longer, and the plan makes up for the sign.
 */
const CROSSING_DEG = 180;

const WIDEST_M = 5;

const rowPitch = ({ throughWidth, branchLength }: Sizes<RingKey>, site: Site): number =>
  branchLength + cornerWidth(throughWidth, site);

/** Its branches are as long as it takes to span two rows. */
const spanning = (
  sizes: Omit<Sizes<ThreeBranchKey>, 'branchLength'>,
  rowM: number,
  site: Site,
): Sizes<ThreeBranchKey> => ({
  ...sizes,
  branchLength: rowM - cornerWidth(sizes.throughWidth, site),
});

function crossoverSizes(rowM: number, brief: Brief): Record<string, Size> {
  const { site } = brief;
  const { branchLength: _, ...free } = crossoverCopper.sizes(PIECE_LIMITS, brief);
  const copper: Copper<typeof PIECE_LIMITS, keyof typeof free> = {
    ...crossoverCopper,
    sizes: () => free,
    draw: (limits, sizes) => crossoverCopper.draw(limits, spanning(sizes, rowM, site), brief),
  };
  const tuned = tunedSizes(copper, PIECE_LIMITS, brief);
  const { throughWidth, throughLength, branchWidth, middleWidth } = restarted(free, tuned);
  const drawn = netlistOf(copper.draw(PIECE_LIMITS, tuned, brief), site);
  const [lagDeg] = crossingLagDeg(atCentre(modeller(brief)(drawn)));
  const bypassM = toRadians(lagDeg + CROSSING_DEG) / laneOn(site).strip.beta;
  return {
    crossThroughWidth: { ...throughWidth, label: 'Crossover’s through width' },
    crossThroughLength: { ...throughLength, label: 'Crossover’s through length' },
    crossBranchWidth: { ...branchWidth, label: 'Crossover’s outer branch width' },
    crossMiddleWidth: { ...middleWidth, label: 'Crossover’s middle branch width' },
    bypassLength: lengthSize('Line that matches a crossover', bypassM, 0.85 * bypassM, 1.15 * bypassM),
  };
}

/** Lays the wires of a stage and their crossovers. Each end is a hybrid's or a crossover's own port, without its lead. */
function drawStage(
  pen: Pen,
  starts: readonly PortRef[],
  wires: readonly Wire[],
  columns: readonly number[][],
  crossover: Sizes<ThreeBranchKey>,
): PortRef[] {
  const [widthM, leadM] = [pen.site.lineWidthM, leadLength(pen.site)];
  const drawRun = (
    from: PortRef,
    { row, spanM, meander }: RowRun,
    beforeM: number,
    afterM: number,
  ): PortRef => {
    if (!meander) return pen.line(from, widthM, beforeM + spanM + afterM);
    const lead = (end: PortRef, lengthM: number): PortRef =>
      lengthM > 0 ? pen.line(end, widthM, lengthM) : end;
    return lead(pen.append(lead(from, beforeM), 'meander', meander, row >= wires.length / 2), afterM);
  };
  const rows = wires.map(({ runs, jog }, row) => ({ end: starts[row], runs, jog }));
  for (const row of columns.flat()) {
    const [first, second] = rows.slice(row);
    const [a, b] = [first, second].map(({ end, runs }) => drawRun(end, runs[0], leadM, leadM));
    const [, onward, across, beside] = drawThreeBranch(pen, crossover, a);
    pen.join(b, beside);
    rows[row] = { ...second, end: onward, runs: second.runs.slice(1) };
    rows[row + 1] = { ...first, end: across, runs: first.runs.slice(1) };
  }
  return rows.map(({ end, runs, jog }) =>
    jog
      ? drawRun(drawTrack(pen, drawRun(end, runs[0], leadM, leadM), jog), runs[1], 0, leadM)
      : drawRun(end, runs[0], leadM, leadM),
  );
}

/** A matrix on one layer: columns of hybrids and crossovers on parallel rows, which spread out to the antennas. */
export const rowsCopper: Copper<Chosen, string> = {
  sizes: (choices, brief) => {
    const { clearM } = laneOn(brief.site);
    if (pitchOf(choices, brief) < clearM)
      throw new InputError(
        `the antennas’ lines would couple at this pitch. Make it ${formatQuantity(clearM, 'length', 3)} or more`,
      );
    if (pitchOf(choices, brief) * (Number(choices.size) - 1) > WIDEST_M)
      throw new InputError(
        `at this pitch the board would be over ${WIDEST_M} m wide. Choose a smaller pitch`,
      );
    const hybrid = hybridSizes(brief);
    if (choices.size === '2') return hybrid;
    const sizes = { ...hybrid, ...crossoverSizes(rowPitch(startsOf(hybrid), brief.site), brief) };
    // The pieces are tuned already. Their lengths centre the whole, and in a 4×4 the hybrid's widths balance it.
    const isFree = (key: string): boolean =>
      key.endsWith('Length') || (choices.size === '4' && key in hybrid);
    return heldBut(sizes, isFree);
  },
  draw: (choices, sizes, brief) => {
    const { site } = brief;
    const [pen, size, leadM] = [new Pen(site), Number(choices.size), leadLength(site)];
    const { throughWidth, throughLength, branchWidth, branchLength } = sizes;
    const ring = { throughWidth, throughLength, branchWidth, branchLength };
    const rowM = rowPitch(ring, site);
    const crossover = spanning(
      {
        throughWidth: sizes.crossThroughWidth,
        throughLength: sizes.crossThroughLength,
        branchWidth: sizes.crossBranchWidth,
        middleWidth: sizes.crossMiddleWidth,
      },
      rowM,
      site,
    );
    const columnM = 2 * (leadM + crossover.branchWidth + crossover.throughLength) + crossover.middleWidth;
    const grid: Grid = { ...laneOn(site), rowM, columnM, crossingM: sizes.bypassLength ?? 0 };
    const { stages, beamRows } = planOf(size, CROSSING_DEG);
    const banks = stages.map(() => indices(size / 2).map(() => drawRing(pen, ring)));
    const inputsOf = (bank: readonly PortRef[][]): PortRef[] => bank.flatMap((ports) => [ports[0], ports[3]]);
    const ends = stages.map((stage, at) => {
      const wires = equalised(stage, grid, at === stages.length - 1 ? pitchOf(choices, brief) : undefined);
      const outputs = banks[at].flatMap((ports) => ports.slice(1, 3));
      return drawStage(pen, outputs, wires, crossoverColumns(stage.leadsTo), crossover);
    });
    for (const [at, bank] of banks.slice(1).entries())
      for (const [row, input] of inputsOf(bank).entries()) pen.join(ends[at][row], input);
    const beams = beamRows.map((row) => pen.line(inputsOf(banks[0])[row], site.lineWidthM, leadM));
    return pen.finish([...beams, ...ends[stages.length - 1]]);
  },
  misses: butlerMisses,
};
