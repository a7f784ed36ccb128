import type { Complex } from '../numerics/complex.ts';
import { InputError } from '../problems/input-error.ts';
import { formatQuantity } from '../units/format.ts';
import { conversionToS, powerWaves } from './convert.ts';
import { matrixAt, type Network } from './network.ts';

/**
 * The same network seen from other reference impedances, in power waves; the same object if they are its own.
 * @throws InputError if a reference has no positive real part, or the network oscillates in the new ones
 */
export function renormalise(network: Network, reference: readonly Complex[]): Network {
  if (reference.length !== network.ports) {
    throw new RangeError(`${reference.length} references for ${network.ports} ports`);
  }
  if (reference.every(({ re, im }, k) => re === network.reference[k].re && im === network.reference[k].im)) {
    return network;
  }
  if (!reference.every(({ re, im }) => re > 0 && Number.isFinite(re + im))) {
    throw new InputError('a reference impedance needs a real part above zero');
  }
  const convert = conversionToS(network.reference.map(powerWaves), reference);
  const result = { ...network, s: network.s.slice(), reference };
  for (const [point, frequencyHz] of network.frequencyHz.entries()) {
    if (!convert(matrixAt(result, point))) {
      throw new InputError(
        `at ${formatQuantity(frequencyHz, 'frequency', 6)} the network's negative resistance cancels the ` +
          'new reference impedance, so it has no S-parameters there',
      );
    }
  }
  return result;
}
