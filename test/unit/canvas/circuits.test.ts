import { describe, expect, test } from 'vitest';
import { portOn } from '../../../core/canvas/arrangement.ts';
import { circuitResponse } from '../../../core/canvas/assess-circuit.ts';
import { joinPorts, routePorts } from '../../../core/canvas/edit-joints.ts';
import {
  arrangedPart,
  removeParts,
  renamePart,
  renumberPort,
  withParams,
  withSetting,
} from '../../../core/canvas/edit-parts.ts';
import { duplicateParts, mirrorParts, moveParts } from '../../../core/canvas/edit-places.ts';
import { addPolygon, moveCorner, togglePortEdge } from '../../../core/canvas/edit-polygons.ts';
import { schematicOf } from '../../../core/canvas/schematic.ts';
import { ORIGIN } from '../../../core/geometry/placement.ts';
import { boundsOf, point, rectangle } from '../../../core/geometry/plane.ts';
import { gcpwKind } from '../../../core/lines/kinds/gcpw.ts';
import { lineFigures } from '../../../core/lines/media.ts';
import { entry } from '../../../core/networks/network.ts';
import { abs, arg, sub } from '../../../core/numerics/complex.ts';
import { toDegrees, wrapped } from '../../../core/numerics/scalar.ts';
import { boardOf } from '../../../core/project/boards.ts';
import { build, responseOver } from '../../../core/project/builds.ts';
import { boardAround, newCircuit, onSubstrate } from '../../../core/project/circuits.ts';
import { withItem, withoutItem } from '../../../core/project/edits.ts';
import { exampleProject, examples } from '../../../core/project/examples.ts';
import { projectSchema } from '../../../core/project/project.ts';
import { adoptTwin } from '../../../core/project/stack-ups.ts';
import { MM, WLAN } from '../../support/boards.ts';
import { Drawing, serpentine } from '../../support/canvas.ts';

const messages = (findings) => findings.map(({ message }) => message);
const phaseOf = (network, row = 1) => toDegrees(arg(entry(network, 1, row, 0)));

function through(lengthM: number, params = {}) {
  const drawing = new Drawing();
  drawing.append(drawing.append([drawing.place('port'), 1], 'line', { lengthM, ...params }), 'port');
  return drawing;
}

/** Four lines and four left bends. */
function ring(lastM: number) {
  const drawing = new Drawing();
  let end = [drawing.place('line', {}, { lengthM: 8 * MM }), 1] as const;
  for (const lengthM of [5 * MM, 8 * MM, lastM])
    end = drawing.append(drawing.append(end, 'curved bend'), 'line', { lengthM });
  return { drawing, end: drawing.append(end, 'curved bend') };
}

