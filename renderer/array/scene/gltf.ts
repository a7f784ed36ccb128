import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Mesh,
  MeshStandardMaterial,
  SRGBColorSpace,
} from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { levelColour, radiusOf, type Surface } from './surface.ts';

/** The surface as binary glTF, with a peak of radius 1. That format has y up, so the array's z is turned to it. */
export async function gltfOf(surface: Surface, name: string): Promise<Uint8Array> {
  const { pattern, rangeDb, positions, normals, triangles } = surface;
  const [colours, colour] = [new Float32Array(positions.length), new Color()];
  for (const [index, dbi] of pattern.dbi.entries()) {
    const [r, g, b] = levelColour(radiusOf(surface, dbi));
    colour.setRGB(r / 255, g / 255, b / 255, SRGBColorSpace).toArray(colours, 3 * index);
  }
  const indices = new Uint32Array(triangles.front.length + triangles.back.length);
  indices.set(triangles.front);
  indices.set(triangles.back, triangles.front.length);
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('color', new BufferAttribute(colours, 3))
    .setIndex(new BufferAttribute(indices, 1));
  const mesh = new Mesh(
    geometry,
    new MeshStandardMaterial({ vertexColors: true, side: DoubleSide, roughness: 0.7 }),
  );
  Object.assign(mesh, { name, userData: { peakDbi: pattern.peakDbi, floorDbi: pattern.peakDbi - rangeDb } });
  mesh.rotateX(-Math.PI / 2);
  return new Uint8Array((await new GLTFExporter().parseAsync(mesh, { binary: true })) as ArrayBuffer);
}
