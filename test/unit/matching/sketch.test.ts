import { expect, test } from 'vitest';
import { assess, sketch } from '../../../core/matching/assess.ts';
import { contextOf } from '../../../core/project/boards.ts';
import { worstDifference } from '../../support/boards.ts';
import { exampleNamed } from '../../support/examples.ts';

test.each(['mga-83563', 'whip'])(
  'a drag of %s shows the response and the copper that its end will',
  (name) => {
    const project = exampleNamed(name);
    const [met] = project.designs;
    const missed = { ...met, spec: { ...met.spec, returnLossDb: 40 } };
    const context = contextOf(project, met);
    const [quick, whole] = [sketch, assess].map((solve) => solve(met, context));
    expect(worstDifference(quick.response, whole.response)).toBeLessThan(1e-9);
    for (const seen of ['top', 'holes', 'bodies', 'outline'])
      expect(quick.layout.artwork[seen]).toEqual(whole.layout.artwork[seen]);
    expect([quick.meetsSpec, sketch(missed, context).meetsSpec]).toEqual([true, false]);
  },
);
