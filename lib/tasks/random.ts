import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";

export const MOST_SEED = 2 ** 31 - 1;

export interface Random {
  /** From `least` to `most`, inclusive. */
  int(least: number, most: number): number;
  pick<Item>(items: readonly Item[]): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
}

// Mersenne Twister, because faster generators give alike first draws for neighbouring seeds.
export function seeded(seed: number): Random {
  const generator = mersenne(seed);
  const int = (least: number, most: number): number => uniformInt(generator, least, most);
  return {
    int,
    pick(items) {
      const item = items[int(0, items.length - 1)];
      if (item === undefined) throw new Error("Nothing to pick from");
      return item;
    },
    shuffle(items) {
      const left = [...items];
      return items.flatMap(() => left.splice(int(0, left.length - 1), 1));
    },
  };
}

/** Draws until `draw` accepts its own case. The bound turns a generator that accepts nothing into an error. */
export function drawUntil<Case>(draw: () => Case | undefined): Case {
  for (let tries = 0; tries < 10_000; tries++) {
    const drawn = draw();
    if (drawn !== undefined) return drawn;
  }
  throw new Error("The generator found no acceptable case");
}
