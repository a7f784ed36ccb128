// Other generators' copper as pieces of a board. Each is tuned by itself, and keeps those sizes.
import type { Brief, Choices, Drawn, Generator, Size } from '../define-generator.ts';
import { held } from '../sizes.ts';
import type { Sizes } from '../tune.ts';
import { tunedStart } from '../tune.ts';

export interface Piece {
  sizes(brief: Brief): Record<string, Size>;
  /** @param sizes those of the whole board */
  draw(sizes: Sizes, brief: Brief): Drawn;
}

/** @param stem starts the keys of its sizes */
export function pieceOf<Chosen extends Choices>(
  generator: Generator<Chosen>,
  choices: Chosen,
  stem: string,
): Piece {
  const copper = generator.copper?.(choices);
  if (!copper) throw new RangeError(`${generator.kind} has no copper`);
  const prefix = `${stem}.`;
  return {
    sizes: (brief) =>
      Object.fromEntries(
        Object.entries(tunedStart(copper, choices, brief)).map(([key, size]) => [
          prefix + key,
          { ...held(size), label: `${generator.label}: ${size.label}` },
        ]),
      ),
    draw: (sizes, brief) => {
      const own = Object.entries(sizes).filter(([key]) => key.startsWith(prefix));
      return copper.draw(
        choices,
        Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value])),
        brief,
      );
    },
  };
}
