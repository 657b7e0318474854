// Run as it stands, this file is the runtime lane. Through the transformer, it is the fused lane.
import { countIf, filter, flatMap, iota, map, pipe, sum, take, zip } from '@rangefuse/runtime';
import type { StreamLane } from './workloads.js';

export const implementations: StreamLane<Int32Array> = {
  sum: ({ v }) => pipe(v, sum()),
  sumOfSquares: ({ v }) =>
    pipe(
      v,
      map((x) => x * x),
      sum(),
    ),
  sumOfSquaresEven: ({ v }) =>
    pipe(
      v,
      filter((x) => x % 2 === 0),
      map((x) => x * x),
      sum(),
    ),
  maps: ({ v }) =>
    pipe(
      v,
      map((x) => x * 1),
      map((x) => x * 2),
      map((x) => x * 3),
      map((x) => x * 4),
      map((x) => x * 5),
      map((x) => x * 6),
      map((x) => x * 7),
      sum(),
    ),
  filters: ({ v }) =>
    pipe(
      v,
      filter((x) => x > 1),
      filter((x) => x > 2),
      filter((x) => x > 3),
      filter((x) => x > 4),
      filter((x) => x > 5),
      filter((x) => x > 6),
      filter((x) => x > 7),
      sum(),
    ),
  cart: ({ vHi, vLo }) =>
    pipe(
      vHi,
      flatMap((x) => map(vLo, (y) => x * y)),
      sum(),
    ),
  dotProduct: ({ vHi }) =>
    pipe(
      zip(vHi, vHi),
      map(([x, y]) => x * y),
      sum(),
    ),
  flatMapAfterZip: ({ vFaZ }) =>
    pipe(
      zip(vFaZ, vFaZ),
      map(([x, y]) => x + y),
      flatMap((x) => map(vFaZ, (y) => x + y)),
      sum(),
    ),
  zipAfterFlatMap: ({ vZaF }) =>
    pipe(
      zip(
        vZaF,
        flatMap(vZaF, (x) => map(vZaF, (y) => x + y)),
      ),
      map(([x, y]) => x + y),
      sum(),
    ),
  flatMapTake: ({ vHi, vLo, few }) =>
    pipe(
      vHi,
      flatMap((x) => map(vLo, (y) => x * y)),
      take(few),
      sum(),
    ),
  zipFilterFilter: ({ v, vHi }) =>
    pipe(
      zip(
        filter(v, (x) => x > 7),
        filter(vHi, (y) => y > 5),
      ),
      map(([x, y]) => x + y),
      sum(),
    ),
  zipFlatFlat: ({ v, vLo, many }) =>
    pipe(
      zip(
        flatMap(v, (x) => map(vLo, (y) => x * y)),
        flatMap(vLo, (x) => map(v, (y) => x - y)),
      ),
      map(([x, y]) => x + y),
      take(many),
      sum(),
    ),
  decoding: ({ v }) =>
    pipe(
      zip(
        flatMap(v, (n) => map(iota(0, n + 1), (i) => i === n)),
        flatMap(v, (n) => map(iota(0, n + 1), (i) => i === n)),
      ),
      countIf(([x, y]) => x || y),
    ),
};
