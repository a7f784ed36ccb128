import { expect, test } from 'vitest';
import { importPart } from '../../../core/library/import-part.ts';
import { encodeText } from '../../../core/text/encoding.ts';

const OPTIONS = '# GHz S MA R 50\n';

test('a two-port is not taken for a one-port of the library whose name it holds', () => {
  const { part: whip } = importPart(encodeText(`${OPTIONS}2.4 0.5 30`), 'Whip antenna.s1p', []);
  const filter = encodeText(`${OPTIONS}2.4 0.1 0 0.9 -90 0.9 -90 0.1 0`);
  const { part, warnings } = importPart(filter, 'whip antenna filter.s2p', [{ ...whip, onBoard: true }]);
  expect([part.name, part.category, part.onBoard]).toEqual(['whip antenna filter', 'passive', undefined]);
  expect(warnings.join()).not.toContain('library');
});
