import { controlsOf } from '../circuits/controls.ts';
import { faultIn } from '../generators/choices.ts';
import type { Generator } from '../generators/define-generator.ts';
import { isMet, meritFindings } from '../generators/merits.ts';
import { generatorOf, generators } from '../generators/registry.ts';
import { limitFields, limitKeys, type Requirement } from '../generators/shifters/requirement.ts';
import { boundsOf } from '../geometry/plane.ts';
import { centreOf } from '../matching/match-design.ts';
import { isError } from '../problems/finding.ts';
import { InputError, orFault } from '../problems/input-error.ts';
import { formatFixed, formatQuantity } from '../units/format.ts';
import { formatSides } from '../units/lengths.ts';
import { build } from './builds.ts';
import { briefOf, generate, type Order } from './generated.ts';
import type { Project } from './project.ts';

export const POWER_NOTE =
  'Power is not judged: every model is linear. 100 mW is 3.2 V peak on 50 Ω. That is far below what plain lines and air lines carry, but a diode, a variable L or C or a tunable material may distort or detune at it, and more so in a resonator. See its maker’s data.';

export const aspects = ['range', 'loss', 'ripple', 'match', 'width'] as const;

export interface BuiltShifter {
  readonly rangeDeg: number;
  readonly lossDb: number;
  readonly rippleDb: number;
  readonly matchDb: number;
  /** Of the board and all that stands out from it, the longer side first. An ideal circuit has none. */
  readonly sizeM?: readonly [length: number, width: number];
  /** How many elements it feeds. They share its width. */
  readonly outputs: number;
  /** Such as "Plunger, 0 mm to 29.2 mm" or "State, 16 steps". */
  readonly control: string;
  readonly meets: Readonly<Record<(typeof aspects)[number], boolean>>;
  /** It meets all of those, and has no faults. */
  readonly meetsAll: boolean;
  /** Design rules that it breaks, and limits of its own kind that it misses. */
  readonly faults: readonly string[];
  /** What its figures assume. */
  readonly warnings: readonly string[];
}

/** A shifter's figures, or why it cannot be built. */
export type ShifterRow = BuiltShifter | { readonly fault: string };

export const shifterKinds: readonly Generator[] = generators.filter(
  ({ group }) => group === 'Phase shifters',
);

const SHARED_MERITS = ['rangeDeg', 'lossDb', 'rippleDb', 'matchDb'];

/** What generates a kind for a requirement. Its other choices are as they start. */
export function shifterOrder(kind: string, substrateId: string, requirement: Requirement): Order {
  const { band } = requirement;
  const asked = limitKeys.filter((key) => key in generatorOf(kind).options);
  const choices = Object.fromEntries(asked.map((key) => [key, requirement[key]]));
  return { kind, substrateId, band, frequencyHz: centreOf(band), choices };
}

/** @throws InputError, with the reason, where it cannot be built */
function judged(start: Project, order: Order, requirement: Requirement): BuiltShifter {
  const { project, design } = generate(start, order);
  const { netlist, layout, findings, verdict } = build(project, design);
  const [range, loss, ripple, match] = SHARED_MERITS.map((key) => {
    const merit = verdict?.merits.find((each) => each.key === key);
    if (!merit) throw new RangeError(`${order.kind} has no merit ${key}`);
    return merit;
  });
  const { outline, bodies, top } = layout.artwork;
  const box = boundsOf([...outline, ...bodies.flatMap(({ polygon }) => polygon)]);
  const [widthM, lengthM] = [box.right - box.left, box.top - box.bottom].sort((a, b) => a - b);
  const outputs = netlist.ports.length - 1;
  const [{ label, dimension, low, high, step }] = controlsOf(netlist, briefOf(project, design).site.board);
  const span = [low, high].map((end) => formatQuantity(end, dimension, 3)).join(' to ');
  const meets = {
    // A stepped shifter's own limit allows for its phase error.
    range: 'rangeDeg' in design.generator.choices ? isMet(range) : range.value >= requirement.rangeDeg,
    loss: loss.value <= requirement.mostLossDb,
    ripple: ripple.value <= requirement.mostRippleDb,
    match: match.value <= -requirement.returnLossDb,
    width: top.length > 0 && widthM <= outputs * requirement.mostWidthM,
  };
  const shown = meritFindings([range, loss, ripple, match]).map(({ message }) => message);
  const faults = findings.filter((each) => isError(each) && !shown.includes(each.message));
  return {
    rangeDeg: range.value,
    lossDb: loss.value,
    rippleDb: ripple.value,
    matchDb: match.value,
    ...(top.length > 0 && { sizeM: [lengthM, widthM] }),
    outputs,
    control: `${label}, ${step ? `${Math.round((high - low) / step) + 1} steps` : span}`,
    meets,
    meetsAll: faults.length === 0 && Object.values(meets).every(Boolean),
    faults: [...new Set(faults.map(({ message }) => message))],
    warnings: findings.filter((each) => !isError(each)).map(({ message }) => message),
  };
}

/**
 * Generates one kind of phase shifter for a requirement, and judges it by that.
 * @throws InputError where a limit is out of range
 */
export function shifterRow(
  project: Project,
  kind: string,
  substrateId: string,
  requirement: Requirement,
): ShifterRow {
  for (const key of limitKeys) {
    const fault = faultIn(limitFields[key], requirement[key]);
    if (fault) throw new InputError(`${limitFields[key].label} ${fault}`);
  }
  return orFault(() => judged(project, shifterOrder(kind, substrateId, requirement), requirement));
}

/** The figure by which each aspect is judged. */
export function aspectTexts(row: BuiltShifter): Record<(typeof aspects)[number], string> {
  const [loss, ripple, match] = [row.lossDb, row.rippleDb, row.matchDb].map(
    (level) => `${formatFixed(level, 1)} dB`,
  );
  const width = row.sizeM ? formatSides(row.sizeM, 0) : 'ideal';
  return { range: `${formatFixed(row.rangeDeg, 0)}°`, loss, ripple, match, width };
}

export const ASPECT_HEADINGS = ['Range', 'Loss', 'Ripple', 'Match', 'Size'];
