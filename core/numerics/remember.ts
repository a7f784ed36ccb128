/**
 * A pure function that keeps its last `most` answers, and up to as many before those. `keyOf` is for arguments that do
 * not compare by identity.
 */
export function remember<Argument, Value>(
  compute: (argument: Argument) => Value,
  keyOf: (argument: Argument) => unknown = (argument) => argument,
  most = 128,
): (argument: Argument) => Value {
  // Answers that are asked for again outlast a change of generation.
  let [known, older] = [new Map<unknown, Value>(), new Map<unknown, Value>()];
  return (argument) => {
    const key = keyOf(argument);
    let value = known.get(key);
    if (value === undefined) {
      value = older.get(key) ?? compute(argument);
      if (known.size >= most) [known, older] = [new Map(), known];
      known.set(key, value);
    }
    return value;
  };
}

/** A pure function of an immutable object. Its answer goes when the object does. */
export function rememberFor<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const known = new WeakMap<Owner, Value>();
  return (owner) => {
    let value = known.get(owner);
    if (value === undefined) {
      value = compute(owner);
      known.set(owner, value);
    }
    return value;
  };
}

/** The same for a function of such an object and of something else. */
export function rememberOn<Owner extends object, Argument, Value>(
  compute: (owner: Owner, argument: Argument) => Value,
): (owner: Owner, argument: Argument) => Value {
  const ofOwner = rememberFor((owner: Owner) => remember((argument: Argument) => compute(owner, argument)));
  return (owner, argument) => ofOwner(owner)(argument);
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** Of the numbers in a list, as a small integer. */
function hashOf(list: readonly unknown[]): number {
  let hash = list.length;
  for (const item of list) {
    if (typeof item !== 'number') continue;
    double[0] = item;
    hash = Math.imul(hash ^ halves[0], 0x9e3779b1) ^ halves[1];
  }
  return hash >> 2;
}

/** `remember` where it is asked too often to spell out a key. Two arguments are alike if their `traitsOf` are identical. */
export function rememberByTraits<Argument, Value>(
  compute: (argument: Argument) => Value,
  traitsOf: (argument: Argument) => readonly unknown[],
  most?: number,
): (argument: Argument) => Value {
  const alikeOf = remember(
    (_hash: number): { traits: readonly unknown[]; value: Value }[] => [],
    undefined,
    most,
  );
  return (argument) => {
    const traits = traitsOf(argument);
    const alike = alikeOf(hashOf(traits));
    for (const known of alike) if (areSame(known.traits, traits)) return known.value;
    const value = compute(argument);
    alike.push({ traits, value });
    return value;
  };
}

export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** A pure function of a list that keeps its last answer, for as long as it is given the same items. */
export function rememberLast<List extends readonly unknown[], Value>(
  compute: (list: List) => Value,
): (list: List) => Value {
  let last: { list: List; value: Value } | undefined;
  return (list) => {
    if (!last || !areSame(last.list, list)) last = { list, value: compute(list) };
    return last.value;
  };
}
