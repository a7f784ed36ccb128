import { describe, expect, test } from 'vitest';
import { solvedBoard } from '../../../core/cosimulation/solved-chain.ts';
import { withSolvedGrounds } from '../../../core/cosimulation/solved-grounds.ts';
import { fieldKey } from '../../../core/field/plan.ts';
import { unite } from '../../../core/geometry/regions.ts';
import { findSubstrate } from '../../../core/library/laminates.ts';
import { responseOf } from '../../../core/matching/chain.ts';
import { mapElements } from '../../../core/matching/match-design.ts';
import { floatingSocket, liftedOffGround } from '../../../core/networks/common-lead.ts';
import { connect } from '../../../core/networks/connect.ts';
import { termination } from '../../../core/networks/elements.ts';
import { interpolate } from '../../../core/networks/interpolate.ts';
import { createNetwork, entry } from '../../../core/networks/network.ts';
import { readNetworkFile } from '../../../core/networks/read-network-file.ts';
import { stabilityAt } from '../../../core/networks/stability.ts';
import { abs, add, complex, div, mul, sub } from '../../../core/numerics/complex.ts';
import { elementDefinitions } from '../../../core/parts/registry.ts';
import { contextOf } from '../../../core/project/boards.ts';
import { build } from '../../../core/project/builds.ts';
import { adopt, withItem } from '../../../core/project/edits.ts';
import { designField } from '../../../core/project/field-jobs.ts';
import { typedLoad } from '../../../core/project/loads.ts';
import { emptyProject } from '../../../core/project/project.ts';
import { fixtureBytes, MM, partFromText, sweepOf, workbench, worstDifference } from '../../support/boards.ts';
import { Drawing } from '../../support/canvas.ts';
import { between, bothWays, branchLine, lineOf } from '../../support/cosimulation.ts';
import { amplifierExample } from '../../support/tolerance.ts';

const pad = partFromText('# GHz S MA\n0.5 .1 0 .7 0 .7 0 .2 0\n7 .1 0 .7 -30 .7 -30 .2 0');

function canvasOn(changes = {}) {
  const start = adopt(emptyProject(), 'substrates', {
    ...findSubstrate('TLX-8 0.508mm').substrate,
    ...changes,
  });
  const { project } = adopt(start.project, 'components', { ...pad, category: 'filter' });
  return new Drawing(adopt(project, 'components', { ...pad, name: 'stage', category: 'amplifier' }).project);
}

const inSeries =
  (kind: string, params = {}) =>
  (drawing, from) =>
    drawing.append(from, kind, params);

const inShunt =
  (kind: string, params = {}) =>
  (drawing, from) => {
    const tee = drawing.append(from, 'tee');
    drawing.append(drawing.append([tee[0], 2], kind, params), 'via');
    return tee;
  };

async function missOf(drawing, hertz = 2.4e9) {
  const { response, model } = await bothWays(drawing, hertz);
  return worstDifference(response, model);
}

// The closed-form models are the outside truth: where a part is small against the wavelength, they hold.
describe('solved copper agrees with the circuit model at 2.4 GHz', () => {
  const inLine = elementDefinitions.filter(({ only }) => only !== 'canvas' && only !== 'open');

  test.each(inLine.map(({ kind }) => kind))('for a %s in a line', async (kind) => {
    expect(await missOf(between(inSeries(kind), canvasOn()))).toBeLessThan(0.04);
  });

  test.each(['0201', '1206'])('for %s chips in series and in shunt', async (size) => {
    for (const mount of [inSeries, inShunt])
      expect(await missOf(between(mount('capacitor', { size, capacitanceF: 1.5e-12 })))).toBeLessThan(0.04);
  });

  test('for a chip and launches in the windows of a stripline', async () => {
    const drawing = between(
      inSeries('capacitor', { size: '0603' }),
      canvasOn({ kind: 'stripline' }),
      'launch',
    );
    expect(await missOf(drawing)).toBeLessThan(0.04);
  });

  test('for a packaged network, nested in a mirror', async () => {
    const inner = between(inSeries('packaged network', { package: 'SOT-23', pins: '1 g 2' }), canvasOn());
    const sketch = { designId: inner.design.id };
    const outer = between(
      (drawing, from) => drawing.append(from, 'design', sketch, true),
      new Drawing(inner.project, 'Outer'),
    );
    expect(await missOf(outer)).toBeLessThan(0.1);
  });

  test('for ports that lie right at tees, and so need leads', async () => {
    expect(await missOf(branchLine())).toBeLessThan(0.02);
  });

  test.each([true, false])('for a load that is on the board: %s', async (onBoard) => {
    const { project, bare } = workbench({ ...typedLoad(complex(20, -30), 5.25e9), onBoard });
    expect(await missOf({ project, design: bare }, 5.25e9)).toBeLessThan(0.02);
  });
});

