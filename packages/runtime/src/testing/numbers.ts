import fc from 'fast-check';

/** The same whole numbers below `limit` on every run. */
export function seededNumbers(length: number, limit: number, seed = 1): number[] {
  const draws = fc.noBias(fc.nat(limit - 1));
  const array = fc.array(draws, { minLength: length, maxLength: length });
  return fc.sample(array, { seed, numRuns: 1 })[0];
}

const shaped =
  (at: (index: number, size: number) => number) =>
  (size: number): number[] =>
    Array.from({ length: size }, (_, index) => at(index, size));

/** Inputs of any size, in the shapes that trouble algorithms which compare. */
export const shapes: { name: string; make(size: number): number[] }[] = [
  { name: 'random', make: (size) => seededNumbers(size, 1e9) },
  { name: 'three-valued', make: (size) => seededNumbers(size, 3) },
  { name: 'sorted', make: shaped((index) => index) },
  { name: 'reversed', make: shaped((index) => -index - 1) },
  { name: 'equal', make: shaped(() => 7) },
  { name: 'organ-pipe', make: shaped((index, size) => Math.min(index, size - index)) },
  { name: 'sawtooth', make: shaped((index) => index % 64) },
];
