import { type Point, point } from '../geometry/plane.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted, splitLines } from '../text/lines.ts';
import { coordinateReader } from './excellon-format.ts';
import { namesUnplated } from './layer-names.ts';
import { type Content, checkReach, type ImportedHole, numberOf, type Reading, UNITS_M } from './reading.ts';

type Tool = Omit<ImportedHole, 'centre'>;

/** Machine settings and messages, which move no hole. */
const HARMLESS =
  /^(FMAT|VER|ATC|DETECT|TCST|AFS|BLKD|SBK|RSB|SG|OSTOP|CCW|EXDA|NCSL|M47|M0?[0169]$|M1[4-7]$|G4[0-2]$|G0?4X|G07$|[FSZ][\d.-]+$|G9[23](X0*\.?0*)?(Y0*\.?0*)?$)/;
/** Allegro gives sizes in comments only. */
const ALLEGRO_TOOL = /^;\s*(?:T(\d+)\s+)?HOLESIZE\s+(\d+)\.\s*=\s*([\d.]+).*\s(MILS|MM)\b/;
/** As a hole's cost against the limit on corners: it will be drawn as a circle. */
const CORNERS_PER_HOLE = 16;

class Drill {
  readonly holes: ImportedHole[] = [];
  private readonly tools = new Map<number, Tool>();
  private readonly reading: Reading;
  private readonly coordinate: ReturnType<typeof coordinateReader>;
  private knownUnitM: number | undefined;
  private tool = 0;
  private at = point(0, 0);
  private unplated: boolean;
  private incremental = false;
  private routing = false;
  private inHeader = false;

  constructor(reading: Reading, rows: readonly string[]) {
    this.reading = reading;
    this.coordinate = coordinateReader(reading, rows);
    this.unplated = namesUnplated(reading.name);
    // The unit may be stated after the tools that it applies to.
    this.setUnit(rows.find((row) => /^(METRIC|INCH|M7[12]$)/.test(row)) ?? '');
  }

  private setUnit(row: string): boolean {
    if (/^(METRIC|M71$|G71$)/.test(row)) this.knownUnitM = UNITS_M.mm;
    else if (/^(INCH|M72$|G70$)/.test(row)) this.knownUnitM = UNITS_M.inch;
    else return false;
    return true;
  }

  private get unitM(): number {
    if (this.knownUnitM) return this.knownUnitM;
    const { unit } = this.reading.options;
    if (!unit)
      this.reading.warn(
        'The file states no unit, so inches were assumed; choose the unit if that is wrong',
        'unit',
      );
    this.knownUnitM = UNITS_M[unit ?? 'inch'];
    return this.knownUnitM;
  }

  comment(row: string): void {
    const allegro = ALLEGRO_TOOL.exec(row);
    if (allegro) {
      const diameterM = numberOf(allegro[3]) * (allegro[4] === 'MM' ? UNITS_M.mm : UNITS_M.mil);
      if (!this.reading.options.unit) this.knownUnitM ??= allegro[4] === 'MM' ? UNITS_M.mm : UNITS_M.inch;
      this.defineTool(Number(allegro[1] ?? allegro[2]), diameterM, namesUnplated(row));
    }
    const plating = /(?:TYPE=|FILEFUNCTION,|APERFUNCTION,)(NON_?)?PLATED/.exec(row);
    if (plating) this.unplated = plating[1] !== undefined;
    if (/FILEFUNCTION,.*(BLIND|BURIED)/.test(row))
      this.reading.warn('These holes are blind or buried, but were read as through holes');
  }

