import type { PortRef } from '../../canvas/circuit-design.ts';
import { SYSTEM_OHM } from '../../networks/network.ts';
import { least } from '../../numerics/least.ts';
import { linspace, toRadians } from '../../numerics/scalar.ts';
import type { Site } from '../../parts/define-element.ts';
import { onGrid } from '../../parts/line.ts';
import type { Brief, Copper, Drawn, Generator, Size } from '../define-generator.ts';
import { IdealNet } from '../ideal-net.ts';
import { Pen } from '../pen.ts';
import { fixedLength, held, lengthSize, stripFor } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import {
  clearance,
  drawBlock,
  drawFeed,
  drawLead,
  drawStart,
  feedReach,
  groundedLength,
  uTurnRadius,
} from './bias.ts';
import {
  type Stepped,
  stepMisses,
  stepped,
  stepsOf,
  supplySheet,
  supplyText,
  switchedDiode,
  USUAL_PIN,
} from './bits.ts';
import { type Mounted, partOf } from './load.ts';
import { drawStub, type ThrowKey, throwSizes } from './throws.ts';

/** The legs of a hairpin lie side by side for a long way, so they keep further apart than other copper. */
const hairpinRadius = (site: Site): number =>
  onGrid(Math.max(uTurnRadius(site), site.lineWidthM / 2 + 1.3 * clearance(site)));

/** The sine of a dead path's length from which on it is clear of resonance. */
const CLEAR = 0.6;

/**
 * The path that is not in use lies between two shorts, and leaks where it is near a multiple of half a wave.
 * @returns the least straight length beside each bend that keeps both paths of a bit clear of that
 */
function legFor(stepDeg: number, stubM: number, site: Site): number {
  const { wavelengthM, board } = site;
  const nearness = (legM: number): number => {
    const radians = (2 * Math.PI * (Math.PI * hairpinRadius(site) + stubM + 2 * legM)) / wavelengthM;
    return -Math.min(CLEAR, ...[0, toRadians(stepDeg)].map((more) => Math.abs(Math.sin(radians + more))));
  };
  return onGrid(
    least([...linspace(board.stackUp.heightM, board.stackUp.heightM + wavelengthM / 4, 46)], nearness),
  );
}

/** A hairpin with a stub on the outside of each leg. @param hand the side of the stubs */
function drawPath(
  pen: Pen,
  from: PortRef,
  sizes: Sizes<ThrowKey>,
  legM: number,
  diode: Mounted,
  hand: 'left' | 'right',
): PortRef {
  const { lineWidthM } = pen.site;
  const out = pen.line(
    drawStub(pen, pen.line(from, lineWidthM, sizes.arm), sizes, diode, hand),
    lineWidthM,
    legM,
  );
  const turned = pen.bend(out, lineWidthM, hairpinRadius(pen.site), hand === 'left' ? -180 : 180);
  return pen.line(
    drawStub(pen, pen.line(turned, lineWidthM, legM), sizes, diode, hand),
    lineWidthM,
    sizes.arm,
  );
}

function draw(choices: Stepped, sizes: Sizes, brief: Brief): Drawn {
  const { site } = brief;
  const pen = new Pen(site);
  const { width, length, tail, arm } = sizes;
  const stub = { width, length, tail, arm };
  const [behindM, aheadM] = feedReach(site);
  const diodeM = groundedLength(partOf(switchedDiode(choices, 0, 'clear', brief)), site);
  const pastStubsM = length + diodeM + tail + clearance(site);
  const [input, start] = drawStart(pen);
  let end = start;
  for (const bit of stepsOf(choices).keys()) {
    const blocked = drawBlock(pen, bit > 0 ? drawLead(pen, end, pastStubsM - 2e-3) : end);
    const fed = drawFeed(pen, drawLead(pen, blocked, behindM + (bit > 0 ? 1e-3 : 0)));
    const [south, north] = pen.tee(drawLead(pen, fed, aheadM + pastStubsM), 'left', 2);
    const [direct, delayed] = (['clear', 'set'] as const).map((onWhen) =>
      switchedDiode(choices, bit, onWhen, brief),
    );
    const legM = sizes[`leg${bit}`];
    const [, other, onward] = pen.tee(
      drawPath(pen, north, stub, legM + sizes.delay / 2 ** (choices.bits - 1 - bit), delayed, 'left'),
      'left',
    );
    pen.join(drawPath(pen, south, stub, legM, direct, 'right'), other);
    end = onward;
  }
  return pen.finish([input, drawLead(pen, drawBlock(pen, drawLead(pen, end, pastStubsM - 2e-3)))]);
}

const copper: Copper<Stepped, string> = {
  sizes: (choices, brief) => {
    const { site } = brief;
    // Its long lines cannot be widened as a short lead can.
    stripFor(SYSTEM_OHM, site);
    const { width, length, tail, arm } = throwSizes(choices.diode, brief);
    const steps = stepsOf(choices);
    const legs = steps.map((stepDeg, bit): [string, Size] => [
      `leg${bit}`,
      fixedLength(`Leg of bit ${bit}`, legFor(stepDeg, width.start, site)),
    ]);
    const delay = lengthSize('Added leg of the top bit', (site.wavelengthM * steps[steps.length - 1]) / 720);
    return { width: held(width), length, tail: held(tail), arm, delay, ...Object.fromEntries(legs) };
  },
  draw,
  misses: stepMisses,
};

export const switchedLine: Generator<Stepped> = {
  ...stepped,
  kind: 'switched',
  label: 'Switched line',
  summary: 'Steps the delay with PIN diodes that choose between two lines for each bit.',
  initial: () => ({ diode: USUAL_PIN, bits: 4, rangeDeg: 360, mostLossDb: 6, returnLossDb: 10 }),
  copper: () => copper,
  ideal: (choices, brief) => {
    const net = new IdealNet(brief.site);
    for (const [bit, stepDeg] of stepsOf(choices).entries()) {
      for (const onWhen of ['clear', 'set'] as const) {
        const { params } = switchedDiode(choices, bit, onWhen, brief);
        const [from, to] = [`${bit} ${onWhen} from`, `${bit} ${onWhen} to`];
        net.add('ideal switched PIN diode', params, `${bit}`, from);
        net.line(from, to, SYSTEM_OHM, onWhen === 'set' ? stepDeg : 0);
        net.add('ideal switched PIN diode', params, `${bit + 1}`, to);
      }
    }
    return net.finish(['0', `${choices.bits}`]);
  },
  sheets: (choices, specimen) => [
    supplySheet(choices, supplyText(choices.diode, 2, specimen), supplyText(choices.diode, -2, specimen)),
  ],
};
