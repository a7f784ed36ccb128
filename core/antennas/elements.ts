import { z } from 'zod';
import type { Complex } from '../numerics/complex.ts';
import { SPEED_OF_LIGHT } from '../numerics/constants.ts';
import { toRadians } from '../numerics/scalar.ts';
import { angleParameter, defineKind, type Kind, lengthParameter, schemasOf } from './kinds.ts';
import { patchPattern } from './patch-pattern.ts';
import type { ElementModel } from './radiator.ts';
import { type Vector, Z } from './vectors.ts';
import { wirePattern } from './wires/wire-pattern.ts';

export interface Wire {
  readonly form: 'dipole' | 'folded' | 'rod';
  /** In the element's own frame. */
  readonly axis: Vector;
  readonly lengthM: number;
  /** Absent, the coupling says. */
  readonly thicknessM?: number;
}

/** An element at one frequency. */
export interface Element extends ElementModel {
  /** It has no front, so a curved array does not turn it. */
  readonly isFaceless?: boolean;
  readonly wire?: Wire;
  /** Of a patch, along x and y. */
  readonly plateM?: readonly [width: number, length: number];
  /** At its own port, standing alone. Absent, it is matched. */
  readonly reflection?: Complex;
}

/** An element keeps the size that it has for `designM` when it is looked at in another wavelength. */
type ElementAt = (wavelengthM: number, designM: number) => Element;

/** A field of some size, polarised along y by Ludwig's third definition. */
function alongY(size: number, x: number, y: number, z: number, out: Float64Array): void {
  const isBehind = z < 1e-12 - 1;
  const lean = isBehind ? 0 : y / (1 + z);
  out[0] = -size * x * lean;
  out[2] = size * (1 - y * lean);
  out[4] = -size * y;
  out[1] = out[3] = out[5] = 0;
}

export const ISOTROPIC: Element = {
  field: (x, y, z, out) => alongY(1, x, y, z, out),
  detail: 0,
  efficiency: 1,
  isFaceless: true,
};

const isotropic = defineKind({
  kind: 'isotropic',
  label: 'Isotropic',
  cliName: 'isotropic',
  parameters: {},
  defaults: {},
  model: (): ElementAt => () => ISOTROPIC,
});

/** The field is cosⁿθ in front and nothing behind, so D = 2·(2n + 1). */
const cosine = defineKind({
  kind: 'cosine',
  label: 'Cosine',
  cliName: 'cosine',
  parameters: { exponent: { label: 'Field exponent', dimension: 'number', min: 0, max: 20 } },
  defaults: { exponent: 1 },
  model:
    ({ exponent }): ElementAt =>
    () => ({
      field: (x, y, z, out) => alongY(z < 0 ? 0 : exponent === 1 ? z : z ** exponent, x, y, z, out),
      // A broken power has a corner at the horizon.
      detail: 2 * exponent + (Number.isInteger(2 * exponent) ? 0 : 30),
      efficiency: 1,
    }),
});

/** At 90° the wires of a linear array lie side by side; at 0° they are collinear. */
const dipole = <Name extends string>(
  kind: Name,
  label: string,
  cliName: string,
  wavelengths: number,
  form?: Wire['form'],
) =>
  defineKind({
    kind,
    label,
    cliName,
    parameters: { axisDeg: angleParameter('Wire angle from x', 180) },
    defaults: { axisDeg: 90 },
    model:
      ({ axisDeg }): ElementAt =>
      (wavelengthM, designM) => {
        const axis: Vector = [Math.cos(toRadians(axisDeg)), Math.sin(toRadians(axisDeg)), 0];
        const lengthM = wavelengths * designM;
        return {
          ...wirePattern(axis, (Math.PI * lengthM) / wavelengthM),
          wire: form && { form, axis, lengthM },
        };
      },
  });

/** It stands along +z on an unbounded ground. */
export const rod = defineKind({
  kind: 'rod',
  label: 'Rod over ground',
  cliName: 'rod',
  parameters: { heightM: lengthParameter('Height'), thicknessM: lengthParameter('Thickness') },
  defaults: { heightM: 0.235, thicknessM: 0.01 },
  model:
    ({ heightM, thicknessM }): ElementAt =>
    (wavelengthM) => ({
      ...wirePattern(Z, (2 * Math.PI * heightM) / wavelengthM, true),
      wire: { form: 'rod', axis: Z, lengthM: heightM, thicknessM },
    }),
});

/** Its resonant length lies along y. It has no loss and is matched: a patch that is a design has both. */
const patch = defineKind({
  kind: 'patch',
  label: 'Ideal patch',
  cliName: 'patch',
  parameters: {
    lengthM: lengthParameter('Length'),
    widthM: lengthParameter('Width'),
    heightM: lengthParameter('Substrate height'),
    epsR: { label: 'εr', dimension: 'number', min: 1, max: 100 },
  },
  defaults: { lengthM: 0.3, widthM: 0.385, heightM: 0.014, epsR: 2.55 },
  model:
    (shape): ElementAt =>
    (wavelengthM) => ({
      ...patchPattern(shape, SPEED_OF_LIGHT / wavelengthM),
      plateM: [shape.widthM, shape.lengthM],
    }),
});

const registry = [
  isotropic,
  cosine,
  dipole('hertzian-dipole', 'Hertzian dipole', 'hertzian', 0),
  dipole('half-wave-dipole', 'Half-wave dipole', 'dipole', 0.5, 'dipole'),
  dipole('full-wave-dipole', 'Full-wave dipole', 'full-wave', 1, 'dipole'),
  dipole('folded-dipole', 'Folded dipole', 'folded', 0.5, 'folded'),
  rod,
  patch,
] as const;

export const modelSchema = z.discriminatedUnion('kind', schemasOf(registry));
export type ModelSpec = z.infer<typeof modelSchema>;
export const elementKinds: readonly Kind<ModelSpec, ElementAt>[] = registry;
