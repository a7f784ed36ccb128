import type { Control, Settings } from '../../circuits/controls.ts';
import type { Network } from '../../networks/network.ts';
import { abs, arg, type Complex, div, mul, polar } from '../../numerics/complex.ts';
import { indices, mean } from '../../numerics/lists.ts';
import { applied } from '../../numerics/matrix.ts';
import { amplitudeDb, toDegrees } from '../../numerics/scalar.ts';
import type { Finding } from '../../problems/finding.ts';
import { InputError } from '../../problems/input-error.ts';
import { type Aperture, apertureOf, type Linked } from '../aperture.ts';
import type { ArraySpec, DesignExcitation } from '../array-spec.ts';
import { AZIMUTH, cutOf, elevationAt, towardIn } from '../cut.ts';
import { drivenThrough, inputsOf } from '../drive.ts';
import { excite } from '../excite.ts';
import { NULL_DBI } from '../far-field.ts';
import { gainOffsets } from '../gains.ts';
import { layoutOf } from '../layout.ts';
import { idealWeights } from '../weights.ts';
import { checkRequest, tableWarnings } from './checks.ts';
import { type Channel, chooseCodes, commonFactor } from './choose-codes.ts';
import { type Codes, type Coding, codingOf, settingsOf } from './codes.ts';
import { beamAnglesOf, channelsOf, type TableRequest } from './request.ts';
import type { SteeringRow, SteeringTable } from './rows.ts';
import { surveyOf } from './survey.ts';

/** The design that feeds an array. Its last ports are the elements. */
export interface Steerable {
  readonly name: string;
  readonly ports: number;
  readonly controls: readonly Control[];
  readonly findings?: readonly Finding[];
  response(frequencyHz: number, settings: Settings): Network;
}

export type FedArray = ArraySpec & { readonly excitation: DesignExcitation };

/** An element that is to get less than this share of the largest weight has no level or phase to miss. */
const UNFED = 1e-3;

/** What the array stores, or else 25 beams at its own frequency. Rods send nothing upward, so theirs lie in azimuth. */
export const requestOf = ({ table, element }: ArraySpec): TableRequest =>
  table ?? {
    fromDeg: -60,
    toDeg: 60,
    stepDeg: 5,
    plane: element.kind === 'rod' ? 'azimuth' : 'elevation',
    phiDeg: 0,
    dacBits: 8,
    taper: { kind: 'uniform' },
  };

function weightsFor(
  array: ArraySpec,
  aperture: Aperture,
  angleDeg: number,
  undoesCoupling?: true,
): Complex[] {
  const request = requestOf(array);
  const steering = { kind: 'angle', ...towardIn(request, angleDeg) } as const;
  const off = array.edits?.map(({ index, isOff }) => ({ index, isOff }));
  return idealWeights(aperture, { kind: 'ideal', steering, taper: request.taper, undoesCoupling }, off);
}

function deviation(values: readonly number[]): number {
  const middle = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - middle) ** 2)));
}

function errorsOf(
  got: readonly Complex[],
  wanted: readonly Complex[],
): Pick<SteeringRow, 'amplitudeErrorDb' | 'phaseErrorDeg'> {
  const turn = polar(1, arg(commonFactor(got, wanted)));
  const ratios = wanted.flatMap((weight, element) =>
    abs(weight) > UNFED ? div(got[element], mul(weight, turn)) : [],
  );
  return {
    amplitudeErrorDb: deviation(ratios.map((ratio) => Math.max(NULL_DBI, amplitudeDb(abs(ratio))))),
    phaseErrorDeg: toDegrees(deviation(ratios.map(arg))),
  };
}

