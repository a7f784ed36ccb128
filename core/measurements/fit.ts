import { responseOf } from '../matching/chain.ts';
import type { Network } from '../networks/network.ts';
import { least } from '../numerics/least.ts';
import { leastSquares, type Residuals, standardErrors } from '../numerics/least-squares.ts';
import { dot } from '../numerics/lists.ts';
import type { BuiltModel } from './built-board.ts';
import { asDrawn, builtModel } from './built-board.ts';
import { likelyDelays, neighbouringDelays } from './delays.ts';
import { type Estimate, fitWarnings, MOST_UNEXPLAINED } from './fit-warnings.ts';
import type { Extension } from './measurement.ts';
import { errorOf, type Misfit, misfitOn, sizesOf } from './misfit.ts';
import { type Overlay, pointsOf } from './overlay.ts';
import { type Explanation, explanationOf, type Parameter, parametersOf } from './parameters.ts';

export interface BoardFit extends Explanation {
  /** Of all that was varied but the device. */
  readonly estimates: readonly Estimate[];
  /** The RMS complex difference from the measurement, with a gain's taken as a share of it. */
  readonly residual: { readonly before: number; readonly after: number; readonly noise: number };
  readonly explains: boolean;
  readonly warnings: readonly string[];
}

const POINTS = 61;
const STARTS = 3;
/** Of each real and imaginary part, until the residual is known. */
const FIRST_ERROR = 0.01;
/** A neighbouring wrap of the delays is worth a fit of its own if it adds less than this to the RMS misfit. */
const NEAR_WRAP = 0.1;
const MOST_HOPS = 6;
/** Another wrap is a rival if its χ² is within this of the best. */
const RIVAL = 4;

/** A point of the search. Each parameter has a position from 0 to 1 between its bounds. */
interface Trial {
  readonly parameters: readonly Parameter[];
  readonly x: readonly number[];
}

const valuesAt = ({ parameters, x }: Trial): number[] =>
  parameters.map(({ low, high }, index) => low + (high - low) * x[index]);

/** With the delays at these, and all else as in another trial or as expected. */
function trialAt(overlay: Overlay, delays: readonly Extension[], like?: Trial): Trial {
  const parameters = parametersOf(overlay, delays);
  const x = parameters.map(({ unknown, start, low, high }, index) =>
    like && unknown !== 'delay' ? like.x[index] : (start - low) / (high - low),
  );
  return { parameters, x };
}

/** In standard deviations: each parameter from what is expected, then the misfit. */
function residualsOf(trial: Trial, misfit: Misfit, error: number): number[] {
  const residuals = valuesAt(trial).map(
    (value, index) => (value - trial.parameters[index].expected) / trial.parameters[index].spread,
  );
  for (const trace of misfit) for (const { re, im } of trace) residuals.push(re / error, im / error);
  return residuals;
}

/** One measurement, and the means to compare trials with it. */
interface Problem {
  readonly overlay: Overlay;
  readonly raw: Network;
  readonly model: BuiltModel;
  misfitAt(trial: Trial): Misfit;
}

/** Where the search ended. */
interface Found {
  readonly best: Trial;
  /** One for each wrap of the delays that was fitted. */
  readonly trials: readonly Trial[];
  /** The standard deviation of each real and imaginary part, as the best one's misfit shows it. */
  readonly error: number;
}

const explain = (overlay: Overlay, trial: Trial): Explanation =>
  explanationOf(overlay, trial.parameters, valuesAt(trial));

function chiSquared({ misfitAt }: Problem, trial: Trial, error: number): number {
  const residuals = residualsOf(trial, misfitAt(trial), error);
  return dot(residuals, residuals);
}

const residualsNear =
  ({ misfitAt }: Problem, { parameters }: Trial, error: number): Residuals =>
  (x) =>
    residualsOf({ parameters, x }, misfitAt({ parameters, x }), error);

function descend(problem: Problem, from: Trial, error: number, iterations: number): Trial {
  const { x } = leastSquares(residualsNear(problem, from, error), from.x, {
    iterations,
    tolerance: 1e-5,
    damping: 1e-5,
  });
  return { ...from, x };
}

