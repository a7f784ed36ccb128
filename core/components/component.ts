import { z } from 'zod';
import { type Network, systemReference } from '../networks/network.ts';
import { renormalise } from '../networks/renormalise.ts';
import { remember, rememberFor } from '../numerics/remember.ts';
import { InputError } from '../problems/input-error.ts';
import { pinSchema, varactorSchema } from './diode.ts';
import { packageNames, packageSizesSchema, TWO_COLUMN } from './packages.ts';
import { pinMapFault, pinRoles } from './pins.ts';
import { restoreNetwork, type StoredNetwork, storedNetworkSchema } from './stored-network.ts';
import { typedLoadNetwork, typedLoadSchema } from './typed-load.ts';

export const categories = [
  'amplifier',
  'load',
  'passive',
  'filter',
  'mixer',
  'switch',
  'varactor',
  'PIN diode',
] as const;

/** Data-sheet figures in one state of a part. A figure that is left out is unknown, not ideal. */
const stateSchema = z.strictObject({
  name: z.string(),
  gainDb: z.number().optional(),
  noiseFigureDb: z.number().optional(),
  inputP1dbDbm: z.number().optional(),
  iip3Dbm: z.number().optional(),
  /** Only a later state has these two: the first state's are the part's own. */
  source: z.string().optional(),
  network: storedNetworkSchema.optional(),
});

/** A mixer's gain against its drive. Each row is the RF in hertz, the LO's level in dBm, and the gain in dB. */
export const loDriveSchema = z
  .array(z.tuple([z.number().positive(), z.number(), z.number()]))
  .min(1)
  .max(1000);

const shape = {
  name: z.string(),
  category: z.enum(categories),
  description: z.string(),
  /** Where the data came from. */
  source: z.string(),
  package: z.enum([...packageNames, TWO_COLUMN]).optional(),
  /** Of a two-column package. */
  packageSizes: packageSizesSchema.optional(),
  /** Pin 1 first. Absent until someone has read it from a data sheet. */
  pins: z.array(z.enum(pinRoles)).optional(),
  /** Whether the data holds the ground vias of the maker's fixture; if so, the board's are not added. Absent if unknown. */
  groundViasInData: z.boolean().optional(),
  states: z.array(stateSchema).optional(),
  loDrive: loDriveSchema.optional(),
  varactor: varactorSchema.optional(),
  pin: pinSchema.optional(),
  network: storedNetworkSchema.optional(),
  /** In place of `network`. */
  impedance: typedLoadSchema.optional(),
  /** A one-port that sits at the end of the copper, not behind a connector. */
  onBoard: z.boolean().optional(),
};

const unchecked = z.strictObject(shape);

function checkPins(
  { package: name, packageSizes, pins }: z.infer<typeof unchecked>,
  context: z.RefinementCtx,
): void {
  if (name === TWO_COLUMN && !packageSizes)
    context.addIssue({
      code: 'custom',
      path: ['packageSizes'],
      message: 'a two-column package needs its sizes',
    });
  const message = pins && pinMapFault(name, pins, packageSizes);
  if (message) context.addIssue({ code: 'custom', path: ['pins'], message });
}

function checkStates({ network, states = [] }: z.infer<typeof unchecked>, context: z.RefinementCtx): void {
  const ports = (network ?? states.find((state) => state.network)?.network)?.referenceOhm.length;
  for (const [index, state] of states.entries()) {
    if (!state.network || (index > 0 && state.network.referenceOhm.length === ports)) continue;
    const message =
      index === 0
        ? "the first state's data belongs in the part's own network"
        : 'every state must have the same count of ports';
    context.addIssue({ code: 'custom', path: ['states', index, 'network'], message });
  }
}

/** A component in a library, which gets an id when it joins a project. */
export const libraryPartSchema = unchecked.superRefine(checkPins).superRefine(checkStates);
export const componentSchema = z
  .strictObject({
    id: z.string().min(1),
    ...shape,
    /** It stands for the input of this design, whose simulation takes the place of `network`. */
    designId: z.string().optional(),
  })
  .superRefine(checkPins)
  .superRefine(checkStates);

export type LibraryPart = z.infer<typeof libraryPartSchema>;
export type Component = z.infer<typeof componentSchema>;

export function portCount({ network, impedance }: LibraryPart): number {
  return network?.referenceOhm.length ?? (impedance ? 1 : 0);
}

const sampled = remember(typedLoadNetwork);
const restored = rememberFor((network: StoredNetwork) =>
  renormalise(restoreNetwork(network), systemReference(network.referenceOhm.length)),
);

/**
 * A component's S-parameters at its own frequencies, referred to the system impedance.
 * @throws InputError where it has none
 */
export function networkOf({ name, network, impedance }: LibraryPart): Network {
  if (!network) {
    if (impedance) return sampled(impedance);
    throw new InputError(
      `${name} has no S-parameters. Import its maker's Touchstone file, or its data sheet's table, first.`,
    );
  }
  return restored(network);
}
