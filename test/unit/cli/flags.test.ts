import { expect, test } from 'vitest';
import { kindFlag, parameterFlag } from '../../../cli/kind-flags.ts';
import { taperKinds } from '../../../core/antennas/tapers.ts';
import { linkParameters } from '../../../core/chains/chain-spec.ts';

test('a sidelobe level takes either sign, and a margin does not', () => {
  const taper = (text: string) => kindFlag('--taper', text, taperKinds, { wavelengthM: 1, isReal: false });
  expect(taper('chebyshev:-25')).toEqual(taper('chebyshev:25'));
  expect(() => parameterFlag('--margin', '-3', linkParameters.marginDb)).toThrow(
    'from 0 dB to 200 dB, not −3 dB',
  );
});
