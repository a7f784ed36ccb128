import { point } from '../geometry/plane.ts';
import { InputError } from '../problems/input-error.ts';
import { quoted } from '../text/lines.ts';
import { inTurn, shift, turn } from './affine.ts';
import { defineAperture, type Mark, ORIGIN, placedMarks } from './gerber-apertures.ts';
import { COMMENT, type Command, gerberCommands } from './gerber-commands.ts';
import { Plotter } from './gerber-plotter.ts';
import { CHOOSE_UNIT, type FixedFormat, fixedNumber, numberOf, type Reading, UNITS_M } from './reading.ts';

interface GerberPicture {
  readonly marks: readonly Mark[];
  /** The fields of the file attributes, by names such as `.FileFunction`. */
  readonly attributes: ReadonlyMap<string, readonly string[]>;
  /** By the deprecated IPNEG. */
  readonly negative: boolean;
}

/** Names, other attributes, and deprecated commands with values that change nothing. */
const HARMLESS = /^(T[AOD]|IN|LN|PF|IC|G04|IPPOS$|ASAXBY$|KO$|(MI|IO)([AB][+-]?[0.]+)*$|SF([AB]1(\.0*)?)*$)/;

class Interpreter {
  readonly attributes = new Map<string, string[]>();
  negative = false;
  offset = ORIGIN;
  degrees = 0;
  readonly plotter: Plotter;
  private readonly macros = new Map<string, readonly string[]>();
  private readonly reading: Reading;
  private statedUnitM: number | undefined;
  private format: Record<'x' | 'y', FixedFormat> | undefined;
  private incremental = false;
  private operation: number | undefined;

  constructor(reading: Reading, text: string) {
    this.reading = reading;
    // Old files state their unit after the apertures that it applies to.
    const unit = /[%*]\s*(MOMM|MOIN|G70|G71)[*DGXY]/.exec(text)?.[1];
    if (unit) this.statedUnitM = unit === 'MOMM' || unit === 'G71' ? UNITS_M.mm : UNITS_M.inch;
    this.plotter = new Plotter(reading);
  }

  private get unitM(): number {
    const { unit } = this.reading.options;
    const unitM = this.statedUnitM ?? (unit && UNITS_M[unit]);
    if (!unitM) throw new InputError(`the file states no unit (%MOMM*% or %MOIN*%); ${CHOOSE_UNIT}`);
    return unitM;
  }

