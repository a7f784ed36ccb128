// What passes between the models of elements, their coupling, and the far field.

/** How one element radiates at one frequency. It stands at the origin and faces +z. */
export interface ElementModel {
  /** Writes the far field toward a unit vector: x, y and z, each as a real and an imaginary part. */
  field(x: number, y: number, z: number, out: Float64Array): void;
  /** How finely the pattern varies: the highest spherical harmonic of its power that matters. */
  readonly detail: number;
  /** Absent, the field is scaled so that its power is the gain. */
  readonly efficiency?: number;
}

/** Copies of one element, all turned the same way. */
export interface Sources {
  readonly element: ElementModel;
  /** x, y and z of each, in metres. */
  readonly positions: Float64Array;
  /** Real and imaginary part for each. */
  readonly weights: Float64Array;
}

/** N elements that feel each other, at one frequency. Matrices are N × N, as in `numerics/complex-matrix.ts`. */
export interface Coupled {
  /** Scattering at the elements' ports. */
  readonly s: Float64Array;
  /** From the waves sent to the ports to how strongly each element then radiates, but for a common factor. */
  readonly modes: Float64Array;
  /** The currents that those waves set up. Absent, each element keeps its own pattern, weighted by `modes`. */
  radiate?(waves: Float64Array): Sources[];
}
