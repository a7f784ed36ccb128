import { gapSusceptances, gapWarnings } from '../lines/gap.ts';
import { cascade } from '../networks/connect.ts';
import { setSymmetric, uniformLine } from '../networks/elements.ts';
import { createNetwork, type Network, SYSTEM_OHM } from '../networks/network.ts';
import { add, type Complex, polar, scale, sub } from '../numerics/complex.ts';
import { findRoot } from '../numerics/find-root.ts';
import { formatLength } from '../units/lengths.ts';
import { type Board, type Sweep, stripsOn } from './board.ts';
import type { ElementDefinition, Site } from './define-element.ts';
import { eastPort, strip, westPort } from './define-part.ts';
import { lineElement, onGrid } from './line.ts';
import { stripOn, stripWarnings, transplantedWidth } from './strip-width.ts';

type GapParams = { readonly widthM: number; readonly gapM: number };

/** The gap has a short line of its own on each side, so that it faces its own width whatever is joined to it. */
const endLength = (board: Board): number => board.process.minTrackM;

/** Beyond this many substrate heights nothing crosses a gap. */
const WIDEST = 20;

function gapNetwork({ widthM, gapM }: GapParams, sweep: Sweep): Network {
  const { board, frequencyHz } = sweep;
  const network = createNetwork(2, frequencyHz);
  const reflection = (siemens: number): Complex => polar(1, -2 * Math.atan(siemens * SYSTEM_OHM));
  const stripAt = stripsOn(sweep, widthM);
  for (let at = 0; at < frequencyHz.length; at++) {
    const { series, shunt } = gapSusceptances(board.stackUp, stripAt(at), gapM);
    const [even, odd] = [reflection(shunt), reflection(shunt + 2 * series)];
    setSymmetric(network, at, scale(add(even, odd), 0.5), scale(sub(even, odd), 0.5));
  }
  const end = uniformLine(sweep.line(widthM), endLength(board));
  return cascade([end, network, end]);
}

export const gapElement: ElementDefinition<GapParams> = {
  kind: 'gap',
  label: 'Gap',
  prefix: 'G',
  only: 'series',
  follows: ['widthM'],
  continuity: () => 'gap',
  fields: {
    widthM: lineElement.fields.widthM,
    gapM: { label: 'Gap', dimension: 'length', min: 1e-6, max: 0.1 },
  },
  symbol: 'M0 0H5M35 0H40M5 -6H17V6H5ZM23 -6H35V6H23Z',
  caption: ({ widthM, gapM }, _board, unit) => [
    `S ${formatLength(gapM, unit, 3)}`,
    `W ${formatLength(widthM, unit, 3)}`,
  ],
  initial: ({ lineWidthM, board }) => ({
    widthM: lineWidthM,
    gapM: onGrid(Math.max(board.process.minGapM, board.stackUp.heightM / 4)),
  }),
  knobs: (site) => {
    const [length, width] = lineElement.knobs(site);
    const low = site.board.process.minGapM;
    return [{ ...length, key: 'gapM', low, high: low + 2 * site.board.stackUp.heightM, scale: 'log' }, width];
  },
  transplant: ({ widthM, gapM }, from, to) => {
    const moved = transplantedWidth(widthM, from, to);
    const coupling = (site: Site, width: number, gap: number): number =>
      gapSusceptances(site.board.stackUp, stripOn(width, site), gap).series;
    const excess = (gap: number): number => coupling(to, moved, gap) - coupling(from, widthM, gapM);
    const [low, high] = [to.board.process.minGapM, WIDEST * to.board.stackUp.heightM];
    const nearest = excess(low) <= 0 ? low : excess(high) >= 0 ? high : findRoot(excess, low, high);
    return { widthM: moved, gapM: onGrid(nearest) };
  },
  ports: ({ widthM, gapM }, board) => [westPort(0, widthM), eastPort(2 * endLength(board) + gapM, widthM)],
  network: gapNetwork,
  warnings: ({ widthM, gapM }, sweep) => [
    ...stripWarnings(widthM, sweep),
    ...gapWarnings(sweep.board.stackUp, widthM, gapM),
  ],
  copper: ({ widthM, gapM }, board) => {
    const endM = endLength(board);
    return { shapes: [0, endM + gapM].map((x, of) => ({ polygon: strip(x, x + endM, widthM), of })) };
  },
};