describe('joints', () => {
  test('2,000 parts in a row delay as one line of their length does', () => {
    const drawing = serpentine(2000, false);
    const { parts } = drawing.design;
    drawing.design = {
      ...drawing.design,
      parts: parts.map((part) =>
        part.kind === 'port' ? part : { ...part, ...drawing.sketch('line', { lengthM: 0.5 * MM }) },
      ),
    };
    const { stackUp } = drawing.bench.site.board;
    const { wavelengthM } = lineFigures(stackUp, drawing.bench.site.lineWidthM, 5.25e9);
    expect(wrapped(phaseOf(drawing.response()) + (360 * 1998 * 0.5 * MM) / wavelengthM)).toBeCloseTo(0, 2);
  });

  test('a loop that closes is joined and clean, and one that misses says by how much and where', () => {
    const { drawing } = ring(5 * MM);
    expect(drawing.design.joints).toHaveLength(8);
    expect(drawing.assess().findings).toEqual([]);
    expect(schematicOf(drawing.arrangement).cells.flatMap(({ loops }) => loops)).toEqual([1, 1]);

    drawing.design = withParams(drawing.design, 'TL4', {
      ...drawing.design.parts[0].params,
      lengthM: 4.7 * MM,
    });
    const [fault, ...others] = drawing.errors();
    expect([fault.message, others]).toEqual(['The copper of a loop misses closing by 0.3 mm.', []]);
    const { origin } = drawing.assess().layout;
    expect(Math.hypot(fault.at.x + origin.x, fault.at.y + origin.y)).toBeLessThan(0.31 * MM);
  });

  test('ends that all but meet are pointed out before they are joined, and after', () => {
    const { drawing, end } = ring(4.6 * MM);
    expect(messages(drawing.assess().findings).join()).toContain('0.4 mm apart, and not joined');
    drawing.design = joinPorts(drawing, end, ['TL1', 0]);
    expect(messages(drawing.errors())).toEqual(['The copper of a loop misses closing by 0.4 mm.']);
  });

  test('copper that touches with no joint is an error', () => {
    const drawing = through(10 * MM);
    drawing.place('line', { x: 5 * MM, y: drawing.bench.site.lineWidthM / 2, angle: Math.PI / 2 });
    expect(messages(drawing.errors()).join()).toMatch(/Two nets touch/);
  });

  test('a tee takes the widths of its lines, so no step comes between them', () => {
    const drawing = new Drawing();
    const [tee] = drawing.append([drawing.place('line', {}, { widthM: 2 * MM }), 1], 'tee');
    drawing.append([tee, 1], 'line', { widthM: 1 * MM });
    drawing.append([tee, 2], 'line', { widthM: 0.5 * MM });
    expect(arrangedPart(drawing.arrangement, tee).params).toEqual({
      fromM: 2 * MM,
      toM: 1 * MM,
      branchM: 0.5 * MM,
    });
    expect(drawing.assess().netlist.parts.map(({ definition }) => definition.kind)).not.toContain('step');
  });

  test('a mirror reflects the copper and keeps the response, and renumbering swaps the ports', () => {
    const drawing = new Drawing();
    const start = drawing.append([drawing.place('port'), 1], 'taper');
    drawing.append(drawing.append(drawing.append(start, 'mitred bend'), 'line'), 'port');
    const [before, far] = [drawing.response(), portOn(arrangedPart(drawing.arrangement, 'P2'), 0)];
    drawing.design = mirrorParts(drawing, new Set(['B1']));
    expect(portOn(arrangedPart(drawing.arrangement, 'P2'), 0).y).toBeCloseTo(-far.y, 12);
    expect(drawing.response().s).toEqual(before.s);
    drawing.design = renumberPort(drawing, 'P2', 0);
    expect(abs(sub(entry(drawing.response(), 1, 0, 0), entry(before, 1, 1, 1)))).toBeLessThan(1e-12);
  });

  test('an edge connector that is not at the edge is an error', () => {
    const drawing = new Drawing();
    drawing.place('launch');
    drawing.place('launch', { x: 3 * MM, y: 15 * MM });
    expect(drawing.errors()).toMatchObject([
      { owner: 'J2', message: expect.stringContaining('3 mm in from the board') },
    ]);
  });
});

