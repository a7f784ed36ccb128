import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  LinearFilter,
  Mesh,
  ShaderMaterial,
  Vector3,
  WebGLRenderer,
} from 'three';
import type { Vector } from '../../../core/antennas/vectors.ts';
import type { Projection } from './orbit-camera.ts';
import { COLOUR_STEPS, type Half, LEVEL_COLOURS, LIGHT, type Surface } from './surface.ts';

const vertexShader = `
  varying vec3 point;
  varying vec3 facing;
  void main() {
    point = position;
    facing = normalMatrix * normal;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

// Colours stay in sRGB from the table to the canvas, so that they match the colour bar.
const fragmentShader = `
  uniform sampler2D colours;
  uniform vec3 light;
  uniform vec3 cutNormal;
  uniform float ambient, diffuse, pixelRatio;
  varying vec3 point;
  varying vec3 facing;
  void main() {
    vec3 n = normalize(facing.z < 0.0 ? -facing : facing);
    vec3 colour = texture2D(colours, vec2(length(point), 0.5)).rgb;
    colour *= ambient + diffuse * max(dot(n, light), 0.0);
    colour += 0.13 * pow(max(dot(n, normalize(light + vec3(0.0, 0.0, 1.0))), 0.0), 48.0);
    float offPlane = dot(point, cutNormal);
    float pixelsOff = abs(offPlane) / max(length(vec2(dFdx(offPlane), dFdy(offPlane))), 1e-9);
    float trace = clamp(0.6 * pixelRatio + 0.5 - pixelsOff, 0.0, 1.0);
    gl_FragColor = vec4(mix(colour, vec3(1.0), 0.8 * trace), 1.0);
  }`;

function halvesOf({ positions, normals, triangles }: Surface): Record<Half, BufferGeometry> {
  const [position, normal] = [new BufferAttribute(positions, 3), new BufferAttribute(normals, 3)];
  const geometry = (indices: Uint32Array): BufferGeometry =>
    new BufferGeometry()
      .setAttribute('position', position)
      .setAttribute('normal', normal)
      .setIndex(new BufferAttribute(indices, 1));
  return { front: geometry(triangles.front), back: geometry(triangles.back) };
}

/** Paints the surface with three.js, on a canvas of its own that the scene copies from. */
export class WebGlPainter {
  readonly #renderer: WebGLRenderer;
  readonly #colours = new DataTexture(LEVEL_COLOURS, COLOUR_STEPS, 1);
  readonly #material = new ShaderMaterial({
    vertexShader,
    fragmentShader,
    side: DoubleSide,
    uniforms: {
      colours: { value: this.#colours },
      light: { value: new Vector3(...LIGHT.direction) },
      ambient: { value: LIGHT.ambient },
      diffuse: { value: LIGHT.diffuse },
      cutNormal: { value: new Vector3() },
      pixelRatio: { value: 1 },
    },
  });
  #uploaded?: { surface: Surface; halves: Record<Half, BufferGeometry> };

  /** Null where there is no WebGL. `onChange` is called when the context is lost or comes back. */
  static create(onChange: () => void): WebGlPainter | null {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
    if (!context || context.isContextLost()) return null;
    canvas.addEventListener('webglcontextlost', onChange);
    canvas.addEventListener('webglcontextrestored', onChange);
    return new WebGlPainter(new WebGLRenderer({ canvas, context }));
  }

  private constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
    renderer.setClearColor(0, 0);
    this.#colours.magFilter = LinearFilter;
    this.#colours.needsUpdate = true;
  }

  get isLost(): boolean {
    return this.#renderer.getContext().isContextLost();
  }

  paint(
    surface: Surface,
    half: Half,
    view: Projection,
    pixelRatio: number,
    cutNormal: Vector,
  ): HTMLCanvasElement {
    if (this.#uploaded?.surface !== surface) {
      this.#releaseGeometry();
      this.#uploaded = { surface, halves: halvesOf(surface) };
    }
    const canvas = this.#renderer.domElement;
    const [width, height] = [Math.round(view.width * pixelRatio), Math.round(view.height * pixelRatio)];
    if (canvas.width !== width || canvas.height !== height) this.#renderer.setSize(width, height, false);
    this.#material.uniforms.cutNormal.value.set(...cutNormal);
    this.#material.uniforms.pixelRatio.value = pixelRatio;
    const mesh = new Mesh(this.#uploaded.halves[half], this.#material);
    mesh.frustumCulled = false;
    this.#renderer.render(mesh, view.camera);
    return canvas;
  }

  #releaseGeometry(): void {
    for (const geometry of Object.values(this.#uploaded?.halves ?? {})) geometry.dispose();
  }

  dispose(): void {
    this.#releaseGeometry();
    this.#material.dispose();
    this.#colours.dispose();
    this.#renderer.dispose();
    // Browsers allow only a few contexts at once, and would keep this one until it is collected.
    if (!this.isLost) this.#renderer.forceContextLoss();
  }
}
