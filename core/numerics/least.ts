/** The first of the candidates with the lowest cost. There must be at least one. */
export function least<Candidate>(
  candidates: readonly Candidate[],
  costOf: (candidate: Candidate) => number,
): Candidate {
  const costs = candidates.map(costOf);
  return candidates[costs.reduce((best, cost, index) => (cost < costs[best] ? index : best), 0)];
}

/** Whether `a` is the higher at the first place where they differ. */
export function outranks(a: readonly (number | boolean)[], b: readonly (number | boolean)[]): boolean {
  const place = a.findIndex((value, index) => value !== b[index]);
  return place >= 0 && a[place] > b[place];
}
