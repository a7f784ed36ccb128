import { biasRange, type Diode, isPin } from '../components/diode.ts';
import { capacitanceAt, resistanceAt } from '../components/diode-model.ts';
import { linspace } from '../numerics/scalar.ts';
import type { Graph } from './graph.ts';

const POINTS = 191;

const falling = (x: Graph['x'], label: string, unit: string, values: Float64Array): Graph => ({
  x,
  y: { unit, domain: [0, 1.05 * values[0]] },
  series: [{ label, values, trace: 0 }],
});

/** A PIN diode's resistance against its current, or a varactor's capacitance against its voltage. */
export function diodeGraph(diode: Diode): Graph {
  if (isPin(diode)) {
    const currents = linspace(diode.onA / 20, diode.onA, POINTS);
    const x = { label: 'Forward current', unit: 'mA', values: currents.map((amperes) => amperes * 1e3) };
    const ohms = currents.map((amperes) => resistanceAt(diode, amperes));
    return falling(x, 'R', 'Ω', ohms);
  }
  const voltages = linspace(...biasRange(diode), POINTS);
  const x = { label: 'Reverse voltage', unit: 'V', values: voltages };
  const picofarads = voltages.map((volts) => capacitanceAt(diode, volts) * 1e12);
  return falling(x, 'minF' in diode ? 'C, assumed between its ends' : 'C', 'pF', picofarads);
}