  run(row: string): void {
    if (this.setUnit(row) || HARMLESS.test(row)) return;
    if (/^(M48|M95|%)$/.test(row)) this.inHeader = row === 'M48';
    else if (/^(G9[01]$|ICI)/.test(row)) this.incremental = /^(G91|ICI(,ON)?)$/.test(row);
    else if (/^(G0?5|G81)$/.test(row)) this.routing = false;
    else if (/^T\d/.test(row)) this.changeTool(row);
    else if (/^R\d+([XY][+-]?[\d.]+)*$/.test(row)) {
      const [count, step] = [Number.parseInt(row.slice(1), 10), this.target(row, true, point(0, 0))];
      this.reading.spend(count * CORNERS_PER_HOLE);
      for (let copy = 0; copy < count; copy++) this.drill(point(this.at.x + step.x, this.at.y + step.y));
    } else if (/^(G0?[0-3]|G3[23]|G8[45])?([XYAIJF][+-]?[\d.]+|G8[45])*$/.test(row)) this.go(row);
    else if (this.inHeader && !/^[XY]/.test(row))
      this.reading.warn(`The header's line ${quoted(row)} was ignored`);
    else
      throw new InputError(
        `${quoted(row)} is not a drill command that can be read; export plain coordinates, with no patterns or offsets`,
      );
  }

  private defineTool(code: number, diameterM: number, unplated: boolean): void {
    this.tools.set(code, { diameterM, ...(unplated && { unplated }) });
  }

  private changeTool(row: string): void {
    const match = /^T(\d+)((?:[A-Z][+-]?[\d.]+)*)$/.exec(row);
    if (!match) throw new InputError(`${quoted(row)} is not a tool`);
    const size = /C([^A-Z]+)/.exec(row);
    if (size) this.defineTool(Number(match[1]), numberOf(size[1]) * this.unitM, this.unplated);
    this.tool = Number(match[1]);
    if (/[XY]/.test(row)) this.go(row.slice(row.search(/[XY]/)));
  }

  private target(row: string, incremental = this.incremental, from = this.at): Point {
    const along = (letter: string, now: number): number => {
      const [first, second] = row.matchAll(new RegExp(`${letter}([^A-Z]+)`, 'g'));
      if (second) throw new InputError(`${quoted(row)} has ${letter} twice`);
      if (!first) return now;
      return this.coordinate(first[1], this.unitM === UNITS_M.mm) * this.unitM + (incremental ? now : 0);
    };
    return point(along('X', from.x), along('Y', from.y));
  }

  private go(row: string): void {
    const cuts = /G8[45]|^G3[23]/.test(row);
    if (/^G0?[0-3](?!\d)/.test(row)) this.routing = true;
    if (cuts || /^G0?0(?!\d)/.test(row)) this.reading.warn('A slot or routed path was left out');
    if (cuts || this.routing) for (const part of row.split(/G8[45]/)) this.at = this.target(part);
    else if (/[XY]/.test(row)) {
      this.reading.spend(CORNERS_PER_HOLE);
      this.drill(this.target(row));
    }
  }

  private drill(centre: Point): void {
    const tool = this.tools.get(this.tool);
    this.at = centre;
    if (!tool && this.tool === 0) throw new InputError('a hole comes before a tool is selected');
    if (!tool)
      throw new InputError(`tool T${this.tool} has no diameter; export with the tool table in the header`);
    checkReach({ centre, ...tool });
    if (tool.diameterM > 0) this.holes.push({ centre, ...tool });
    else this.reading.warn('A hole with no diameter was left out');
  }
}

export function readExcellon(reading: Reading, text: string): Content {
  const rows = splitLines(text.toUpperCase()).map((row) => row.trim());
  const drill = new Drill(reading, rows);
  const commands = rows.map((row) => row.replace(/[;(].*|\s/g, ''));
  const end = commands.indexOf('M30');
  reading.line = rows.findLastIndex(Boolean) + 1;
  if (end < 0 && commands.findLast(Boolean) !== 'M00') {
    throw new InputError('the file ends without M30, so it is truncated; export or copy it again');
  }
  for (const [index, command] of commands.entries()) {
    reading.line = index + 1;
    if (command === 'M30') {
      if (commands.slice(index).some((later) => /^[XY]/.test(later)))
        reading.warn('Holes after the end (M30) were left out');
      break;
    }
    if (command !== '') drill.run(command);
    else drill.comment(rows[index]);
  }
  if (drill.holes.length === 0) reading.warn('The file has no holes');
  return { copper: [], holes: drill.holes, layers: [], role: 'drill' };
}
