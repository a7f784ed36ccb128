import { assessCircuit } from '../canvas/assess-circuit.ts';
import { type CircuitDesign, isMatch } from '../canvas/circuit-design.ts';
import { type Control, controlsOf, withSettings } from '../circuits/controls.ts';
import { simulate } from '../circuits/simulate.ts';
import type { Component } from '../components/component.ts';
import { type Diode, diodeOf, withDiode, withSeriesOhm } from '../components/diode.ts';
import { assumptionsOf, biasWarnings, diodeImpedance } from '../components/diode-model.ts';
import { absorbed, fitResistance } from '../measurements/fit-diode.ts';
import { seriesImpedance, shuntImpedance, termination } from '../networks/elements.ts';
import { type Network, systemReference } from '../networks/network.ts';
import { renormalise } from '../networks/renormalise.ts';
import { dot } from '../numerics/lists.ts';
import { linspace } from '../numerics/scalar.ts';
import { createSweep } from '../parts/board.ts';
import { InputError } from '../problems/input-error.ts';
import { formatBand, formatQuantity, formatShare } from '../units/format.ts';
import { workbenchOf } from './circuits.ts';
import { designsUsing } from './edits.ts';
import type { Project } from './project.ts';

/** How a bare diode is measured: between two ports, or from the line to ground, with one port or two. */
export const fixtures = ['series', 'shunt'] as const;

/** What was measured. */
export interface MeasuredOn {
  readonly on: (typeof fixtures)[number] | CircuitDesign;
  /** The diode's voltage or current, or the setting of a design's control. */
  readonly bias: number;
}

export interface DiodeFit {
  /** With the fitted Rs, and the measurement named in its source. */
  readonly component: Component;
  readonly seriesOhm: number;
  readonly frequencyHz: readonly number[];
  /** The absorbed share of the power: as measured, with the old Rs, and with the new. */
  readonly measured: readonly number[];
  readonly before: readonly number[];
  readonly after: readonly number[];
  /** RMS, as a share of the power. */
  readonly residual: number;
  readonly warnings: readonly string[];
}

const MOST_POINTS = 41;
/** A residual beyond this share of what was absorbed is a poor fit. */
const POOR = 0.2;

export const circuitsWith = (project: Project, { id }: Component): CircuitDesign[] =>
  designsUsing(project, 'components', id).flatMap((design) => (isMatch(design) ? [] : design));

/** @throws InputError where the design has more controls than one */
export function onlyControl(project: Project, design: CircuitDesign): Control {
  const bench = workbenchOf(project, design);
  const controls = controlsOf(assessCircuit(design, bench).netlist, bench.site.board);
  if (controls.length !== 1)
    throw new InputError(`${design.name} has ${controls.length} controls, and a fit needs a design with one`);
  return controls[0];
}

type Model = (diode: Diode, frequencyHz: Float64Array) => Network;

function fixtureModel(fixture: (typeof fixtures)[number], bias: number, ports: number): Model {
  const [onePort, twoPort] =
    fixture === 'series' ? [undefined, seriesImpedance] : [termination, shuntImpedance];
  const networkOf = [onePort, twoPort][ports - 1];
  if (!networkOf)
    throw new InputError(
      `a diode in ${fixture} has ${onePort ? '1 or 2' : '2'} ports, and the measurement has ${ports}`,
    );
  return (diode, frequencyHz) => networkOf(frequencyHz, diodeImpedance(diode, bias));
}

function designModel(
  project: Project,
  design: CircuitDesign,
  component: Component,
  bias: number,
  ports: number,
): Model {
  const bench = workbenchOf(project, design);
  const { board } = bench.site;
  const { name, label, low, high, dimension } = onlyControl(project, design);
  if (bias < low || bias > high)
    throw new InputError(
      `the ${label.toLowerCase()} of ${design.name} must be from ${formatQuantity(low, dimension)} to ${formatQuantity(high, dimension)}`,
    );
  const netlist = withSettings(assessCircuit(design, bench).netlist, { [name]: bias });
  if (netlist.ports.length !== ports)
    throw new InputError(
      `${design.name} has ${netlist.ports.length} ports, and the measurement has ${ports}`,
    );
  return (diode, frequencyHz) => {
    const components = board.components.map((other) =>
      other.id === component.id ? withDiode(other, diode) : other,
    );
    return simulate(netlist, createSweep({ ...board, components }, frequencyHz));
  };
}

/**
 * Fits a diode's Rs to the power that it, or a design with it, was measured to absorb. A design is fitted over its band.
 * @throws InputError where the measurement is not of that, or no Rs explains it
 */
export function fitDiode(
  project: Project,
  component: Component,
  { on, bias }: MeasuredOn,
  network: Network,
  fileName: string,
): DiodeFit {
  const diode = diodeOf(component);
  if (!diode) throw new InputError(`${component.name} is not a diode`);
  const isBare = typeof on === 'string';
  const model = isBare
    ? fixtureModel(on, bias, network.ports)
    : designModel(project, on, component, bias, network.ports);
  const { lowHz, highHz } = isBare ? { lowHz: 1, highHz: Infinity } : on.band;
  const inBand = [...network.frequencyHz.keys()].filter(
    (point) =>
      network.frequencyHz[point] >= lowHz * (1 - 1e-9) && network.frequencyHz[point] <= highHz * (1 + 1e-9),
  );
  if (inBand.length === 0)
    throw new InputError(
      `the measurement has no frequency ${isBare ? 'above 0' : `in ${formatBand(lowHz, highHz)}`}`,
    );
  const points = Array.from(
    linspace(0, inBand.length - 1, Math.min(inBand.length, MOST_POINTS)),
    (index) => inBand[Math.round(index)],
  );
  const frequencyHz = points.map((point) => network.frequencyHz[point]);
  const all = absorbed(renormalise(network, systemReference(network.ports)));
  const measured = points.map((point) => all[point]);
  const absorbedWith = (ohm: number): number[] =>
    absorbed(model(withSeriesOhm(diode, ohm), Float64Array.from(frequencyHz)));

  const seriesOhm = Number(fitResistance(measured, absorbedWith).toPrecision(4));
  const after = absorbedWith(seriesOhm);
  const misses = after.map((share, point) => share - measured[point]);
  const residual = Math.sqrt(dot(misses, misses) / points.length);
  const isPoor = residual > POOR * Math.sqrt(dot(measured, measured) / points.length);
  const band = formatBand(frequencyHz[0], frequencyHz[points.length - 1]);
  const was = formatQuantity(diode.seriesOhm, 'resistance');
  return {
    component: {
      ...withDiode(component, withSeriesOhm(diode, seriesOhm)),
      source: `${component.source}\nRs was ${was}, and is fitted to ${fileName} at ${band}.`.trim(),
    },
    seriesOhm,
    frequencyHz,
    measured,
    before: absorbedWith(diode.seriesOhm),
    after,
    residual,
    warnings: [
      ...(isPoor
        ? [
            `One Rs does not explain this measurement: it still misses by ${formatShare(residual)} of the power. Check the bias, or measure a narrower band.`,
          ]
        : []),
      'All loss that the model lacks, such as that of connectors, is put down to Rs.',
      ...assumptionsOf(component.name, diode),
      ...(isBare ? biasWarnings(component.name, diode, bias) : []),
    ],
  };
}