/** A row's figures come from the pattern that its settings give, as they would for the array itself. */
function figuresOf(
  array: FedArray,
  feed: Steerable,
  aperture: Aperture,
  angleDeg: number,
  input: number,
  settings: Settings,
) {
  const { plane, phiDeg, undoesCoupling } = requestOf(array);
  const linked = { feed: (hertz: number) => feed.response(hertz, settings) };
  const { drive, field, lobes } = excite(
    { spec: array, linked, set: aperture, shown: aperture },
    { ...array.excitation, input },
  );
  const cut = cutOf(field, aperture, lobes, plane === 'azimuth' ? AZIMUTH : elevationAt(phiDeg));
  const got = undoesCoupling && aperture.coupled ? applied(aperture.coupled.modes, drive.sent) : drive.sent;
  return {
    ...errorsOf(got, weightsFor(array, aperture, angleDeg)),
    beamDeg: cut.peakDeg,
    halfPowerDeg: cut.halfPowerDeg,
    realisedGainDbi: cut.peakDbi + gainOffsets(aperture.element, drive).realisedDb,
    sidelobeDb: cut.sidelobeDb,
  };
}

function channelAt(
  array: FedArray,
  feed: Steerable,
  aperture: Aperture,
  codings: readonly Coding[],
): Channel {
  const elements = aperture.layout.places.length;
  const response = (codes: Codes): Network => feed.response(aperture.frequencyHz, settingsOf(codings, codes));
  return {
    codings,
    surveys: indices(inputsOf(feed.ports, elements)).map((index) =>
      surveyOf(response, codings, index + 1, elements),
    ),
    simulate: (input, codes) => drivenThrough(aperture, response(codes), input, array.edits).sent,
  };
}

function nothingToChoose({ name, controls }: Steerable): InputError {
  const reason = controls.length > 0 ? 'none of its controls changes what reaches an element' : 'no control';
  return new InputError(
    `${name} has one input and ${reason}, so a table has nothing to choose. Add phase shifters, or feed the array by a Butler matrix`,
  );
}

/**
 * The table that an array asks for.
 * @param report takes the share of the rows that are done
 * @throws InputError where the feed leaves nothing to choose, or the request does not suit the array
 */
export function steeringTable(
  array: FedArray,
  linked: Linked,
  feed: Steerable,
  report?: (share: number) => void,
): SteeringTable {
  const request = requestOf(array);
  const channelsHz = channelsOf(request, array.frequencyHz);
  const anglesDeg = beamAnglesOf(request, channelsHz.length);
  const codings = feed.controls.map((control) => codingOf(control, request));
  const moved = codings.map(() => new Set<number>());
  const warnings = new Set<string>();
  const rows: SteeringRow[] = [];
  const inputs = inputsOf(feed.ports, layoutOf(array).places.length);
  checkRequest(array, request, codings);
  for (const frequencyHz of channelsHz) {
    const aperture = apertureOf(array, linked, frequencyHz);
    const channel = channelAt(array, feed, aperture, codings);
    for (const track of channel.surveys.flatMap(({ tracks }) => tracks)) {
      for (const { control } of track.digits)
        for (const element of track.elements) moved[control].add(element + 1);
    }
    if (inputs === 1 && moved.every(({ size }) => size === 0)) throw nothingToChoose(feed);
    for (const warning of aperture.warnings) warnings.add(warning);
    for (const angleDeg of anglesDeg) {
      const { input, codes } = chooseCodes(
        channel,
        weightsFor(array, aperture, angleDeg, request.undoesCoupling),
      );
      const settings = settingsOf(codings, codes);
      rows.push({
        frequencyHz,
        angleDeg,
        input,
        codes,
        settings,
        ...figuresOf(array, feed, aperture, angleDeg, input, settings),
      });
      report?.(rows.length / (channelsHz.length * anglesDeg.length));
    }
  }
  const columns = codings.map((coding, index) => ({
    ...coding,
    elements: [...moved[index]].sort((a, b) => a - b),
  }));
  const notes = [...new Set(feed.findings?.map(({ message }) => `${feed.name}: ${message}`))];
  const table = { name: array.name, request, channelsHz, anglesDeg, inputs, columns, rows, notes };
  return { ...table, warnings: [...warnings, ...tableWarnings(array, table)] };
}
