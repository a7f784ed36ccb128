import { describe, expect, test } from 'vitest';
import { DEFAULT_PROCESS } from '../../../core/artwork/process.ts';
import { preferredValues } from '../../../core/components/preferred-values.ts';
import { libraryParts } from '../../../core/library/parts.ts';
import { elementsOf } from '../../../core/matching/match-design.ts';
import { stabilityAt } from '../../../core/networks/stability.ts';
import { isError } from '../../../core/problems/finding.ts';
import { partFromText, WLAN, workbench } from '../../support/boards.ts';

describe('the MGA-83563 on 0.508 mm TLX-8', () => {
  const { match, assess, bare } = workbench();
  const design = match();
  const { figures, findings, netlist } = assess(design);

  test('is not matched until it is matched', () => {
    expect(assess(bare).figures.reflectionDb[1]).toBeGreaterThan(-5);
    expect(assess(bare).meetsSpec).toBe(false);
  });

  test('reaches −15 dB at both ports and 16.3 dB of gain, with nothing to warn of but its ground', () => {
    expect(Math.max(...figures.reflectionDb)).toBeLessThanOrEqual(-15);
    expect(figures.gainDb?.min).toBeGreaterThanOrEqual(16.3);
    expect(findings.filter(({ severity }) => severity !== 'note')).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('ground pads and ties') },
    ]);
  });

  test('does so with its launches, DC blocks, both feeds, vias and junctions in the simulation', () => {
    const count = (kind: string) => netlist.parts.filter(({ definition }) => definition.kind === kind).length;
    expect(['launch', 'supply pad', 'capacitor', 'via', 'device'].map(count)).toEqual([2, 2, 6, 4, 1]);
    expect(count('tee')).toBeGreaterThanOrEqual(5);
    expect(count('step')).toBeGreaterThanOrEqual(10);
  });

  test('comes out the same every time', () => {
    expect(match()).toEqual(design);
  });
});

test('a coarse process gets no track that it cannot etch', () => {
  const { match, assess } = workbench(libraryParts[0], WLAN, 'RO4350B 0.508mm', {
    ...DEFAULT_PROCESS,
    minTrackM: 0.4e-3,
  });
  const design = match();
  const widths = elementsOf(design).flatMap(({ params }) => params.widthM ?? []);
  expect(Math.min(...widths.map(Number))).toBeGreaterThanOrEqual(0.4e-3);
  expect(assess(design).findings.filter(isError)).toEqual([]);
});

test('a device with K = −0.5 is called not unconditionally stable, and gets resistors instead of an impossible match', () => {
  const device = partFromText('# GHz S MA\n2 .9 0 5 0 .1 0 .9 0\n3 .9 0 5 0 .1 0 .9 0');
  const { match, assess, bare } = workbench(device, { lowHz: 2.4e9, highHz: 2.5e9 });
  expect(
    assess(bare)
      .findings.filter(isError)
      .map(({ message }) => message)
      .join(),
  ).toMatch(/not unconditionally stable.*stabilising resistor/);
  const design = match();
  const { findings, response } = assess(design);
  expect(elementsOf(design).some(({ kind }) => kind === 'resistor')).toBe(true);
  expect(findings.map(({ message }) => message).join()).toMatch(/by itself is not unconditionally stable/);
  expect(stabilityAt(response, 20).mu).toBeGreaterThan(1);
});

test('a one-port at 433 MHz is matched with chips that can be bought', () => {
  const antenna = partFromText('# MHz Z RI R 1\n420 12 -34\n435 12.5 -30\n450 13 -26', 'antenna.s1p');
  const { match, assess } = workbench(antenna, { lowHz: 430e6, highHz: 440e6 }, 'FR-4 1.6mm');
  const design = match();
  const chips = design.input.flatMap(({ params }) => params.inductanceH ?? params.capacitanceF ?? []);
  expect(chips.length).toBeGreaterThanOrEqual(2);
  for (const value of chips) expect(preferredValues('E24', 1e-13, 1e-6)).toContain(value);
  expect(assess(design).figures.reflectionDb).toEqual([expect.toSatisfy((decibels) => decibels <= -15)]);
});

test('past the Bode-Fano limit the spec is reported as missed', () => {
  // 50 Ω across 20 pF over 2–3 GHz: no lossless network does better than |Γ| = exp(−1/(2·Δf·RC)), which is −4.3 dB.
  const rows = Array.from({ length: 11 }, (_, i) => 2 + i / 10).map((ghz) => `${ghz} 1 ${2 * Math.PI * ghz}`);
  const { match, assess } = workbench(partFromText(`# GHz Y RI R 50\n${rows.join('\n')}`, 'rc.s1p'), {
    lowHz: 2e9,
    highHz: 3e9,
  });
  const { meetsSpec, figures, findings } = assess(match());
  expect(meetsSpec).toBe(false);
  expect(figures.reflectionDb[0]).toBeGreaterThan(-4.4);
  expect(findings[0].message).toMatch(/^S11 rises to −\d\.\d dB in the band; the spec is −15 dB/);
});

test('what cannot be matched is refused with the reason', () => {
  expect(() => workbench(libraryParts[0], { lowHz: 2.4e9, highHz: 2.5e9 })).toThrow(
    /2.4–2.5 GHz is outside the data of MGA-83563, which covers 4.8–6 GHz/,
  );
  expect(() => workbench(libraryParts[1])).toThrow(/MGA-72543 has no S-parameters/);
  const oscillator = partFromText('# GHz S MA\n5 1.3 20\n6 1.3 10', 'diode.s1p');
  expect(() => workbench(oscillator).match()).toThrow(/reflects all that it gets, or more/);
});
