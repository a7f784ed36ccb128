import { boundsOf, rectangle } from '../geometry/plane.ts';
import { quoted } from '../text/lines.ts';
import type { Mark } from './gerber-apertures.ts';
import { gerberPicture } from './gerber-picture.ts';
import { namesUnplated, type Purpose, purposeOfFile } from './layer-names.ts';
import { outlineOf } from './loops.ts';
import { type Figure, paint, regionsOf } from './painting.ts';
import { type Content, checkReach, type ImportedHole, type Reading } from './reading.ts';

function statedPurpose([kind, , side = '']: readonly string[]): Purpose {
  if (/^copper$/i.test(kind)) {
    return { role: 'copper', side: /^top/i.test(side) ? 'top' : /^bot/i.test(side) ? 'bottom' : 'inner' };
  }
  if (/^(non)?plated$/i.test(kind)) return { role: 'drill' };
  return { role: /^profile$/i.test(kind) ? 'outline' : 'other' };
}

function holesOf(reading: Reading, marks: readonly Mark[], unplated: boolean): ImportedHole[] {
  return marks.flatMap(({ spine, diameterM }) => {
    if (spine.length !== 1 || !diameterM) {
      reading.warn('A slot or a hole that is not round was left out');
      return [];
    }
    const hole = { centre: spine[0], diameterM, ...(unplated && { unplated }) };
    checkReach(hole);
    return hole;
  });
}

function inverted(reading: Reading, figure: Figure): Figure {
  reading.warn(
    'The file is a negative, so the copper fills the rectangle around what it draws, less what it draws',
  );
  if (figure.length === 0) return figure;
  return paint(reading, [
    { dark: true, figure: [rectangle(boundsOf(figure.flat()))] },
    { dark: false, figure },
  ]);
}

export function readGerber(reading: Reading, text: string): Content {
  const { marks, attributes, negative } = gerberPicture(reading, text);
  reading.line = undefined;
  const stated = attributes.get('.FileFunction');
  const named = purposeOfFile(reading.name);
  // Without attributes, a Gerber named for drills is as likely to be a drawing of them.
  const unstated: Purpose = named && named.role !== 'drill' ? named : { role: 'copper' };
  const purpose = stated?.length ? statedPurpose(stated) : unstated;
  const source = stated?.length ? `its function, ${quoted(stated.join(','))}` : 'its name';
  const content = { copper: [], holes: [], layers: [], ...purpose };
  if (purpose.role === 'drill')
    return { ...content, holes: holesOf(reading, marks, namesUnplated(stated?.[0] ?? '')) };
  if (purpose.role === 'outline') {
    if (!stated) reading.warn("The file was read as the board's outline, because of its name");
    return {
      ...content,
      outline: outlineOf(
        reading,
        marks.map(({ spine }) => spine),
      ),
    };
  }
  if (purpose.role === 'other') reading.warn(`By ${source}, this file is not a copper layer`);
  const lacksCopper = purpose.role === 'copper' && /^neg/i.test(attributes.get('.FilePolarity')?.[0] ?? '');
  const figure = paint(reading, marks);
  const copper = regionsOf(reading, negative || lacksCopper ? inverted(reading, figure) : figure);
  if (copper.length === 0) reading.warn('The file draws nothing');
  return { ...content, copper };
}