test('a vertical launch is a probe, and says what that leaves out', () => {
  const { project, design } = between(inSeries('line'), new Drawing(), 'vertical launch');
  const { problem, warnings } = designField(project, design, [1e9]);
  expect(problem.ports.map(({ kind }) => kind)).toEqual(['probe', 'probe']);
  expect(problem.vias).toHaveLength(8);
  expect(warnings).toEqual([expect.stringMatching(/no hole round the pin/)]);
});

test('a port that the pour closes in is a pin', async () => {
  const { project, design } = between(inSeries('line', lineOf(2)));
  const outline = [-4, -3, 12, -3, 12, 3, -4, 3].map((mm) => mm * MM);
  const poured = { ...design, outline, pour: { clearanceM: 1 * MM, stitchPitchM: 3 * MM } };
  const { field, response, model } = await bothWays({ project, design: poured }, 1e9);
  expect(field.warnings).toEqual([expect.stringMatching(/no room to run on at P1, P2/)]);
  expect(worstDifference(response, model)).toBeLessThan(0.02);
});

test('the problem is the exported copper, pour and vias included', () => {
  const { project, design: bare } = between(inSeries('capacitor'), new Drawing(), 'launch');
  const design = { ...bare, pour: { clearanceM: 1 * MM, stitchPitchM: 2 * MM } };
  const { artwork } = build(project, design).layout;
  const { problem, portLabels } = designField(project, design, [5e9]);
  expect(artwork.holes.length).toBeGreaterThan(build(project, bare).layout.artwork.holes.length);
  expect(problem.copper).toEqual(unite(artwork.top.map(({ polygon }) => polygon)));
  expect(problem.vias).toHaveLength(artwork.holes.length);
  expect(portLabels).toEqual(['J1', 'J2', 'C1']);
});

test('values and names leave the problem as it is, and dimensions do not', () => {
  const { project, design } = amplifierExample();
  const keyOf = (key: string, on = project) => {
    const changed = mapElements(design, (element) =>
      key in element.params
        ? { ...element, params: { ...element.params, [key]: 1.1 * element.params[key] } }
        : element,
    );
    return fieldKey(designField(on, changed, [5.2e9]).problem, [5.2e9]);
  };
  const renamed = withItem(project, 'substrates', { ...project.substrates[0], name: 'Another' });
  expect(keyOf('capacitanceF', renamed)).toBe(keyOf('none'));
  expect(keyOf('lengthM')).not.toBe(keyOf('none'));
});

test('the incident waves obey Ohm’s law at a resistor', async () => {
  const drawing = between(inSeries('resistor', { resistanceOhm: 150, eslH: 0 }));
  const { field, copper } = await bothWays(drawing, 3e9);
  const waves = field.wavesFor(copper, 0, 1);
  const leaving = waves.map((wave, port) => mul(entry(copper, 0, 2, port), wave)).reduce(add);
  expect(waves.slice(0, 2).map(abs)).toEqual([0, 1]);
  expect(abs(sub(div(waves[2], leaving), complex(0.5)))).toBeLessThan(1e-9);
});

test('two ground pins with an impedance each put half of it into every entry of Z', () => {
  const { frequencyHz } = sweepOf([1e9]);
  const own = {
    ...createNetwork(2, frequencyHz),
    s: Float64Array.of(0.3, 0.1, 0.02, 0.04, -4, 2, 0.1, -0.6),
  };
  const pin = termination(frequencyHz, () => complex(2, 10));
  const at = (network: number, port: number) => ({ network, port });
  const floated = connect(
    [floatingSocket(frequencyHz, 2, 2), pin, pin, own],
    [
      [at(0, 2), at(1, 0)],
      [at(0, 3), at(2, 0)],
      [at(0, 4), at(3, 0)],
      [at(0, 5), at(3, 1)],
    ],
    [at(0, 0), at(0, 1)],
  );
  expect(worstDifference(floated, liftedOffGround(own, () => complex(1, 5)).network)).toBeLessThan(1e-12);
});

