import { z } from 'zod';
import { adrift } from '../geometry/figure.ts';
import type { Finding } from '../problems/finding.ts';
import { type Artwork, type CopperShape, GROUND_NET, type Hole, isGround, viasOf } from './artwork.ts';
import { fillOf } from './pour-fill.ts';
import { closestPitch, stitch } from './pour-stitching.ts';
import { MAX_FEATURE_M, MIN_FEATURE_M, type Process } from './process.ts';
import { boxed, millimetres } from './rules-layer.ts';

export const pourSchema = z.strictObject({
  /** From the pour to all copper that is not ground, and to unplated holes. */
  clearanceM: z.number().min(MIN_FEATURE_M).max(MAX_FEATURE_M),
  /** Of the vias that follow the signal's copper. Absent, the pour has no vias of its own. */
  stitchPitchM: z.number().min(0.1e-3).max(0.1).optional(),
});

export type PourSettings = z.infer<typeof pourSchema>;

/** What to add to an artwork's top copper and to its holes. */
export interface Pour {
  readonly shapes: CopperShape[];
  readonly holes: Hole[];
  readonly findings: Finding[];
}

export const POUR_OWNER = 'pour';

/** Fills the circuit's layer with ground. What no via would hold at ground is left out. */
export function pour(artwork: Artwork, settings: PourSettings, process: Process): Pour {
  const owner = POUR_OWNER;
  const findings: Finding[] = [];
  const warn = (message: string): number => findings.push({ severity: 'warning', message, owner });
  const atLeast = (name: string, wantedM: number, leastM: number): number => {
    if (wantedM < leastM)
      warn(
        `The pour's ${name} is ${millimetres(leastM)}, since the process cannot make ${millimetres(wantedM)}.`,
      );
    return Math.max(wantedM, leastM);
  };
  const clearanceM = atLeast('clearance', settings.clearanceM, process.minGapM);
  const pitchM = settings.stitchPitchM && atLeast('via pitch', settings.stitchPitchM, closestPitch(process));

  const fill = fillOf(artwork, clearanceM, process);
  const centres = pitchM ? stitch(artwork, fill, clearanceM, pitchM, process) : [];
  const pieces = fill.pieces.map((polygon) => boxed({ polygon, net: GROUND_NET, owner }));
  const vias = [...centres, ...viasOf(artwork).map(({ centre }) => centre)];
  const islands = new Set(adrift([...pieces, ...artwork.top.filter(isGround).map(boxed)], vias).flat());
  const shapes = pieces
    .filter((piece) => !islands.has(piece))
    .map(({ polygon, net }) => ({ polygon, net, owner }));
  if (shapes.length === 0) {
    warn(
      pitchM || pieces.length === 0
        ? 'There is no room for a ground pour with its vias.'
        : 'The pour reaches no via, so it is left out; stitch it.',
    );
  }
  return {
    shapes,
    holes: centres.map((centre) => ({ centre, diameterM: process.viaDrillM, owner })),
    findings,
  };
}
