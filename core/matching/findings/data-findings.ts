import { type Component, portCount } from '../../components/component.ts';
import type { Finding } from '../../problems/finding.ts';
import { formatFixed } from '../../units/format.ts';
import { DEVICE_ID } from '../board-circuit.ts';

/** How a board does if its device's data holds ground vias after all. */
export interface OtherReading {
  readonly returnLossDb: number;
  /** It misses a spec that the board otherwise meets. */
  readonly isDecisive: boolean;
}

const about = (severity: Finding['severity'], message: string): Finding => ({
  severity,
  message,
  owner: DEVICE_ID,
});

/** With a pin map, `groundFindings` puts a figure to this. */
const UNSOLVED_GROUND =
  ' The circuit model counts the vias only, and not the pads and ties that lead to them, so solve the copper before you etch.';

/**
 * What had to be assumed about a component, since its data does not say.
 * @param isSolved the board is judged by its solved copper, or was corrected to it
 */
export function dataFindings(
  component: Component,
  other: OtherReading | undefined,
  isSolved: boolean,
): Finding[] {
  const { name, pins, groundViasInData } = component;
  if (portCount(component) === 1) {
    const place = component.onBoard ? 'the end of the copper' : "the board's right edge";
    return [about('note', `${name} is taken to be at ${place}.`)];
  }
  const findings: Finding[] = [];
  if (!pins) {
    findings.push(
      about(
        'warning',
        `The pin-out of ${name} is not known, so its pads are placeholders. Enter its package and pin map before you etch.`,
      ),
    );
  }
  const vias = groundViasInData ? 'and to hold ground vias' : 'and ground vias are added';
  const doubt = other
    ? ` If it already holds them, the worst reflection is ${formatFixed(-other.returnLossDb, 1)} dB.`
    : '';
  const advice = other?.isDecisive ? ' Find out which is true, or use a thinner laminate.' : '';
  const unsolved = pins || groundViasInData || isSolved ? '' : UNSOLVED_GROUND;
  findings.push(
    about(
      advice ? 'warning' : 'note',
      `The data of ${name} is taken to end at its lead tips, ${vias}.${doubt}${advice}${unsolved}`,
    ),
  );
  return findings;
}