describe('the MGA-83563 example', () => {
  const { project, design: normal } = amplifierExample();
  const design = { ...normal, field: { mesh: 'draft' } };

  test('is matched on its solved copper if its data holds the ground vias', async () => {
    const measured = withItem(project, 'components', { ...project.components[0], groundViasInData: true });
    const { field, response } = await bothWays({ project: measured, design }, 5.25e9);
    expect(field.portLabels.filter((label) => label.startsWith('U1'))).toEqual(['U1 pin 3', 'U1 pin 6']);
    expect(Math.max(abs(entry(response, 0, 0, 0)), abs(entry(response, 0, 1, 1)))).toBeLessThan(0.1);
  });

  test('has the inductance under its package that openEMS finds, and that the model lacks', async () => {
    const drawing = between(inSeries('device'), new Drawing({ ...project, designs: [] }));
    const { field, copper, response, model } = await bothWays(drawing, 5.25e9);
    const stored = readNetworkFile(fixtureBytes('em/sot-363.s7p'), 'sot-363.s7p').network;
    const theirs = interpolate(stored, copper.frequencyHz).network;
    const [ours, truth, modelled] = [response, field.respond(theirs), model].map(
      (each) => stabilityAt(each, 0).k,
    );
    expect(worstDifference(copper, theirs)).toBeLessThan(0.03);
    expect(Math.abs(ours - truth)).toBeLessThan(0.05);
    expect(modelled - truth).toBeGreaterThan(0.3);
  });

  test('warns of the match that its solved copper has, unless its data holds the ground vias', async () => {
    const warningsOf = (of) =>
      build(of, design).findings.filter(({ message }) => message.includes('ground pads and ties'));
    const { response } = await bothWays({ project, design }, 5.15e9);
    const solvedDb = 20 * Math.log10(Math.max(abs(entry(response, 0, 0, 0)), abs(entry(response, 0, 1, 1))));
    const [{ severity, message }] = warningsOf(project);
    expect(severity).toBe('warning');
    expect(Math.abs(-Number(/about −(\d+) dB/.exec(message)[1]) - solvedDb)).toBeLessThan(3);
    expect(
      warningsOf(withItem(project, 'components', { ...project.components[0], groundViasInData: true })),
    ).toEqual([]);
  });

  test('is cut into a chain that gives the same response', async () => {
    const { field, copper } = await bothWays({ project, design }, 5.25e9);
    const { chain, response } = solvedBoard(design, field, copper);
    expect(field.portLabels.filter((label) => label.startsWith('U1'))).toHaveLength(5);
    expect(worstDifference(responseOf(chain), response)).toBeLessThan(1e-9);
  });

  test('gets the inductance that lies under its device into its data', () => {
    const { site, centre } = contextOf(project, design);
    const model = centre.chain(design);
    const lift = (network) =>
      liftedOffGround(network, (hertz) => complex(0, 2 * Math.PI * hertz * 0.07e-9)).network;
    const lifted = { ...model, devices: [{ network: lift(model.devices[0].network), waves: [] }] };
    const grounded = sweepOf([5.2e9], withSolvedGrounds(site.board, model, lifted));
    const expected = lift(sweepOf([5.2e9], site.board).data(design.componentId).network);
    expect(worstDifference(grounded.data(design.componentId).network, expected)).toBeLessThan(1e-9);
  });

  test('is refused outside its data, and with another copper', () => {
    expect(() => designField(project, design, [1e9])).toThrow(/outside the data of MGA-83563/);
    const { respond } = designField(project, design, [5e9]);
    expect(() => respond(createNetwork(2, Float64Array.of(5e9)))).toThrow(
      /has 13 ports \(J1, J2, .*network has 2/,
    );
  });
});

test('a circuit with no port, or no copper, is refused', () => {
  const drawing = new Drawing();
  drawing.place('line');
  expect(() => designField(drawing.project, drawing.design, [1e9])).toThrow(/no port/);
  const ideal = new Drawing();
  ideal.append(ideal.append([ideal.place('port'), 1], 'ideal line'), 'port');
  expect(() => designField(ideal.project, ideal.design, [1e9])).toThrow(/no copper/);
});
