// An LC ladder as chips, tracks and vias. Each arm has a track, whose length makes up for what standard values lack.
import type { PortRef } from '../../canvas/circuit-design.ts';
import type { Series } from '../../components/preferred-values.ts';
import { entry } from '../../networks/network.ts';
import { impedanceOf } from '../../networks/reflection.ts';
import { createSweep } from '../../parts/board.ts';
import {
  type CapacitorParams,
  capacitanceFor,
  capacitorElement,
  chipCapacitor,
} from '../../parts/capacitor.ts';
import type { Site } from '../../parts/define-element.ts';
import { chipInductor, type InductorParams, inductanceFor } from '../../parts/inductor.ts';
import { DRAWING_GRID, etchableWidth, onGrid } from '../../parts/line.ts';
import { stripOn } from '../../parts/strip-width.ts';
import { via, viaPadSize } from '../../parts/via.ts';
import { InputError } from '../../problems/input-error.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Drawn, Size } from '../define-generator.ts';
import { drawFirstLead, leadLength } from '../leads.ts';
import { Pen } from '../pen.ts';
import { lengthSize } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import type { Arm, Ladder } from './arms.ts';
import { twinOf } from './filter.ts';

export type Stocked = { readonly values: string; readonly inductorQ: number };

/** What a ladder is built of on one site. */
interface Kit {
  readonly capacitor: CapacitorParams;
  readonly inductor: InductorParams;
  readonly padM: number;
  /** From the outer end of one pad to that of the other. */
  readonly chipM: number;
  readonly trackM: number;
  /** The shortest track between two parts: it keeps their pads a gap apart. */
  readonly linkM: number;
  /** The same beside a lead, which may reach out as far as a via. */
  readonly neckM: number;
  /** Between the tees of two parts whose vias lie side by side. */
  readonly besideM: number;
}

/** Tracks are as wide as the pads, unless that would be less than this. */
const TRACK_OHM = 80;

function kitOf({ values, inductorQ }: Stocked, site: Site): Kit {
  // The smallest chips that the process allows have the least parasitics, however wide the leads are.
  const [small, series] = [{ ...site, lineWidthM: 0 }, values as Series];
  const capacitor = { ...chipCapacitor(1e-12, small), series };
  const { widthM: padM, x: chipM } = capacitorElement.ports(capacitor, site.board)[1];
  const { process } = site.board;
  const trackM = Math.min(padM, Math.max(onGrid(etchableWidth(TRACK_OHM, site)), process.minTrackM));
  const clearOf = (widthM: number): number =>
    (widthM - trackM) / 2 + Math.max(process.minGapM, process.minTrackM);
  const inductor = { ...chipInductor(1e-9, small), q: inductorQ, series };
  const neckM = clearOf(Math.max(padM, viaPadSize(process)));
  return {
    capacitor,
    inductor,
    padM,
    chipM,
    trackM,
    linkM: clearOf(padM),
    neckM,
    besideM: 2 * neckM - process.minGapM,
  };
}

/** A short piece of copper, as lumped parts. */
interface Stray {
  readonly henry: number;
  readonly farad: number;
}

function strayOf(widthM: number, lengthM: number, site: Site): Stray {
  const { z0Ohm, beta } = stripOn(widthM, site);
  const seconds = (beta * lengthM) / (2 * Math.PI * site.frequencyHz);
  return { henry: seconds * z0Ohm, farad: seconds / z0Ohm };
}

function viaHenry(widthM: number, { board, frequencyHz }: Site): number {
  const { definition, params } = via({ widthM });
  const network = definition.network(params, createSweep(board, Float64Array.of(frequencyHz)));
  return impedanceOf(entry(network, 0, 0, 0)).im / (2 * Math.PI * frequencyHz);
}

/** A track may be longer than a link by this share of a wavelength, up to a most. It starts at a share of that. */
const [TRIM_WAVELENGTHS, MOST_TRIM_M, TRIM_START] = [1 / 16, 4e-3, 0.25];
/** The share of a chip's length that is pads. */
const PAD_SHARE = 0.75;
/** How far tuning may take a value, either way. */
const REACH = 2.5;

/** The number of the arm whose sizes one has. A resonator to ground has no mirror image, so not in the middle either. */
export function sizedAs(arms: readonly Arm[], index: number): number {
  const middle = arms[(arms.length - 1) / 2];
  return twinOf(
    index,
    arms.length,
    middle !== undefined && !(middle.isShunt && middle.henry && middle.farad),
  );
}

const hasTrack = ({ isShunt, henry }: Arm): boolean => isShunt || henry !== undefined;

/**
 * The values start with the parasitics taken off. An inductor that would be too small to buy is a track alone.
 * @throws InputError where a capacitor would be too small to buy
 */