describe('routes', () => {
  function routed(degrees: number | undefined) {
    const drawing = new Drawing();
    const ends = [drawing.place('port'), drawing.place('port', { x: 30 * MM, y: 12 * MM, angle: Math.PI })];
    drawing.design = routePorts(
      drawing,
      [
        [ends[0], 1],
        [ends[1], 1],
      ],
      degrees,
      drawing.bench,
    );
    return drawing;
  }

  test('one keeps its electrical length when an end moves, and on stripline', () => {
    const drawing = routed(500);
    expect(wrapped(phaseOf(drawing.response()) + 500)).toBeCloseTo(0, 1);
    drawing.design = moveParts(drawing, new Set(['P2']), { ...ORIGIN, x: 4 * MM, y: -20 * MM });
    expect(wrapped(phaseOf(drawing.response()) + 500)).toBeCloseTo(0, 1);
    expect(drawing.errors()).toEqual([]);

    const twin = adoptTwin(drawing.project, drawing.design.substrateId, 'stripline');
    const project = onSubstrate(twin.project, drawing.design, twin.id);
    const { response, findings } = responseOver(project, project.designs[0], { ...WLAN, points: 3 });
    expect(findings).toEqual([]);
    expect(wrapped(phaseOf(response) + 500)).toBeCloseTo(0, 1);
    expect(abs(entry(response, 1, 0, 0))).toBeLessThan(0.03);
  });

  test('a length that cannot be had is refused, or once laid, is an error', () => {
    expect(() => routed(90)).toThrow(/too short: the shortest between these ports is \d+/);
    const drawing = routed(400);
    drawing.design = moveParts(drawing, new Set(['P2']), { ...ORIGIN, x: 30 * MM });
    expect(drawing.errors()).toMatchObject([{ owner: 'RT1', message: expect.stringContaining('too short') }]);
  });

  test('one is laid again when copper beside it changes its shape within the same bounds', () => {
    const drawing = new Drawing();
    const ends = [drawing.place('port'), drawing.place('port', { x: 40 * MM, angle: Math.PI })];
    const hook = [
      [15, -5],
      [48, -5],
      [48, 3],
      [47, 3],
      [47, -4],
      [25, -4],
      [20, -3],
      [15, -4],
    ];
    drawing.design = addPolygon(
      drawing.design,
      hook.map(([x, y]) => point(x * MM, y * MM)),
    );
    drawing.design = routePorts(
      drawing,
      [
        [ends[0], 1],
        [ends[1], 1],
      ],
      undefined,
      drawing.bench,
    );
    expect(arrangedPart(drawing.arrangement, 'RT1').assembly.netlist.parts).toHaveLength(1);
    drawing.design = moveCorner(
      drawing.design,
      arrangedPart(drawing.arrangement, 'G1'),
      0,
      6,
      point(20 * MM, 2 * MM),
    );
    expect(drawing.errors()).toEqual([]);
  });

  test('one goes with the part that it was joined to', () => {
    const drawing = routed(undefined);
    expect(removeParts(drawing, new Set(['P2']))).toMatchObject({ parts: [{ id: 'P1' }], joints: [] });
  });
});

