// A program is a function of a tree of choices. The shrinker edits the tree and replays it, so
// what it tries is always a program that the grammar could have written, and so terminates.

export interface Tape {
  label: string;
  numbers: number[];
  parts: Tape[];
}

export const blank = (label: string): Tape => ({ label, numbers: [], parts: [] });

/** Numbers in [0, 1) that depend on `keys` alone. */
export function randomOf(...keys: number[]): () => number {
  const mix = (value: number): number => {
    const half = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const whole = Math.imul(half ^ (half >>> 13), 0xc2b2ae35);
    return (whole ^ (whole >>> 16)) >>> 0;
  };
  let state = keys.reduce((hash, key) => mix(hash + key + 1), 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
}

/** The first option of every choice is the simplest, and is what a tape that has run out gives. */
export class Choices {
  tape = blank('program');
  private script: Tape | undefined;
  private readonly random: (() => number) | undefined;

  constructor(source: Tape | (() => number)) {
    if (typeof source === 'function') this.random = source;
    else this.script = source;
  }

  below(limit: number): number {
    return this.draw(limit, (random) => Math.floor(random * limit));
  }

  chance(probability: number): boolean {
    return this.draw(probability > 0 ? 2 : 1, (random) => Number(random < probability)) === 1;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)];
  }

  /** Runs one of `options`, in proportion to its weight. A weight of `false` rules it out. */
  weigh<T>(...options: [number | false, () => T][]): T {
    const weights = options.map(([weight]) => Number(weight));
    const chosen = this.draw(options.length, (random) => {
      let rest = random * weights.reduce((total, weight) => total + weight);
      return weights.findIndex((weight) => {
        rest -= weight;
        return rest < 0;
      });
    });
    return options[weights[chosen] > 0 ? chosen : weights.findIndex(Boolean)][1]();
  }

  /** Groups the choices of `make`, so that they can be dropped or moved as one. */
  part<T>(label: string, make: () => T): T {
    const { tape, script } = this;
    const position = tape.parts.filter((part) => part.label === label).length;
    this.script = script?.parts.filter((part) => part.label === label)[position];
    this.tape = blank(label);
    tape.parts.push(this.tape);
    const made = make();
    this.tape = tape;
    this.script = script;
    return made;
  }

  /** Up to `most` parts, any of which the shrinker can drop. */
  list<T>(label: string, most: number, make: () => T): T[] {
    return this.part(`${label} list`, () => {
      const length = this.random
        ? Math.floor(this.random() * (most + 1))
        : Math.min(this.script?.parts.length ?? 0, most);
      return Array.from({ length }, () => this.part(label, make));
    });
  }

  private draw(limit: number, from: (random: number) => number): number {
    const { numbers } = this.tape;
    const drawn = this.random ? from(this.random()) : (this.script?.numbers[numbers.length] ?? 0);
    const number = drawn < limit ? drawn : 0;
    numbers.push(number);
    return number;
  }
}