  run({ text, extended, body }: Command): void {
    const attribute = /^(?:G04 *#@! *)?TF(.*)$/.exec(text);
    if (attribute) {
      const [name, ...fields] = attribute[1].split(',').map((field) => field.trim());
      this.attributes.set(name, fields);
    } else if (extended) this.extended(text, body);
    else if (!COMMENT.test(text)) this.words(text);
  }

  private extended(text: string, body: readonly string[]): void {
    const { plotter } = this;
    const rest = text.slice(2);
    const field = (letter: string, otherwise: number): number =>
      numberOf(new RegExp(`${letter}([^A-Z]*)`).exec(rest)?.[1] ?? String(otherwise));
    const aperture = /^ADD(\d+)([^,]+)(?:,(.*))?$/.exec(text);
    if (aperture) {
      const [{ unitM }, [, code, template, list]] = [this, aperture];
      const macro = this.macros.get(template);
      plotter.define(Number(code), (scale) =>
        defineAperture(this.reading, template, list, macro, unitM * scale),
      );
    } else if (text.startsWith('AM')) this.macros.set(rest, body);
    else if (text.startsWith('FS')) this.setFormat(text);
    else if (/^MO(MM|IN)$/.test(text)) this.statedUnitM = rest === 'MM' ? UNITS_M.mm : UNITS_M.inch;
    else if (/^LP[CD]$/.test(text)) plotter.dark = rest === 'D';
    else if (/^LM(N|X|Y|XY)$/.test(text)) plotter.load({ mirror: rest });
    else if (text.startsWith('LR')) plotter.load({ degrees: numberOf(rest) });
    else if (text.startsWith('LS') && numberOf(rest) > 0) plotter.load({ scale: numberOf(rest) });
    else if (/^ABD\d+$/.test(text)) plotter.openBlock(field('D', 0));
    else if (text === 'AB') plotter.closeAperture();
    else if (text.startsWith('SR')) {
      plotter.closeRepeat();
      const [columns, rows] = ['X', 'Y'].map((letter) => Math.max(1, Math.floor(field(letter, 1))));
      if (columns * rows === 1) return;
      plotter.openBlock({
        columns,
        rows,
        step: point(field('I', 0) * this.unitM, field('J', 0) * this.unitM),
      });
    } else if (text === 'IPNEG') this.negative = true;
    else if (text.startsWith('OF')) this.offset = point(field('A', 0), field('B', 0));
    else if (text.startsWith('IR')) this.degrees = numberOf(rest);
    else if (HARMLESS.test(text)) return;
    else if (/^(MI|SF|AS|IO|KO|IF|L[PMS]|MO|A[BD])/.test(text)) {
      throw new InputError(
        `${quoted(text)} is obsolete or malformed, and would change the picture; export as Gerber X2`,
      );
    } else this.reading.warn(`The unknown command ${quoted(text.slice(0, 2))} was ignored`);
  }

  private setFormat(text: string): void {
    const match = /^FS([LTD]?)([AI]?)(?:[NG]\d)*X(\d)(\d)Y(\d)(\d)(?:[ZDM]\d+)*$/.exec(text);
    if (!match) throw new InputError(`${quoted(text)} is not a coordinate format`);
    const omitted = match[1] === 'T' ? 'trailing' : 'leading';
    const [wholeX, decimalsX, wholeY, decimalsY] = match.slice(3).map(Number);
    this.format = {
      x: { whole: wholeX, decimals: decimalsX, omitted },
      y: { whole: wholeY, decimals: decimalsY, omitted },
    };
    this.incremental = match[2] === 'I';
  }

  private setMode(code: number): void {
    const { plotter } = this;
    if (code >= 1 && code <= 3) plotter.sense = [0, -1, 1][code - 1];
    else if (code === 36 || code === 37) plotter.setRegion(code === 36);
    else if (code === 70 || code === 71) this.statedUnitM = code === 71 ? UNITS_M.mm : UNITS_M.inch;
    else if (code === 74 || code === 75) plotter.quadrants = code === 74 ? 'single' : 'multi';
    else if (code === 90 || code === 91) this.incremental = code === 91;
    else if (![0, 54, 55].includes(code)) throw new InputError(`G${code} is not a Gerber command`);
  }

  private words(text: string): void {
    if (text.replace(/[GDMN]\d+|[XYIJ][+-]?[\d.]+/g, '') !== '') {
      throw new InputError(`${quoted(text)} is not a Gerber command`);
    }
    const given: Record<string, string | undefined> = {};
    for (const [, letter, digits] of text.matchAll(/([A-Z])([^A-Z]+)/g)) {
      if (letter === 'G') this.setMode(Number(digits));
      else if (letter === 'D' && Number(digits) > 3) this.plotter.select(Number(digits));
      else if (given[letter] === undefined) given[letter] = digits;
      else throw new InputError(`${quoted(text)} has ${letter} twice; a * is missing`);
    }
    if ((given.D ?? given.X ?? given.Y ?? given.I ?? given.J) !== undefined) this.operate(given);
  }

  private operate(given: Record<string, string | undefined>): void {
    const { plotter, format } = this;
    const length = (digits: string | undefined, axis: 'x' | 'y'): number => {
      if (digits === undefined) return 0;
      if (!format)
        throw new InputError('a coordinate comes before its format (%FS…*%); export as RS-274X or X2');
      return fixedNumber(digits, format[axis]) * this.unitM;
    };
    const along = (digits: string | undefined, axis: 'x' | 'y'): number =>
      length(digits, axis) + (this.incremental || digits === undefined ? plotter.at[axis] : 0);
    const to = point(along(given.X, 'x'), along(given.Y, 'y'));
    if (given.D !== undefined) this.operation = Number(given.D);
    if (this.operation === 1) plotter.draw(to, point(length(given.I, 'x'), length(given.J, 'y')));
    else if (this.operation === 3) plotter.flash(to);
    else plotter.move(to);
  }

  picture(): GerberPicture {
    const { plotter, offset, degrees, attributes, negative } = this;
    plotter.finish();
    if (offset.x === 0 && offset.y === 0 && degrees === 0)
      return { marks: plotter.marks, attributes, negative };
    const place = inTurn(shift(point(offset.x * this.unitM, offset.y * this.unitM)), turn(degrees));
    return { marks: placedMarks(plotter.marks, place), attributes, negative };
  }
}

/** Runs the commands of an RS-274X or X2 file. */
export function gerberPicture(reading: Reading, text: string): GerberPicture {
  const interpreter = new Interpreter(reading, text);
  const commands = gerberCommands(text, (line) => {
    reading.line = line;
  });
  for (const command of commands) {
    reading.line = command.line;
    reading.spend(0);
    interpreter.run(command);
  }
  return interpreter.picture();
}
