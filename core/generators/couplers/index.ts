import { branchLine } from './branch-line.ts';
import { circulator } from './circulator.ts';
import { coupledLineCoupler } from './coupled-line.ts';
import { crossover } from './crossover.ts';
import { ratRace } from './rat-race.ts';

export const couplerGenerators = [branchLine, ratRace, crossover, circulator, coupledLineCoupler];
