import type { Component } from '../components/component.ts';
import { restoreNetwork } from '../components/stored-network.ts';
import { subjectOf } from '../matching/board-circuit.ts';
import { dataBand } from '../matching/check-band.ts';
import { type Band, componentIdsOf, type MatchDesign, type Spec } from '../matching/match-design.ts';
import { siteOf } from '../matching/site.ts';
import { createNetwork, entry, type Network, setEntry, systemReference } from '../networks/network.ts';
import { parameterName } from '../networks/parameter-name.ts';
import { renormalise } from '../networks/renormalise.ts';
import { abs } from '../numerics/complex.ts';
import { linspace } from '../numerics/scalar.ts';
import { componentOn } from '../parts/board.ts';
import type { Site } from '../parts/define-element.ts';
import { InputError } from '../problems/input-error.ts';
import { formatBand } from '../units/format.ts';
import { type Extension, isAsBuilt, type Measurement, type Unknown } from './measurement.ts';

/** One S-parameter, by the board's ports counted from 0. */
export interface Entry {
  readonly row: number;
  readonly column: number;
}

/** A measurement made ready to lie over the simulation. It is plain data, so a worker can take it. */
export interface Overlay {
  readonly built: MatchDesign;
  /** The nominal one, for which the copper was drawn. Every model of the built board keeps it. */
  readonly site: Site;
  /** At the analyser's planes, in the system impedance and the board's port order. It is zero outside `entries`. */
  readonly raw: Network;
  readonly entries: readonly Entry[];
  readonly extensions: readonly Extension[];
  readonly held: readonly Unknown[];
  /** The design's, as far as it was measured. */
  readonly band: Band;
  readonly spec: Spec;
  readonly warnings: readonly string[];
}

/** Further from the band than this factor, the laminate's figures and the connectors are no longer the band's. */
const REACH = 2;

const overlap = (...bands: Band[]): Band => ({
  lowHz: Math.max(...bands.map(({ lowHz }) => lowHz)),
  highHz: Math.min(...bands.map(({ highHz }) => highHz)),
});

export const rangeOf = ({ frequencyHz }: Network): Band => ({
  lowHz: frequencyHz[0],
  highHz: frequencyHz[frequencyHz.length - 1],
});

const named = ({ lowHz, highHz }: Band): string => formatBand(lowHz, highHz);

const covers = (outer: Band, inner: Band): boolean =>
  outer.lowHz <= inner.lowHz * (1 + 1e-9) && outer.highHz >= inner.highHz * (1 - 1e-9);

/** The network's own points inside a band, thinned evenly to `most`. */
export function pointsOf(network: Network, most: number, band: Band = rangeOf(network)): Network {
  const inside = Array.from(network.frequencyHz).flatMap((hertz, point) =>
    covers(band, { lowHz: hertz, highHz: hertz }) ? [point] : [],
  );
  const kept = Array.from(
    linspace(0, inside.length - 1, Math.min(most, inside.length)),
    (at) => inside[Math.round(at)],
  );
  const result = createNetwork(
    network.ports,
    Float64Array.from(kept, (point) => network.frequencyHz[point]),
  );
  const size = 2 * network.ports ** 2;
  for (const [index, point] of kept.entries())
    result.s.set(network.s.subarray(point * size, (point + 1) * size), index * size);
  return result;
}

/** An analyser with one source writes zeros for the two entries that it cannot measure. */
function inBoardOrder({ network, firstPort }: Measurement, ports: number): Pick<Overlay, 'raw' | 'entries'> {
  const stored = restoreNetwork(network);
  const file = renormalise(stored, systemReference(stored.ports));
  const portOf = [firstPort - 1, 2 - firstPort];
  const raw = createNetwork(ports, file.frequencyHz);
  const entries: Entry[] = [];
  for (let row = 0; row < file.ports; row++) {
    for (let column = 0; column < file.ports; column++) {
      if (file.frequencyHz.every((_, point) => abs(entry(stored, point, row, column)) < 1e-12)) continue;
      entries.push({ row: portOf[row], column: portOf[column] });
      for (const point of file.frequencyHz.keys())
        setEntry(raw, point, portOf[row], portOf[column], entry(file, point, row, column));
    }
  }
  return { raw, entries };
}

/**
 * @param design as it is now, whose band and spec judge the board
 * @throws InputError where the measurement cannot be one of this board in this band
 */
export function overlayOn(
  measurement: Measurement,
  design: MatchDesign,
  components: readonly Component[],
): Overlay {
  const { built, network, firstPort, extensions, held } = measurement;
  const refuse = (cause: string): InputError => new InputError(cause, { file: measurement.source });
  const board = { stackUp: built.substrate, process: built.process, components };
  const site = siteOf(board, built.design.band);
  const ports = subjectOf(built.design.componentId, site).ladders.length;
  if (network.referenceOhm.length > ports)
    throw refuse(`this is a two-port, and ${design.name} has one port`);
  if (firstPort > ports) throw refuse(`${design.name} has no port 2`);
  const { raw: whole, entries } = inBoardOrder(measurement, ports);
  if (entries.length === 0) throw refuse('every value in it is zero');

  const swept = rangeOf(whole);
  const data = dataBand(componentIdsOf(built.design).map((id) => componentOn(board, id)));
  const near = { lowHz: design.band.lowHz / REACH, highHz: design.band.highHz * REACH };
  const raw = pointsOf(whole, Infinity, overlap(data, near));
  const band = overlap(design.band, rangeOf(raw));
  if (!(band.lowHz <= band.highHz)) {
    throw refuse(
      `it covers ${named(swept)} in ${whole.frequencyHz.length} points, which tells nothing of the band, ${named(design.band)}`,
    );
  }

  const warnings: string[] = [];
  if (raw.frequencyHz.length < whole.frequencyHz.length) {
    const limit = covers(near, overlap(data, swept))
      ? 'where the device has data'
      : 'within an octave of the band';
    warnings.push(
      `Of the ${named(swept)} that was measured, ${named(rangeOf(raw))} is used: the part ${limit}.`,
    );
  }
  if (!covers(band, design.band))
    warnings.push(`Only ${named(band)} of the band was measured, and only that is judged.`);
  if (entries.length < ports ** 2) {
    const names = entries.map(({ row, column }) => parameterName(ports, row, column)).join(' and ');
    warnings.push(
      `The file holds only ${names}. The rest is simulated, and the other port is taken to end in 50 Ω.`,
    );
  }
  const isSame = isAsBuilt(design, measurement);
  if (!isSame)
    warnings.push(
      `${design.name} has changed since this board was built. All that is shown is of the built board.`,
    );
  // The design's own locks say what the trim may touch.
  const { input, output } = isSame ? design : built.design;
  return {
    built: { ...built.design, input, output },
    site,
    raw,
    entries,
    extensions,
    held,
    band,
    spec: design.spec,
    warnings,
  };
}
