import { checkLimits } from '../../text/limits.ts';
import { orderFrequencies } from '../frequency-order.ts';
import { NETWORK_LIMITS } from '../limits.ts';
import { createNetwork, matrixAt, offsetOf } from '../network.ts';
import { checkPorts, isPlausible, type NetworkFile } from '../network-file.ts';
import { createRemarks, type Remarks } from '../remarks.ts';
import { readDeclarations } from './keywords.ts';
import { matrixFiller } from './matrices.ts';
import { readNoise } from './noise.ts';
import { findShape, frequenciesOf, groupRecords } from './records.ts';
import { findReferral } from './references.ts';
import { scanTouchstone } from './scan.ts';

function checkCount(title: string, declared: number | undefined, found: number, remarks: Remarks): void {
  if (declared !== undefined && declared !== found)
    remarks.warn(`[${title}] is ${declared}, but the file holds ${found}`);
}

/**
 * Reads Touchstone 1.x or 2.x as single-ended S-parameters by ascending frequency.
 * @param fileName is for messages, and its extension is a hint at the count of ports
 * @throws InputError with the file, the line and the cause
 */
export function readTouchstone(text: string, fileName: string): NetworkFile {
  checkLimits(text, NETWORK_LIMITS, fileName);
  const remarks = createRemarks(fileName);
  const scan = scanTouchstone(text, remarks);
  const { options, rows } = scan;
  if (rows.lines.length === 0)
    throw remarks.error('the file holds no network data: no row of numbers follows its header');
  const declared = readDeclarations(scan.keywords, remarks);
  const shape = findShape(rows, declared, remarks);
  checkPorts(shape.ports, remarks);
  const { records, noiseRows } = groupRecords(rows, shape, remarks);
  checkCount('Number of Frequencies', declared.points, records.lines.length, remarks);

  const { frequencyHz, places } = orderFrequencies(frequenciesOf(records), options.unitHz, remarks);
  const fill = matrixFiller(records, options, declared, remarks);
  const { reference, toS } = findReferral(
    scan,
    shape.ports,
    records.lines.length,
    declared.normalised,
    remarks,
  );
  const network = createNetwork(shape.ports, frequencyHz, reference);
  places.forEach((record, point) => {
    fill(record, network.s, offsetOf(network, point, 0, 0));
    if (toS?.(matrixAt(network, point), record) === false || !isPlausible(network, point))
      throw remarks.error('these values give infinite or absurdly large S-parameters', records.lines[record]);
  });

  if (scan.noiseRows.length > 0 && shape.ports !== 2) {
    throw remarks.error(
      `only a two-port can have noise data, and this is a ${shape.ports}-port`,
      scan.noiseRows[0].line,
    );
  }
  const noise = readNoise(
    noiseRows.concat(scan.noiseRows),
    options,
    declared.normalised,
    reference[0],
    remarks,
  );
  checkCount('Number of Noise Frequencies', declared.noisePoints, noise.length, remarks);
  return { network, noise, comments: scan.comments, warnings: [...remarks.warnings] };
}
