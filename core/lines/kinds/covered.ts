import { box, type LineKind } from '../line-kind.ts';
import { dispersion, termsAt } from '../microstrip-dispersion.ts';
import { solveSection } from '../section/solve-section.ts';
import { microstripKind, openSection, openSketch } from './microstrip.ts';

/** Microstrip under a second dielectric: a coating, an outer layer, or a sheet held above it. */
export const coveredKind: LineKind = {
  name: 'covered',
  title: 'Covered microstrip',
  sizes: {
    widthM: 'Width w',
    coverM: 'Cover c',
    coverGapM: 'Air under it a',
    coverEpsR: 'Cover’s εr',
    coverTanDelta: 'Cover’s tan δ',
  },
  sketch: {
    ...openSketch(
      [[80, 140]],
      [
        ['w', 80, 78, 140, 78],
        ['c', 219, 14, 219, 42],
        ['a', 175, 42, 175, 58],
      ],
    ),
    cover: box(10, 14, 200, 28),
  },
  widths: microstripKind.widths,
  modes(line) {
    const { stackUp, frequencyHz, widthM, coverM, coverGapM, coverEpsR, coverTanDelta } = line;
    const { heightM, epsR } = stackUp;
    const bare = openSection(line);
    const bottomM = heightM + coverGapM;
    const cover = { bottomM, topM: bottomM + coverM, epsR: coverEpsR, tanDelta: coverTanDelta };
    // The bare line's law, from this line's static figures. It draws field into the substrate, which a line that is
    // already slower than the substrate does not do.
    return [
      solveSection({ ...bare, layers: [...bare.layers, cover] }, stackUp, frequencyHz, (still) =>
        still.epsEff < epsR
          ? dispersion(widthM / heightM, epsR, still)(termsAt(frequencyHz, heightM))
          : still,
      ),
    ];
  },
  warnings(line, modes) {
    const { stackUp, coverM, coverGapM, coverEpsR } = line;
    const warnings = microstripKind.warnings(line, modes);
    if (coverGapM + coverM < stackUp.copperM)
      warnings.push('The cover is flat and lower than the copper, so the top of the strip is bare.');
    if (coverEpsR > stackUp.epsR && stackUp.heightM + coverM > modes[0].wavelengthM / 20)
      warnings.push(
        'A cover denser than the substrate draws the field in as the frequency rises, which is left out.',
      );
    return warnings;
  },
};
