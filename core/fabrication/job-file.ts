import type { Artwork } from '../artwork/artwork.ts';
import { inMillimetres } from '../geometry/nanometres.ts';
import { boundsOf } from '../geometry/plane.ts';
import type { Build } from './build.ts';
import type { CamFile } from './cam-files.ts';
import { APPLICATION, safeFileStem } from './file-text.ts';
import { polarityOf } from './gerber.ts';
import { boardThickness, copperLayers, laminateHeights } from './stack.ts';

/** The Gerber job file, which tells a board house the board's size and build, and what each file is. */
export function jobFile(artwork: Artwork, build: Build, files: readonly CamFile[]): string {
  const { name, stackUp, solderMask, generator } = build;
  const { left, bottom, right, top } = boundsOf(artwork.outline);
  const layers = copperLayers(artwork);
  const laminates = laminateHeights(stackUp).map((heightM, index) => ({
    Type: 'Dielectric',
    Name: layers[index].side === 'cover' ? 'Cover laminate' : 'Substrate',
    Thickness: inMillimetres(heightM),
    DielectricConstant: stackUp.epsR,
    LossTangent: stackUp.tanDelta,
  }));
  const mask = (Name: string): object[] => (solderMask ? [{ Type: 'SolderMask', Name }] : []);
  const copper = (Name: string): object => ({
    Type: 'Copper',
    Name,
    // A model's copper of no thickness is not something to order.
    Thickness: stackUp.copperM > 0 ? inMillimetres(stackUp.copperM) : undefined,
  });
  const job = {
    Header: {
      GenerationSoftware: { Vendor: APPLICATION, Application: APPLICATION, Version: generator.version },
    },
    GeneralSpecs: {
      ProjectId: { Name: name },
      Size: { X: inMillimetres(right - left), Y: inMillimetres(top - bottom) },
      LayerNumber: layers.length,
      BoardThickness: inMillimetres(boardThickness(stackUp)),
    },
    FilesAttributes: files.map((file) => ({
      Path: safeFileStem(name) + file.ending,
      FileFunction: file.fileFunction,
      FilePolarity: polarityOf(file),
    })),
    MaterialStackup: [
      ...mask('Top mask'),
      ...layers.flatMap((layer, index) => [copper(layer.name), ...laminates.slice(index, index + 1)]),
      ...mask('Bottom mask'),
    ],
  };
  return `${JSON.stringify(job, null, 2)}\n`;
}
