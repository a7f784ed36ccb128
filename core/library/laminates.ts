import { z } from 'zod';
import data from '../../assets/laminates.json' with { type: 'json' };
import { type Substrate, stackUpSchema, substrateSchema } from '../lines/substrate.ts';
import { InputError, messageOf } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { parseNumber } from '../text/numbers.ts';
import { formatQuantity } from '../units/format.ts';
import { parseQuantity } from '../units/quantity.ts';

const heightSchema = stackUpSchema.shape.heightM;

const laminateSchema = substrateSchema
  .omit({ id: true, kind: true, heightM: true, coverM: true, calculator: true })
  .extend({
    /** Other names that people give it. */
    aliases: z.array(z.string()),
    /** The usual thicknesses, ascending. */
    heightsM: z.array(heightSchema).min(1),
    defaultHeightM: heightSchema,
    /** A warning for whoever asks for it by name. */
    caution: z.string().optional(),
  });

/** A material, which becomes a substrate once its thickness is chosen. */
export type Laminate = z.infer<typeof laminateSchema>;

export type LibrarySubstrate = Omit<Substrate, 'id'>;

export interface FoundSubstrate {
  readonly substrate: LibrarySubstrate;
  readonly warnings: string[];
}

export const laminates: readonly Laminate[] = z.array(laminateSchema).parse(data);

const millimetres = (heightM: number): string => formatQuantity(heightM, 'length');

export function substrateFrom(laminate: Laminate, heightM: number): LibrarySubstrate {
  const { epsR, tanDelta, copperM, resistivityOhmM, roughnessM, epsRTolerance, source, referenceHz } =
    laminate;
  const name = `${laminate.name} ${millimetres(heightM)}`;
  return {
    name,
    kind: 'microstrip',
    epsR,
    tanDelta,
    ...(referenceHz && { referenceHz }),
    heightM,
    copperM,
    resistivityOhmM,
    roughnessM,
    epsRTolerance,
    source,
  };
}

/** Case and punctuation go, but for decimal marks: 1.6 is not 16. */
function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<!\d)\.|\.(?!\d)|[^\p{L}\d.]/gu, '');
}

const laminateByKey = new Map(
  laminates.flatMap((laminate) =>
    [laminate.name, ...laminate.aliases].map((name) => [keyOf(name), laminate] as const),
  ),
);

/** No name with its thickness is longer. */
const LONGEST_NAME = 80;

/** The longest start of the text that names a laminate, and what follows it. */
function splitName(text: string): { laminate: Laminate; thickness: string } | undefined {
  const typed = text.replace(/^\s*(rogers|taconic|agc)/i, '');
  for (let end = Math.min(typed.length, LONGEST_NAME); end > 0; end--) {
    const laminate = laminateByKey.get(keyOf(typed.slice(0, end)));
    // The name ends with its own last letter or digit, so that the point of ".8mm" stays with the number.
    if (!laminate || !/[\p{L}\d]/u.test(typed[end - 1])) continue;
    // TLX-80 is not TLX-8.
    if (/^\d[\d.]/.test(typed.slice(end - 1))) continue;
    const thickness = typed.slice(end).replace(/^[^\p{L}\d.]+|[\s)\]]+$/gu, '');
    if (/^([\d.]|$)/.test(thickness)) return { laminate, thickness };
  }
  return undefined;
}

/** A larger bare number is more likely to be in mils, or a grade, than in millimetres. */
const LARGEST_BARE_MM = 4;
/** The list is rounded to micrometres, so 31 mil is its 0.787 mm. */
const LIST_ROUNDING_M = 0.6e-6;

function parseHeight(text: string, laminate: Laminate): number {
  let heightM: number;
  try {
    const bareUnit = (parseNumber(text) ?? 0) > LARGEST_BARE_MM ? undefined : 1e-3;
    heightM = parseQuantity(text, 'length', { bareUnit });
  } catch (error) {
    throw new InputError(`the thickness of ${laminate.name}: ${messageOf(error)}`);
  }
  if (!heightSchema.safeParse(heightM).success) {
    throw new InputError(`${quoted(text)} cannot be the thickness of ${laminate.name}`);
  }
  return laminate.heightsM.find((usual) => Math.abs(usual - heightM) < LIST_ROUNDING_M) ?? heightM;
}

/**
 * The substrate that a name such as "TLX-8 0.508mm", "tlx8:20mil" or "FR4" stands for.
 * @param extra the user's own substrates, whose names come first
 * @param heightM overrules the thickness of a library laminate
 * @throws InputError that lists the names
 */
export function findSubstrate(
  text: string,
  extra: readonly LibrarySubstrate[] = [],
  heightM?: number,
): FoundSubstrate {
  const own =
    extra.find(({ name }) => name === text) ?? extra.find(({ name }) => keyOf(name) === keyOf(text));
  if (own) return { substrate: own, warnings: [] };

  const named = splitName(text);
  if (!named) {
    const names = [...laminates, ...extra].map(({ name }) => name).join(', ');
    throw new InputError(
      `there is no substrate ${quoted(text)}; the library has ${names}. A thickness may follow, as in “TLX-8 0.508mm”`,
    );
  }
  const { laminate, thickness } = named;
  const chosen = heightM ?? (thickness === '' ? undefined : parseHeight(thickness, laminate));
  const usual = `It usually comes in ${laminate.heightsM.map(millimetres).join(', ')}.`;
  const warnings = laminate.caution ? [laminate.caution] : [];
  if (chosen === undefined) {
    warnings.push(
      `No thickness is given for ${laminate.name}, so it is taken as ${millimetres(laminate.defaultHeightM)}. ${usual}`,
    );
  } else if (!laminate.heightsM.some((height) => Math.abs(chosen / height - 1) < 0.01)) {
    warnings.push(`${millimetres(chosen)} is not a usual thickness of ${laminate.name}. ${usual}`);
  }
  return { substrate: substrateFrom(laminate, chosen ?? laminate.defaultHeightM), warnings };
}
