import type { PortRef } from '../../canvas/circuit-design.ts';
import { etchableWidth, onGrid } from '../../parts/line.ts';
import { stripWavelength } from '../../parts/strip-width.ts';
import { drawRing } from '../couplers/hybrid-ring.ts';
import type { Copper } from '../define-generator.ts';
import { bendRadius, leadLength } from '../leads.ts';
import { Pen } from '../pen.ts';
import { fixedLength, lengthSize } from '../sizes.ts';
import { type Chosen, checkedSpacing } from './choices.ts';
import { butlerMisses } from './figures.ts';
import { hybridSizes } from './hybrids.ts';
import { stubOhm } from './ideal.ts';
import { planOf } from './plan.ts';

const DELAY_DEG = 45;

/**
 * The 4×4 matrix as a ring of four hybrids. Those of the beams lie west and east, and those of the antennas north
 * and south. It looks the same after half a turn, so shifting the northern one east makes two links longer.
 */
export const untangledCopper: Copper<Chosen, string> = {
  sizes: (choices, brief) => {
    checkedSpacing(choices, brief);
    const { site } = brief;
    const stubM = onGrid(etchableWidth(stubOhm(DELAY_DEG), site));
    return {
      ...hybridSizes(brief),
      delayLength: lengthSize('Delay length', (site.wavelengthM * DELAY_DEG) / 360),
      ...(choices.delays === 'stubs' && {
        stubWidth: fixedLength('Stub width', stubM),
        stubLength: lengthSize('Stub length', stripWavelength(stubM, site) / 2),
      }),
    };
  },
  draw: ({ delays }, sizes, { site }) => {
    const { throughWidth, throughLength, branchWidth, branchLength, delayLength } = sizes;
    const [stubWidth, stubLength] = delays === 'stubs' ? [sizes.stubWidth, sizes.stubLength] : [0, 0];
    const [pen, widthM] = [new Pen(site), site.lineWidthM];
    const [leadM, radiusM] = [leadLength(site), bendRadius(site)];
    // It keeps a stub away from the hybrid that it runs beside.
    const asideM = stubLength > 0 ? 2 * leadM : 0;
    const corner = (from: PortRef, beforeM: number, degrees: number): PortRef =>
      pen.line(pen.bend(pen.line(from, widthM, beforeM), widthM, radiusM, degrees), widthM, leadM);
    const long = (from: PortRef): PortRef => corner(from, leadM + stubWidth + asideM + delayLength, 90);
    const short = (from: PortRef): PortRef => {
      if (stubLength === 0) return corner(from, leadM, -90);
      const [, onward, branch] = pen.tee(pen.line(from, widthM, leadM), 'right');
      pen.line(branch, stubWidth, stubLength);
      return corner(onward, asideM, -90);
    };

    const ring = { throughWidth, throughLength, branchWidth, branchLength };
    const [west, north, east, south] = [0, 1, 2, 3].map(() => drawRing(pen, ring, undefined, 'left'));
    pen.join(long(west[2]), north[3]);
    pen.join(short(east[1]), north[0]);
    pen.join(long(east[2]), south[3]);
    pen.join(short(west[1]), south[0]);

    // The antennas' leads reach past the stubs.
    const reachM = widthM / 2 + stubLength - (radiusM + throughLength + 2 * branchWidth);
    const inputs = [west[3], west[0], east[0], east[3]];
    return pen.finish([
      ...planOf(4).beamRows.map((row) => pen.line(inputs[row], widthM, leadM)),
      ...[north[2], south[1], north[1], south[2]].map((end) =>
        pen.line(end, widthM, Math.max(leadM, reachM)),
      ),
    ]);
  },
  misses: butlerMisses,
};
