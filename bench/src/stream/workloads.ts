// The thirteen workloads and their checksums are those of the strymonas project, by Oleg Kiselyov,
// Aggelos Biboudis, Nick Palladinos, Yannis Smaragdakis and Tomoaki Kobayashi.
import { memoize } from 'es-toolkit';
import type { Absent, Workload } from '../workload.js';

/** The inputs at size n, which is 10⁸ in full. The work of every workload is linear in n. */
export interface Streams<Ints> {
  /** n items of `i % 10`. */
  v: Ints;
  /** n / 10 items of `i % 10`. */
  vHi: Ints;
  /** 0 to 9. */
  vLo: Ints;
  /** √n items of `i`. */
  vFaZ: Ints;
  /** n / 10 items of `i`. */
  vZaF: Ints;
  /** n / 5, which `flatMapTake` takes. */
  few: number;
  /** 2n, which `zipFlatFlat` takes. */
  many: number;
}

const checksums = {
  sum: 450_000_000,
  sumOfSquares: 2_850_000_000,
  sumOfSquaresEven: 1_200_000_000,
  maps: 2_268_000_000_000,
  filters: 170_000_000,
  cart: 2_025_000_000,
  dotProduct: 285_000_000,
  flatMapAfterZip: 1_499_850_000_000,
  zipAfterFlatMap: 99_999_990_000_000,
  flatMapTake: 405_000_000,
  zipFilterFilter: 64_000_000,
  zipFlatFlat: 3_250_000_000,
  decoding: 100_000_000,
};

export type StreamLane<Ints> = Record<
  keyof typeof checksums,
  ((input: Streams<Ints>) => number | undefined) | Absent
>;

export const fullSize = 100_000_000;

function typedInts(length: number, period: number): Int32Array {
  const items = new Int32Array(length);
  for (let i = 0; i < length; i++) items[i] = i % period;
  return items;
}

// `push` keeps the array packed, where `new Array(length)` would make it a dictionary.
function plainInts(length: number, period: number): number[] {
  const items: number[] = [];
  for (let i = 0; i < length; i++) items.push(i % period);
  return items;
}

function streams<Ints>(n: number, ints: (length: number, period: number) => Ints): Streams<Ints> {
  return {
    v: ints(n, 10),
    vHi: ints(n / 10, 10),
    vLo: ints(10, 10),
    vFaZ: ints(Math.round(Math.sqrt(n)), n),
    vZaF: ints(n / 10, n),
    few: n / 5,
    many: 2 * n,
  };
}

const typed = memoize((n: number) => streams(n, typedInts));
const plain = memoize((n: number) => streams(n, plainInts));

export const streamWorkloads: Workload[] = Object.entries(checksums).map(([name, checksum]) => ({
  suite: 'stream',
  name,
  chain: name,
  sizes: [fullSize],
  warmSize: 1000,
  checksum,
  input: (size, plainArrays) => (plainArrays ? plain(size) : typed(size)),
}));
