import type { LibraryPart } from '../components/component.ts';
import { stateData } from '../components/states.ts';
import { restoreNetwork, storeNetwork } from '../components/stored-network.ts';
import { type Choices, type DataSheet, readDataSheet } from '../networks/data-sheet/read.ts';
import { networkFormat } from '../networks/network-format.ts';
import { noiseReferredTo, readNetworkFile } from '../networks/read-network-file.ts';
import { bySeverity, type Finding } from '../problems/finding.ts';
import { InputError, orFault } from '../problems/input-error.ts';
import { encodeText } from '../text/encoding.ts';
import { noiseLoss, withData, withNoise } from './part-data.ts';

export interface Paste<Part> {
  readonly tables: DataSheet['tables'];
  readonly findings: readonly Finding[];
  /** The part as it would be with the paste accepted. Absent while there is an error. */
  readonly part?: Part;
}

const LABELS = { touchstone: 'Touchstone', citi: 'CITI', analyser: 'analyser' };

const warning = (message: string): Finding => ({ severity: 'warning', message });

interface Pasted<Part> {
  readonly part?: Part;
  readonly warnings: readonly string[];
}

function fromFile<Part extends LibraryPart>(
  part: Part,
  state: number,
  text: string,
  label: string,
): Pasted<Part> {
  const { network, noise, warnings } = readNetworkFile(encodeText(text), `The ${label} text`);
  const stored = storeNetwork(network, noise);
  return {
    part: withData(part, state, stored, `pasted as ${label} text.`),
    warnings: [...warnings, ...noiseLoss(part, state, stored)],
  };
}

function fromSheet<Part extends LibraryPart>(part: Part, state: number, { data }: DataSheet): Pasted<Part> {
  if (!data) return { warnings: [] };
  const held = stateData(part, state).network;
  const network = data.network ?? (held && restoreNetwork(held));
  if (!network)
    throw new InputError('noise data needs S-parameters to go with; paste their table too, above or below');
  if (data.noise && network.ports !== 2) throw new InputError('only a two-port can have noise data');
  const noise = noiseReferredTo(data, network.reference[0]);
  const { frequencyHz } = network;
  const isApart =
    noise.length > 0 &&
    (noise[0].frequencyHz > frequencyHz[frequencyHz.length - 1] ||
      noise[noise.length - 1].frequencyHz < frequencyHz[0]);
  const stored = storeNetwork(network, noise);
  return {
    part: (data.network ? withData : withNoise)(part, state, stored, "pasted from a data sheet's table."),
    warnings: [
      ...(isApart
        ? ['The noise data lies outside the frequencies of the S-parameters. Check its unit.']
        : []),
      ...noiseLoss(part, state, stored),
    ],
  };
}

function preview<Part>(paste: () => Pasted<Part>, sheet?: DataSheet): Paste<Part> {
  const { tables = [], findings = [] } = sheet ?? {};
  const pasted = orFault(paste);
  return 'fault' in pasted
    ? { tables, findings: [{ severity: 'error', message: pasted.fault }, ...findings] }
    : {
        tables,
        findings: [...findings, ...pasted.warnings.map(warning)].sort(bySeverity),
        part: pasted.part,
      };
}

/** What pasting a text into one state of a part would do. The text is a data sheet's tables, or a network file's. */
export function previewPaste<Part extends LibraryPart>(
  part: Part,
  state: number,
  text: string,
  choices: readonly (Choices | undefined)[] = [],
): Paste<Part> {
  const format = networkFormat(text);
  if (format !== undefined && format !== 'table')
    return preview(() => fromFile(part, state, text, LABELS[format]));
  const sheet = readDataSheet(text, choices);
  return preview(() => fromSheet(part, state, sheet), sheet);
}
