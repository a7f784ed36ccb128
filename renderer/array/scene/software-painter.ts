import { dot, type Vector } from '../../../core/antennas/vectors.ts';
import { type Projection, project } from './orbit-camera.ts';
import { COLOUR_STEPS, type Half, LEVEL_COLOURS, LIGHT, type Surface } from './surface.ts';

/** Of each vertex: its pixel, its nearness to the viewer, its radius and how brightly it is lit. */
type Vertices = Record<'x' | 'y' | 'nearness' | 'radius' | 'light', Float32Array>;

function transform({ positions, normals }: Surface, view: Projection, pixelRatio: number): Vertices {
  const [x, y, nearness, radius, light] = Array.from(
    { length: 5 },
    () => new Float32Array(positions.length / 3),
  );
  for (let i = 0; i < x.length; i++) {
    const point: Vector = [positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]];
    const normal: Vector = [normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]];
    const pixel = project(view, point);
    const facing: Vector = [dot(normal, view.right), dot(normal, view.up), dot(normal, view.toViewer)];
    x[i] = pixel[0] * pixelRatio - 0.5;
    y[i] = pixel[1] * pixelRatio - 0.5;
    nearness[i] = 2 + dot(point, view.toViewer);
    radius[i] = Math.min(1, Math.sqrt(dot(point, point)));
    light[i] =
      LIGHT.ambient + LIGHT.diffuse * Math.max(0, Math.sign(facing[2]) * dot(facing, LIGHT.direction));
  }
  return { x, y, nearness, radius, light };
}

/** Fills triangles through a depth buffer, blending between their corners by barycentric weights. */
function rasterise(
  image: ImageData,
  { x, y, nearness, radius, light }: Vertices,
  triangles: Uint32Array,
): void {
  const { width, height, data } = image;
  const nearest = new Float32Array(width * height);
  for (let t = 0; t < triangles.length; t += 3) {
    const a = triangles[t];
    const b = triangles[t + 1];
    const c = triangles[t + 2];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    if (area === 0) continue;
    const left = Math.max(0, Math.ceil(Math.min(x[a], x[b], x[c])));
    const right = Math.min(width - 1, Math.max(x[a], x[b], x[c]));
    const bottom = Math.min(height - 1, Math.max(y[a], y[b], y[c]));
    for (let row = Math.max(0, Math.ceil(Math.min(y[a], y[b], y[c]))); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const wb = ((column - x[a]) * (y[c] - y[a]) - (row - y[a]) * (x[c] - x[a])) / area;
        const wc = ((x[b] - x[a]) * (row - y[a]) - (y[b] - y[a]) * (column - x[a])) / area;
        const wa = 1 - wb - wc;
        if (wa < -1e-9 || wb < -1e-9 || wc < -1e-9) continue;
        const pixel = row * width + column;
        const near = wa * nearness[a] + wb * nearness[b] + wc * nearness[c];
        if (near <= nearest[pixel]) continue;
        nearest[pixel] = near;
        const colour =
          4 * Math.round((wa * radius[a] + wb * radius[b] + wc * radius[c]) * (COLOUR_STEPS - 1));
        const lit = wa * light[a] + wb * light[b] + wc * light[c];
        for (let channel = 0; channel < 3; channel++)
          data[4 * pixel + channel] = lit * LEVEL_COLOURS[colour + channel];
        data[4 * pixel + 3] = 255;
      }
    }
  }
}

/** Paints the surface without WebGL, on a 2D canvas of its own that the scene copies from. */
export class SoftwarePainter {
  readonly #canvas = document.createElement('canvas');
  /** Both halves of a frame share their vertices. */
  #frame?: { view: Projection; vertices: Vertices };

  paint(surface: Surface, half: Half, view: Projection, pixelRatio: number): HTMLCanvasElement {
    if (this.#frame?.view !== view) this.#frame = { view, vertices: transform(surface, view, pixelRatio) };
    const image = new ImageData(Math.round(view.width * pixelRatio), Math.round(view.height * pixelRatio));
    rasterise(image, this.#frame.vertices, surface.triangles[half]);
    const { width, height } = image;
    if (this.#canvas.width !== width || this.#canvas.height !== height)
      Object.assign(this.#canvas, { width, height });
    this.#canvas.getContext('2d')?.putImageData(image, 0, 0);
    return this.#canvas;
  }
}