export function chipSizes({ arms, atHz }: Ladder, choices: Stocked, site: Site): Record<string, Size> {
  const { capacitor, inductor, padM, chipM, trackM, linkM, neckM, besideM } = kitOf(choices, site);
  const [leastF, leastH] = [capacitanceFor(Infinity, site), inductanceFor(0, site)];
  const squared = (2 * Math.PI * atHz) ** 2;
  const trimM = Math.min(TRIM_WAVELENGTHS * site.wavelengthM, MOST_TRIM_M);
  const [pads, perM] = [strayOf(padM, PAD_SHARE * chipM, site), strayOf(trackM, 1, site)];
  const beta = Math.sqrt(squared * perM.henry * perM.farad);
  const grounding = viaHenry(trackM, site);
  const valueSize = (label: string, dimension: Size['dimension'], value: number, least: number): Size => {
    const start = Math.max(value, least);
    const [low, high] = [Math.max(start / REACH, least), start * REACH];
    return { label, dimension, start, low, high, scale: 'log', grid: choices.values as Series };
  };
  const sizes: Record<string, Size> = {};
  for (const [index, arm] of arms.entries()) {
    const twin = sizedAs(arms, index);
    if (twin <= index) break;
    const { isShunt, henry, farad } = arm;
    if (farad && farad < leastF / 2) {
      const [wanted, least] = [farad, leastF].map((value) => formatQuantity(value, 'capacitance', 2));
      throw new InputError(
        `it needs a capacitor of ${wanted}, and the smallest chip has ${least}. Use a filter in copper, or a wider band`,
      );
    }
    const shortestM = isShunt ? linkM : 2 * (neckM - linkM) + DRAWING_GRID;
    const startM = shortestM + TRIM_START * trimM;
    const nodeF = isShunt ? 1.5 * pads.farad + perM.farad * (trackM + 3 * linkM) : 0;
    const loopH = henry && farad ? (perM.henry * (besideM + trackM)) / 2 : 0;
    const wayH = isShunt ? grounding + loopH : perM.henry * (trackM + 2 * linkM);
    const capacitorH = pads.henry + capacitor.eslH;
    if (hasTrack(arm))
      sizes[`track${twin}`] = lengthSize(`Track ${twin}`, startM, shortestM, shortestM + trimM);
    if (henry) {
      const takenH = wayH + (!isShunt && farad ? capacitorH + perM.henry * linkM : 0);
      const ownH = henry / (1 + (farad ? 0 : squared * henry * nodeF)) - takenH;
      const chipH = ownH - pads.henry - perM.henry * startM;
      const printedM = Math.max(Math.atan((beta * ownH) / perM.henry) / beta, shortestM);
      if (chipH < leastH)
        sizes[`track${twin}`] = lengthSize(`Track ${twin}`, printedM, shortestM, 1.5 * printedM + trimM);
      else {
        const valueH = chipH / (1 + squared * chipH * inductor.parallelF);
        sizes[`inductor${twin}`] = valueSize(`Inductor ${twin}`, 'inductance', valueH, leastH);
      }
    }
    if (farad) {
      const ownF = Math.max(farad - nodeF, leastF);
      const strayH =
        henry && !isShunt ? 0 : wayH + capacitorH + perM.henry * (isShunt && !henry ? startM : linkM);
      const valueF = ownF / (1 + squared * ownF * strayH);
      sizes[`capacitor${twin}`] = valueSize(`Capacitor ${twin}`, 'capacitance', valueF, leastF);
    }
  }
  return sizes;
}

export function drawChips({ arms }: Ladder, choices: Stocked, sizes: Sizes, site: Site): Drawn {
  const { capacitor, inductor, trackM, linkM, neckM, besideM } = kitOf(choices, site);
  const pen = new Pen(site);
  const leadM = leadLength(site);
  const [input, start] = drawFirstLead(pen);
  const track = (from: PortRef, lengthM = linkM): PortRef => pen.line(from, trackM, lengthM);
  let end = start;
  // The track that is owed before the next part, so that each stretch is one line.
  let owedM = neckM;
  const inLine = (add: (from: PortRef) => PortRef): void => {
    end = add(track(end, owedM));
    owedM = linkM;
  };
  let shunts = 0;
  // Arms go to opposite sides in turn, where they couple least. A resonator's two parts lie close together on one side:
  // on a cross, or on opposite sides, their loop has more inductance than the models of junctions allow for.
  const toGround = (add: (from: PortRef) => PortRef, lengthM: number): void =>
    inLine((from) => {
      const [, onward, branch] = pen.tee(from, shunts % 2 ? 'right' : 'left');
      pen.append(add(track(branch, lengthM)), 'via');
      return onward;
    });
  for (const [index, { isShunt, henry, farad }] of arms.entries()) {
    const twin = sizedAs(arms, index);
    const [inductanceH, capacitanceF, ownM] = ['inductor', 'capacitor', 'track'].map(
      (key) => sizes[key + twin],
    );
    const coil = (from: PortRef): PortRef =>
      inductanceH ? pen.append(from, 'inductor', { ...inductor, inductanceH }) : from;
    const plates = (from: PortRef): PortRef => pen.append(from, 'capacitor', { ...capacitor, capacitanceF });
    if (isShunt) {
      shunts++;
      const branches = [
        ...(henry ? [() => toGround(coil, ownM)] : []),
        ...(farad ? [() => toGround(plates, henry ? linkM : ownM)] : []),
      ];
      for (const [at, branch] of (2 * index < arms.length ? branches : branches.toReversed()).entries()) {
        if (at > 0) owedM = besideM;
        branch();
      }
      continue;
    }
    if (henry) {
      owedM += ownM / 2;
      if (inductanceH) inLine(coil);
      owedM += ownM / 2;
    }
    if (farad) inLine(plates);
  }
  return pen.finish([input, pen.line(track(end, owedM + neckM - linkM), site.lineWidthM, leadM)]);
}
