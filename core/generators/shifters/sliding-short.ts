import type { PortRef } from '../../canvas/circuit-design.ts';
import { jog } from '../../geometry/track.ts';
import { SPEED_OF_LIGHT } from '../../numerics/constants.ts';
import { toDegrees } from '../../numerics/scalar.ts';
import type { ElementParams, Site } from '../../parts/define-element.ts';
import { launchWidth } from '../../parts/launch.ts';
import { AIR_LINE, type AirLine, airLineFields, TUBE_WALL_M } from '../../parts/shifters/sliding-short.ts';
import { InputError } from '../../problems/input-error.ts';
import { CONNECTOR_PITCH_M } from '../connectors.ts';
import { drawRing, idealRing, ringSizes } from '../couplers/hybrid-ring.ts';
import { drawThreeBranch, idealThreeBranch, threeBranchSizes } from '../couplers/three-branch.ts';
import type { Brief, Copper, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { leadLength } from '../leads.ts';
import { across, leaks } from '../merits.ts';
import { Pen } from '../pen.ts';
import { lengthSize } from '../sizes.ts';
import { aimedDeg, coarsely, rangeMiss, shifterOptions, twoPortShifter, type Wanted } from './figures.ts';
import { controlOf, survey } from './survey.ts';

type Chosen = Wanted & AirLine & { readonly branches: string };

const CONTROL = 'Plunger';

/** The wave goes there and back, so half a wavelength is a whole turn. */
const travelFor = (rangeDeg: number, { band }: Brief): number =>
  (SPEED_OF_LIGHT / band.lowHz / 2) * (rangeDeg / 360);

const shortOf = ({ boreM, innerM }: AirLine, travelM: number): ElementParams => ({
  boreM,
  innerM,
  travelM,
  control: CONTROL,
  setting: 0,
});

/** Two opposite bends that move a line to the left by `offsetM`, or to the right where that is negative. */
function drawJog(pen: Pen, from: PortRef, offsetM: number): PortRef {
  if (Math.abs(offsetM) < 1e-6) return from;
  const widthM = pen.site.lineWidthM;
  const radiusM = Math.max(2 * widthM, Math.abs(offsetM) / 2);
  const degrees = toDegrees(jog(offsetM, radiusM)[0].radians);
  return pen.bend(pen.bend(from, widthM, radiusM, degrees), widthM, radiusM, -degrees);
}

function hybridSizes({ branches }: Chosen, site: Site): Record<string, Size> {
  if (branches === '2') return ringSizes(site);
  try {
    return threeBranchSizes(site);
  } catch (error) {
    if (branches === 'auto' && error instanceof InputError) return ringSizes(site);
    throw error;
  }
}

const copper: Copper<Chosen, string> = {
  sizes: (choices, brief) => ({
    ...hybridSizes(choices, brief.site),
    travel: lengthSize('Travel', travelFor(aimedDeg(choices.rangeDeg), brief)),
  }),
  draw: (choices, sizes, { site }) => {
    const pen = new Pen(site);
    const [input, through, coupled, output] = ('middleWidth' in sizes ? drawThreeBranch : drawRing)(
      pen,
      sizes,
    ).map((end) => pen.line(end, site.lineWidthM, leadLength(site)));
    const apartM = sizes.branchLength + Math.max(sizes.throughWidth, site.lineWidthM);
    // The sockets' own ground pads are as wide as their pitch on a thick board.
    const socketM = Math.max(CONNECTOR_PITCH_M, launchWidth(site) + 8e-3);
    const spreadM = Math.max(0, Math.max(socketM, choices.boreM + 3 * TUBE_WALL_M) - apartM) / 2;
    for (const end of [drawJog(pen, through, spreadM), drawJog(pen, coupled, -spreadM)]) {
      const socket = pen.add('edge socket');
      pen.join(end, [socket, 1]);
      pen.append([socket, 0], 'sliding short', shortOf(choices, sizes.travel));
    }
    return pen.finish([input, output]);
  },
  misses: ({ rangeDeg, returnLossDb }, specimen) => {
    // Three places of the plunger tell the hybrid's own reflection from those that come back from the shorts.
    const thirdM = SPEED_OF_LIGHT / specimen.site.frequencyHz / 6;
    const places = [0, 1, 2].map((third) => Math.min(third * thirdM, (third * controlOf(specimen).high) / 2));
    return [
      ...places.flatMap((atM) =>
        leaks(specimen.response(across(specimen.band, 3), { [CONTROL]: atM }), [[0, 0]], returnLossDb),
      ),
      rangeMiss(survey(specimen, coarsely(rangeDeg)), rangeDeg),
    ];
  },
};

const NODES = ['input', 'through', 'coupled', 'output'];

export const slidingShort: Generator<Chosen> = {
  ...twoPortShifter,
  kind: 'sliding-short',
  label: 'Sliding short',
  summary: 'A hybrid ends in two air lines, whose shorts slide together.',
  options: {
    ...shifterOptions,
    branches: {
      label: 'Branches',
      choices: ['auto', '3', '2'],
      hint: 'Of the hybrid. Auto takes three where they can be etched',
    },
    ...airLineFields,
  },
  initial: () => ({ rangeDeg: 360, mostLossDb: 1.5, returnLossDb: 15, branches: 'auto', ...AIR_LINE }),
  copper: () => copper,
  ideal: (choices, brief) => {
    const net = new IdealNet(brief.site);
    (choices.branches === '2' ? idealRing : idealThreeBranch)(net, NODES);
    const short = shortOf(choices, travelFor(aimedDeg(choices.rangeDeg), brief));
    for (const node of NODES.slice(1, 3)) net.add('sliding short', short, node);
    return net.finish([NODES[0], NODES[3]]);
  },
};