describe('a design in another', () => {
  const amplifier = exampleProject(examples[0]);
  const [match] = amplifier.designs;
  const outer = boardAround(amplifier, newCircuit(amplifier, 'Board', match.substrateId, WLAN), match);
  const project = withItem(amplifier, 'designs', outer);

  test('between connectors it is the same board, with the same response', () => {
    const [alone, nested] = [match, outer].map((design) => build(project, design));
    const [a, b] = [alone, nested].map(({ netlist }) =>
      circuitResponse(netlist, boardOf(project, match), { ...WLAN, points: 3 }),
    );
    // The nested one follows the ground beside its lines too, which moves its gain of 7.5 a little.
    expect(Math.max(...a.s.map((value, index) => Math.abs(value - b.s[index])))).toBeLessThan(0.05);
    expect(boundsOf(nested.layout.artwork.outline).right).toBeCloseTo(
      boundsOf(alone.layout.artwork.outline).right,
      9,
    );
    expect(nested.layout.artwork.holes).toHaveLength(alone.layout.artwork.holes.length);
    expect(nested.layout.parts.map(({ value }) => value).sort()).toEqual(
      alone.layout.parts.map(({ value }) => value).sort(),
    );
    expect(nested.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('it cannot be deleted, mirrored with its package, or come to contain itself', () => {
    expect(() => withoutItem(project, 'designs', match.id)).toThrow('is used by Board');
    const drawing = new Drawing(project, 'Panel');
    const id = drawing.place('design', {}, { designId: outer.id });
    expect(() => mirrorParts(drawing, new Set([id]))).toThrow('A package cannot be mirrored');
    const part = { id: 'X9', kind: 'design', params: { designId: drawing.design.id } };
    const looped = withItem(drawing.project, 'designs', { ...outer, parts: [...outer.parts, part] });
    expect(projectSchema.safeParse(looped).error?.issues[0].message).toBe('Board would contain itself');
  });

  test('the settings of its controls follow it when it is renamed or copied, and go when it does', () => {
    const drawing = new Drawing(project, 'Panel');
    const id = drawing.place('design', {}, { designId: outer.id });
    drawing.design = renamePart(withSetting(drawing.design, `${id}/X1/V`, 4), id, 'Rod');
    drawing.design = duplicateParts(drawing, new Set(['Rod']), { ...ORIGIN, y: 50 * MM });
    expect(drawing.design.settings).toEqual({ 'Rod/X1/V': 4, 'X1/X1/V': 4 });
    expect(removeParts(drawing, new Set(['X1'])).settings).toEqual({ 'Rod/X1/V': 4 });
  });

  test('nesting that multiplies past the limit is refused', () => {
    let drawing = through(1 * MM);
    for (let depth = 0; depth < 3; depth++) {
      const { id } = drawing.design;
      drawing = new Drawing(drawing.project, `Level ${depth}`);
      for (let copy = 0; copy < 60; copy++) drawing.place('design', {}, { designId: id });
    }
    expect(() => drawing.assess()).toThrow('over 200000 parts');
  });

  test('a joint to a port that it has lost is an error', () => {
    const inner = through(5 * MM);
    const drawing = new Drawing(inner.project, 'Outer');
    drawing.append([drawing.place('design', {}, { designId: inner.design.id }), 1], 'line');
    const changed = withItem(drawing.project, 'designs', removeParts(inner, new Set(['P2'])));
    expect(messages(build(changed, drawing.design).findings)).toContain(
      'TL1 is joined to port 2 of X1, which has no such port.',
    );
  });
});

test('a line in a pour has the impedance that the 2-D solver gives grounded coplanar', () => {
  const drawing = through(9.9 * MM);
  drawing.design = {
    ...drawing.design,
    pour: { clearanceM: 0.2 * MM, stitchPitchM: 1.5 * MM },
    outline: [-2, -6, 12, -6, 12, 6, -2, 6].map((mm) => mm * MM),
  };
  const { board, lineWidthM } = drawing.bench.site;
  const [{ z0Ohm }] = gcpwKind.modes({
    stackUp: board.stackUp,
    frequencyHz: 5.25e9,
    widthM: lineWidthM,
    gapM: 0.2 * MM,
  } as never);
  // At a quarter wave, the reflection is (z² − 1)/(z² + 1).
  const reflection = abs(entry(drawing.response(), 1, 0, 0));
  expect(z0Ohm).toBeLessThan(47);
  expect((50 * Math.sqrt((1 - reflection) / (1 + reflection))) / z0Ohm).toBeCloseTo(1, 2);
  expect(drawing.errors()).toEqual([]);
});

test('a small polygon with a port is the capacitor that an open stub of its size is', () => {
  const [stub, pad] = [new Drawing(), new Drawing()];
  stub.append([stub.place('port'), 1], 'line', { widthM: 1.4 * MM, lengthM: 1 * MM });
  pad.design = addPolygon(pad.design, rectangle({ left: 0, right: 1 * MM, bottom: 0, top: 1.4 * MM }));
  pad.design = togglePortEdge(pad, arrangedPart(pad.arrangement, 'G1'), point(0, 0.7 * MM));
  pad.append(['G1', 0], 'port');
  expect(Math.abs(phaseOf(pad.response(), 0) / phaseOf(stub.response(), 0) - 1)).toBeLessThan(0.1);
  expect(() => addPolygon(pad.design, [point(0, 0), point(MM, MM), point(MM, 0), point(0, 2 * MM)])).toThrow(
    'edges that do not cross',
  );
});

test('a wider edge distance draws the ground back everywhere but under the connectors', () => {
  const amplifier = exampleProject(examples[0]);
  const project = { ...amplifier, process: { ...amplifier.process, minEdgeM: 2 * MM } };
  const { layout, findings } = build(project, project.designs[0]);
  const { left, bottom } = boundsOf(layout.artwork.bottom.flatMap(({ polygon }) => polygon));
  expect([left / MM, bottom / MM]).toEqual([expect.closeTo(0.2, 4), expect.closeTo(2, 4)]);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});
