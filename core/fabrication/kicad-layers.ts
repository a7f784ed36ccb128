import type { Artwork } from '../artwork/artwork.ts';
import { inMillimetres } from '../geometry/nanometres.ts';
import type { Build } from './build.ts';
import { oneLine } from './file-text.ts';
import { laminateHeights } from './stack.ts';

export const WINDOW_LAYER = 'Eco1.User';

export const quoted = (text: string): string => `"${oneLine(text).replace(/["\\]/g, '\\$&')}"`;

export const circuitLayer = ({ cover }: Artwork): string => (cover ? 'In1.Cu' : 'F.Cu');

export function layerTable({ cover }: Artwork): string {
  return [
    '(0 "F.Cu" signal)',
    ...(cover ? ['(1 "In1.Cu" signal) (2 "In2.Cu" signal)'] : []),
    '(31 "B.Cu" signal) (35 "F.Paste" user) (37 "F.SilkS" user) (38 "B.Mask" user) (39 "F.Mask" user)',
    ...(cover ? [`(42 "${WINDOW_LAYER}" user "Windows")`] : []),
    '(44 "Edge.Cuts" user) (49 "F.Fab" user)',
  ].join(' ');
}

/** KiCad counts copper in pairs, so stripline has a fourth layer, empty and of no thickness, within its base. */
export function stackUpLayers({ stackUp }: Build): string[] {
  const copper = (layer: string, thicknessM = stackUp.copperM): string =>
    `(layer "${layer}" (type "copper") (thickness ${inMillimetres(thicknessM)}))`;
  const laminate = (number: number, heightM: number): string =>
    `(layer "dielectric ${number}" (type "core") (thickness ${inMillimetres(heightM)}) ` +
    `(material ${quoted(stackUp.name)}) (epsilon_r ${stackUp.epsR}) (loss_tangent ${stackUp.tanDelta.toFixed(6)}))`;
  const [upperM, ...buried] = laminateHeights(stackUp);
  return [
    copper('F.Cu'),
    laminate(1, upperM),
    ...buried.flatMap((baseM) => [
      copper('In1.Cu'),
      laminate(2, baseM / 2),
      copper('In2.Cu', 0),
      laminate(3, baseM / 2),
    ]),
    copper('B.Cu'),
  ];
}
