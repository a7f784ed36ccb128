import { distance, type Point, point } from '../geometry/plane.ts';
import { InputError } from '../problems/input-error.ts';
import { type Affine, inTurn, mapped, scaling, shift, turn } from './affine.ts';
import {
  type Aperture,
  cornersOf,
  drawnMark,
  type Mark,
  ORIGIN,
  placedMarks,
  spineOf,
} from './gerber-apertures.ts';
import { filled } from './painting.ts';
import type { Reading } from './reading.ts';
import { type Arc, anticlockwise, bearing, TURN } from './strokes.ts';

/** An aperture at a scale, so that its chords are as fine as the scale needs. */
type Scalable = (scale: number) => Aperture;

interface Repeat {
  readonly columns: number;
  readonly rows: number;
  readonly step: Point;
}

/** A block aperture or a step and repeat that is being recorded, and the marks that came before it. */
interface OpenBlock {
  readonly before: Mark[];
  readonly as: number | Repeat;
}

/** An arc whose two radii differ by more than this is a fault of the file, not of rounding. */
const ARC_MISMATCH_M = 50e-6;

/** Gerber's graphics state, and the marks that it has made. Sizes are metres. */
export class Plotter {
  marks: Mark[] = [];
  at = ORIGIN;
  dark = true;
  /** 1 for anticlockwise arcs, −1 for clockwise ones, and 0 for straight lines. */
  sense = 0;
  quadrants: 'single' | 'multi' | undefined;
  private loaded = { mirror: 'N', degrees: 0, scale: 1 };
  private readonly apertures = new Map<number, Scalable>();
  private code: number | undefined;
  private current: Aperture | undefined;
  private contour: Point[] | undefined;
  private readonly blocks: OpenBlock[] = [];
  private readonly reading: Reading;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  define(code: number, aperture: Scalable): void {
    const plain = aperture(1);
    this.apertures.set(code, (scale) => (scale === 1 ? plain : aperture(scale)));
    this.current = undefined;
  }

  select(code: number): void {
    this.code = code;
    this.current = undefined;
  }

  load(change: Partial<Plotter['loaded']>): void {
    this.loaded = { ...this.loaded, ...change };
    this.current = undefined;
  }

  move(to: Point): void {
    this.closeContour();
    this.at = to;
  }

  flash(at: Point): void {
    if (this.contour) throw new InputError('there is a flash (D03) inside a region');
    this.stamp(this.aperture().marks, shift(at), this.dark);
    this.at = at;
  }

  draw(to: Point, offset: Point): void {
    const arc = this.sense === 0 ? undefined : this.arcTo(to, offset);
    if (this.contour) {
      const spine = spineOf(this.at, to, arc);
      this.reading.spend(spine.length - 1);
      this.contour.push(...spine.slice(this.contour.length === 0 ? 0 : 1));
    } else {
      const mark = drawnMark(this.aperture(), this.at, to, arc, this.dark);
      this.reading.spend(cornersOf([mark]));
      this.marks.push(mark);
    }
    this.at = to;
  }

  setRegion(open: boolean): void {
    this.closeContour();
    this.contour = open ? [] : undefined;
  }

  openBlock(as: OpenBlock['as']): void {
    this.blocks.push({ before: this.marks, as });
    this.marks = [];
  }

  closeAperture(): void {
    const block = this.blocks.pop();
    if (typeof block?.as !== 'number') throw new InputError('%AB*% closes no block aperture');
    const { marks } = this;
    this.define(block.as, (scale) => ({ marks: scale === 1 ? marks : placedMarks(marks, scaling(scale)) }));
    this.marks = block.before;
  }

  closeRepeat(): void {
    const block = this.blocks.at(-1);
    if (typeof block?.as !== 'object') return;
    this.blocks.pop();
    const [{ marks }, { columns, rows, step }] = [this, block.as];
    this.marks = block.before;
    if (marks.length === 0) return;
    this.reading.spend(columns * rows * cornersOf(marks));
    // The specification's order, which matters where clear marks overlap: along y first.
    for (let copy = 0; copy < columns * rows; copy++) {
      const place = shift(point(Math.floor(copy / rows) * step.x, (copy % rows) * step.y));
      for (const mark of placedMarks(marks, place)) this.marks.push(mark);
    }
  }

  finish(): void {
    this.closeRepeat();
    if (this.contour) throw new InputError('the file ends inside a region: G37 is missing');
    if (this.blocks.length > 0)
      throw new InputError('the file ends inside a block aperture: %AB*% is missing');
  }

  private stamp(marks: readonly Mark[], place: Affine, dark: boolean): void {
    this.reading.spend(cornersOf(marks));
    for (const mark of placedMarks(marks, place, dark)) this.marks.push(mark);
  }

  private aperture(): Aperture {
    if (this.current) return this.current;
    if (this.code === undefined) throw new InputError('something is drawn before an aperture is selected');
    const { mirror, degrees, scale } = this.loaded;
    const aperture = this.apertures.get(this.code)?.(scale);
    if (!aperture)
      throw new InputError(
        `aperture D${this.code} is not defined; export as RS-274X, which holds its apertures`,
      );
    const place = inTurn(
      scaling(mirror.includes('X') ? -1 : 1, mirror.includes('Y') ? -1 : 1),
      turn(degrees),
    );
    const isPlain = mirror === 'N' && degrees === 0;
    this.current = isPlain
      ? aperture
      : { marks: placedMarks(aperture.marks, place), pen: aperture.pen && mapped(aperture.pen, place) };
    return this.current;
  }

  /** Each contour is filled by itself, so one inside another is no hole. */
  private closeContour(): void {
    const spine = this.contour;
    if (!spine?.length) return;
    if (distance(spine[0], this.at) > 1e-6)
      this.reading.warn('A region does not close, and was closed by a straight line');
    this.marks.push({ dark: this.dark, figure: filled(this.reading, [spine]), spine });
    this.contour = [];
  }

  private arcTo(to: Point, { x, y }: Point): Arc | undefined {
    const { at: from, sense } = this;
    if (x === 0 && y === 0) return undefined;
    const about = (dx: number, dy: number): Arc => {
      const centre = point(from.x + dx, from.y + dy);
      return {
        from,
        to,
        centre,
        sweep: sense * anticlockwise(sense * (bearing(centre, to) - bearing(centre, from))),
      };
    };
    const mismatch = ({ centre }: Arc): number => Math.abs(distance(centre, from) - distance(centre, to));
    if (!this.quadrants) this.reading.warn('An arc comes before G74 or G75, and was read as whichever fits');
    let arc = about(x, y);
    if (distance(from, to) < 1e-10)
      return this.quadrants === 'multi' ? { ...arc, sweep: sense * TURN } : undefined;
    if (this.quadrants !== 'multi') {
      // The offsets have no sign: the centre is the one that fits best with a quarter turn or so.
      const [best] = [arc, about(-x, y), about(x, -y), about(-x, -y)]
        .filter(({ sweep }) => Math.abs(sweep) < 0.6 * Math.PI)
        .sort((a, b) => mismatch(a) - mismatch(b));
      if (this.quadrants && !best)
        throw new InputError('this arc turns through more than the 90° that G74 allows');
      if (best && (this.quadrants || mismatch(best) <= mismatch(arc))) arc = best;
    }
    if (mismatch(arc) > ARC_MISMATCH_M)
      this.reading.warn("An arc's ends are not equally far from its centre");
    return arc;
  }
}