/** Whether a trial's delays are on the same wrap as these. */
const isAt = (overlay: Overlay, trial: Trial, delays: readonly Extension[]): boolean =>
  explain(overlay, trial).extensions.every(
    ({ delayS }, port) => Math.abs(delayS - delays[port].delayS) * overlay.site.frequencyHz < 0.15,
  );

/** Starts on the other wraps of the delays that come near to a trial's misfit. */
function nearWraps({ overlay, raw, model, misfitAt }: Problem, best: Trial): Trial[] {
  const { asBuilt, extensions } = explain(overlay, best);
  const worthwhile = Math.hypot(sizesOf(misfitAt(best)).total, NEAR_WRAP);
  return [
    ...likelyDelays(raw, responseOf(model(asBuilt)), overlay, 1),
    ...neighbouringDelays(overlay, extensions),
  ]
    .filter((delays) => !isAt(overlay, best, delays))
    .map((delays) => trialAt(overlay, delays, best))
    .filter((start) => sizesOf(misfitAt(start)).total < worthwhile);
}

function search(problem: Problem, report: (share: number) => void): Found {
  const { overlay, raw, model, misfitAt } = problem;
  const isDelayFree = !overlay.held.includes('delay');
  const starts = isDelayFree
    ? likelyDelays(raw, responseOf(model(asDrawn(overlay))), overlay, STARTS)
    : [overlay.extensions];
  const trials = starts.map((delays, index) => {
    report(index / (STARTS + 2));
    return descend(problem, trialAt(overlay, delays), FIRST_ERROR, 6);
  });
  const bestAt = (error: number): Trial => least(trials, (trial) => chiSquared(problem, trial, error));
  let [best, error] = [bestAt(FIRST_ERROR), FIRST_ERROR];
  // The delays that suit the drawn board may be some wraps away from those of the real one.
  for (let hop = 0; hop <= MOST_HOPS; hop++) {
    report((STARTS + 1 + hop / MOST_HOPS) / (STARTS + 2));
    const index = trials.indexOf(best);
    for (let round = 0; round < 3; round++) {
      error = errorOf(misfitAt(best));
      best = descend(problem, best, error, 10);
    }
    trials[index] = best;
    if (!isDelayFree || hop === MOST_HOPS) break;
    for (const start of nearWraps(problem, best)) trials.push(descend(problem, start, error, 6));
    const next = bestAt(error);
    if (isAt(overlay, next, explain(overlay, best).extensions)) break;
    best = next;
  }
  return { best, trials, error };
}

/** The most probable board, by complex least squares with the tolerances as Gaussian priors. */
export function fitBoard(overlay: Overlay, report: (share: number) => void = () => {}): BoardFit {
  const raw = pointsOf(overlay.raw, POINTS);
  const model = builtModel(overlay, raw.frequencyHz);
  const misfitOf = misfitOn(overlay, raw, model);
  const problem: Problem = { overlay, raw, model, misfitAt: (trial) => misfitOf(explain(overlay, trial)) };
  const { best, trials, error } = search(problem, report);

  const found = explain(overlay, best);
  const errors = standardErrors(residualsNear(problem, best, error), best.x);
  const all = valuesAt(best).map((value, index): Estimate => {
    const { low, high, start: _start, ...parameter } = best.parameters[index];
    return { ...parameter, value, uncertainty: errors[index] * (high - low) };
  });
  const rivalBelow = chiSquared(problem, best, error) + RIVAL;
  const rival = trials.find(
    (trial) => !isAt(overlay, trial, found.extensions) && chiSquared(problem, trial, error) < rivalBelow,
  );
  const { total, noise, smooth } = sizesOf(misfitOf(found));
  const drawn = { asBuilt: asDrawn(overlay), extensions: overlay.extensions };
  return {
    ...found,
    estimates: all.filter(({ unknown }) => unknown !== 'device'),
    residual: { before: sizesOf(misfitOf(drawn)).total, after: total, noise },
    explains: smooth <= MOST_UNEXPLAINED,
    warnings: fitWarnings(all, smooth, rival && explain(overlay, rival).extensions),
  };
}

/** The delays that lay the measurement best over the board as it was drawn. The losses stay. */
export function automaticExtensions(overlay: Overlay): readonly Extension[] {
  return fitBoard({ ...overlay, held: ['epsR', 'height', 'etch', 'tanDelta', 'loss', 'device'] }).extensions;
}
