import type { ArraySpec } from '../core/antennas/array-spec.ts';
import { isMatch } from '../core/canvas/circuit-design.ts';
import type { MatchDesign } from '../core/matching/match-design.ts';
import { InputError } from '../core/problems/input-error.ts';
import { arrayFor } from '../core/project/array-designs.ts';
import { companionOf } from '../core/project/generated.ts';
import { itemCalled } from '../core/project/names.ts';
import type { Project } from '../core/project/project.ts';

/** The item that `--design` or `--array` names, or the only one there is. */
export function chooseByName<Item extends { id: string; name: string }>(
  items: readonly Item[],
  wanted: string | undefined,
  noun: string,
  flag = noun,
): Item {
  if (items.length === 0) throw new InputError(`the project has no ${noun}`);
  const names = items.map(({ name }) => `“${name}”`).join(', ');
  if (wanted === undefined) {
    if (items.length === 1) return items[0];
    throw new InputError(`the project has ${items.length} ${noun}s; choose one with --${noun}: ${names}`);
  }
  const found = itemCalled(items, wanted);
  if (!found) throw new InputError(`--${flag}: the project has no ${noun} “${wanted}”; it has ${names}`);
  return found;
}

/** For a command that works on matches alone. */
export function chooseMatch({ designs }: Project, wanted: string | undefined): MatchDesign {
  const matches = designs.filter(isMatch);
  const design = chooseByName(
    wanted === undefined && matches.length > 0 ? matches : designs,
    wanted,
    'design',
  );
  if (!isMatch(design)) throw new InputError(`this command is for a match, and ${design.name} is a circuit`);
  return design;
}

/** One of a project's arrays, or the array for a design: the one that is named, or its only one where it has no array. */
export function chooseArray(
  project: Project,
  { array, design }: { array?: string; design?: string },
): ArraySpec {
  if (array !== undefined && design !== undefined) throw new InputError('give one of --array and --design');
  const fronts = project.designs.map((each) => companionOf(project, each));
  const feeds = project.designs.filter(
    (each) => design !== undefined || !fronts.some((front) => front === each),
  );
  if (design === undefined && (array !== undefined || project.arrays.length > 0 || feeds.length === 0))
    return chooseByName(project.arrays, array, 'array');
  return arrayFor(project, chooseByName(feeds, design, 'design'));
}
