import { abs, type Complex, complex, sub } from '../../numerics/complex.ts';
import { quoted } from '../../text/lines.ts';
import { parseNumber } from '../../text/numbers.ts';
import {
  conversionToS,
  currentDriven,
  type PortVariables,
  powerWaves,
  pseudoWaves,
  travellingWaves,
  voltageDriven,
} from '../convert.ts';
import { SYSTEM_OHM, systemReference } from '../network.ts';
import type { Remarks } from '../remarks.ts';
import { readModes, toSingleEnded } from './mixed-mode.ts';
import { isUsableReference } from './option-line.ts';
import type { Row } from './rows.ts';
import type { Scan } from './scan.ts';

/** What a file's matrices are referred to, and the way from them to single-ended power-wave S-parameters. */
export interface Referral {
  readonly reference: readonly Complex[];
  /** Works in place on the matrix of the file's `index`th frequency; false if there is no such S-matrix. Absent where they are S-matrices already. */
  toS?(matrix: Float64Array, index: number): boolean;
}

function statedReference({ options, keywords }: Scan, ports: number, remarks: Remarks): readonly Complex[] {
  const keyword = keywords.get('reference');
  if (!keyword && options.reference.length === 1) return new Array<Complex>(ports).fill(options.reference[0]);
  const reference =
    keyword?.words.map((word) => {
      const z = complex(parseNumber(word) ?? Number.NaN);
      if (!isUsableReference(z))
        throw remarks.error(`${quoted(word)} Ω cannot be a reference impedance`, keyword.line);
      return z;
    }) ?? options.reference;
  if (reference.length !== ports) {
    throw remarks.error(
      `a ${ports}-port needs ${ports} reference impedances, not ${reference.length}`,
      keyword?.line,
    );
  }
  return reference;
}

/** One impedance for each port or, in terminal data, a matrix with them on its diagonal. */
function impedancesIn({ line, values }: Row, ports: number, remarks: Remarks): Complex[] {
  const isMatrix = values.length === 2 * ports * ports;
  if (!isMatrix && values.length !== 2 * ports) {
    throw remarks.error(
      `the port impedances of a ${ports}-port are ${2 * ports} numbers, not ${values.length}`,
      line,
    );
  }
  return Array.from({ length: ports }, (_, port) => {
    const at = 2 * port * (isMatrix ? ports + 1 : 1);
    const z = complex(values[at], values[at + 1]);
    if (!isUsableReference(complex(abs(z))))
      throw remarks.error(`port ${port + 1} has no usable impedance`, line);
    return z;
  });
}

/** HFSS exports travelling waves by default and does not say so; scikit-rf names its waves in a comment. */
function wavesNamedIn(comments: readonly string[]): (z: Complex) => PortVariables {
  const named = /uses the (power|pseudo) definition/i.exec(comments.join('\n'))?.[1].toLowerCase();
  if (named === undefined) return travellingWaves;
  return named === 'power' ? powerWaves : pseudoWaves;
}

/** A field solver's rounding of a port impedance is below this, relatively. */
const SAME_IMPEDANCE = 1e-6;

const isSame = (a: readonly Complex[], b: readonly Complex[]): boolean =>
  a.every((z, port) => abs(sub(z, b[port])) <= SAME_IMPEDANCE * abs(z));

/** The `! Port Impedance` comments overrule the option line, where they differ from it. */
function referralByComments(
  scan: Scan,
  stated: readonly Complex[],
  points: number,
  remarks: Remarks,
): Referral | undefined {
  const ports = stated.length;
  const impedances = scan.portImpedances.slice(0, points).map((row) => impedancesIn(row, ports, remarks));
  if (impedances.every((z) => isSame(z, stated))) return undefined;
  const { line } = scan.portImpedances[0];
  const fixed = impedances[0].map(({ re }) => complex(re));
  if (fixed.every(isUsableReference) && impedances.every((z) => isSame(z, fixed))) {
    remarks.warn('the reference impedances are taken from the Port Impedance comments', line);
    return { reference: fixed };
  }
  if (impedances.length < points) {
    throw remarks.error(
      `only ${impedances.length} of the ${points} frequencies have a Port Impedance comment`,
      line,
    );
  }
  remarks.warn(
    'the Port Impedance comments give references that are complex or change with frequency, ' +
      `so the data have been renormalised from them to ${SYSTEM_OHM} Ω`,
    line,
  );
  const isCoupled = ({ values }: Row): boolean =>
    values.length > 2 * ports && values.some((value, k) => value !== 0 && (k >> 1) % (ports + 1) !== 0);
  if (scan.portImpedances.some(isCoupled))
    remarks.warn('the mutual terms of the port impedances are ignored', line);
  const waves = wavesNamedIn(scan.comments);
  const reference = systemReference(ports);
  return {
    reference,
    toS: (matrix, index) => conversionToS(impedances[index].map(waves), reference)(matrix),
  };
}

export function findReferral(
  scan: Scan,
  ports: number,
  points: number,
  normalised: boolean,
  remarks: Remarks,
): Referral {
  const { parameter } = scan.options;
  if ((parameter === 'h' || parameter === 'g') && ports !== 2) {
    throw remarks.error(
      `${parameter.toUpperCase()}-parameters are defined for two-ports, and this is a ${ports}-port`,
    );
  }
  const reference = statedReference(scan, ports, remarks);
  const order = scan.keywords.get('mixedmodeorder');
  const modes = order && readModes(order, reference, remarks);
  if (parameter === 's' && !modes) {
    return referralByComments(scan, reference, points, remarks) ?? { reference };
  }

  const columns = modes?.map((mode) => mode.reference) ?? reference;
  const variables = columns.map(({ re }, port) => {
    const byCurrent = parameter === 'z' || parameter === (port === 0 ? 'h' : 'g');
    return (byCurrent ? currentDriven : voltageDriven)(normalised ? re : 1);
  });
  const convert = parameter === 's' ? undefined : conversionToS(variables, columns);
  return {
    reference,
    toS: (matrix) => {
      if (convert && !convert(matrix)) return false;
      if (modes) toSingleEnded(matrix, modes);
      return true;
    },
  };
}
