import { expose } from 'comlink';
import type { PatternGrid } from '../../core/antennas/pattern-grid.ts';
import { gainPattern } from '../../core/antennas/solved-pattern.ts';
import type { Design } from '../../core/canvas/circuit-design.ts';
import { currentLevels } from '../../core/field/current-levels.ts';
import { fieldJobRunner } from '../../core/field/jobs.ts';
import { planField } from '../../core/field/plan.ts';
import { driveField } from '../../core/field/solve.ts';
import { interpolate } from '../../core/networks/interpolate.ts';
import type { Network } from '../../core/networks/network.ts';
import { powerDb } from '../../core/numerics/scalar.ts';
import { fieldSetup } from '../../core/project/field-view.ts';
import type { Project } from '../../core/project/project.ts';
import { machine } from './field-machine.ts';

/** One of a design's ports is sent a wave, and the others are matched. */
export interface Drive {
  readonly port: number;
  readonly frequencyHz: number;
  readonly farField: boolean;
}

export interface Driven {
  /** For each cell of the mesh, the peak surface current in A/m with 1 mW sent. */
  readonly levels: Float64Array;
  readonly radiation?: {
    readonly pattern: PatternGrid;
    readonly efficiency: number;
    readonly directivityDbi: number;
  };
}

/** It keeps what all frequencies of one mesh share. */
const pool = [fieldJobRunner()];

const radiationOf = (pattern: PatternGrid, efficiency: number): Driven['radiation'] => ({
  pattern,
  efficiency,
  directivityDbi: pattern.peakDbi - powerDb(efficiency),
});

async function driveDesign(project: Project, design: Design, copper: Network, drive: Drive): Promise<Driven> {
  const { field, frequencyHz } = fieldSetup(project, design);
  const there = interpolate(copper, Float64Array.of(drive.frequencyHz)).network;
  const { currentDensity, farField } = await driveField(
    planField(field.problem, frequencyHz, machine),
    { ...drive, waves: field.wavesFor(there, 0, drive.port) },
    { pool },
  );
  return {
    levels: currentLevels(currentDensity, 1e-3),
    radiation: farField && radiationOf(gainPattern(farField), farField.efficiency),
  };
}

export type DriveDesign = typeof driveDesign;

expose(driveDesign);
