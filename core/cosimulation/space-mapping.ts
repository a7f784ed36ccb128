import type { Network } from '../networks/network.ts';
import { outranks } from '../numerics/least.ts';
import type { DesignField } from './design-field.ts';

/** A design, and how it does or is expected to. */
export interface Proposal<Design> {
  readonly design: Design;
  /** It grows about as the worst miss does. */
  readonly cost: number;
  /** Whether each thing holds that counts for more than the rest of the spec, such as stability. */
  readonly holds: readonly boolean[];
}

/** A design whose copper has been solved. */
export interface Trial<Design> extends Proposal<Design> {
  readonly response: Network;
  readonly meetsSpec: boolean;
  /** It is so well within its goal that another solve would be wasted. */
  readonly isSettled: boolean;
  /**
   * The best design near this one, on the etching grid, by the circuit model as this solve corrects it.
   * @param stiffness 1 for an ordinary step, and more for a shorter one
   */
  propose(stiffness: number): Proposal<Design>;
}

/** What correction needs to know of one design. */
export interface Subject<Design> {
  readonly start: Design;
  readonly frequencyHz: Float64Array;
  /** @returns nothing for a design that breaks a rule which the start keeps */
  fieldOf(design: Design): DesignField | undefined;
  judge(design: Design, field: DesignField, copper: Network): Trial<Design>;
}

/** A trial with its solved copper, and what that leaves out. */
type Tried<Design> = Trial<Design> & { readonly copper: Network; readonly warnings: readonly string[] };

/** The solve of the design as it came is one of them. */
export const MOST_SOLVES = 7;
/** A step must promise to leave less than this share of the best cost. */
const WORTHWHILE = 0.93;
const [STIFFER, STIFFEST] = [3, 50];

const standingOf = ({ holds, meetsSpec, cost }: Trial<unknown>): (number | boolean)[] => [
  ...holds,
  meetsSpec,
  -cost,
];

/**
 * Space mapping: solve, correct the circuit model so that it agrees there, tune that, and solve again. A step that
 * fails, or breaks a rule, is tried again shorter.
 * @returns the first design and the best, which were both solved
 */
export async function mapSpace<Design>(
  subject: Subject<Design>,
  solve: (field: DesignField) => Promise<Network>,
  onTrial: (best: Trial<Design>) => void,
): Promise<{ first: Tried<Design>; best: Tried<Design> }> {
  const tried = new Set<string>();
  const attempt = async (design: Design): Promise<Tried<Design> | undefined> => {
    const key = JSON.stringify(design);
    const field = tried.has(key) ? undefined : subject.fieldOf(design);
    if (!field) return undefined;
    tried.add(key);
    const copper = await solve(field);
    return { ...subject.judge(design, field, copper), copper, warnings: field.warnings };
  };
  const first = await attempt(subject.start);
  if (!first) throw new RangeError('a design is worse than itself');
  onTrial(first);

  let [best, base, stiffness] = [first, first, 1];
  while (!best.isSettled && tried.size < MOST_SOLVES && stiffness < STIFFEST) {
    const { design, cost, holds } = base.propose(stiffness);
    const enough = best.cost * (best.meetsSpec ? WORTHWHILE : Math.sqrt(WORTHWHILE));
    if (!outranks([...holds, -cost], [...best.holds, -enough])) {
      if (base === best) break;
      base = best;
      continue;
    }
    const latest = await attempt(design);
    const isBetter = latest !== undefined && outranks(standingOf(latest), standingOf(best));
    if (!isBetter) stiffness *= STIFFER;
    if (!latest) continue;
    if (isBetter && best.cost - latest.cost > 0.7 * (best.cost - cost)) stiffness /= 2;
    if (isBetter) best = latest;
    // Even a worse design tells more of its own surroundings than the best one does.
    base = latest;
    onTrial(best);
  }
  return { first, best };
}
