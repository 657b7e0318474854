import { filter, flatMap, map, pipe, sum, sumBy, take, zipWith } from 'remeda';
import { eagerZip } from './absences.js';
import type { StreamLane } from './workloads.js';

export const implementations: StreamLane<number[]> = {
  sum: ({ v }) => sum(v),
  sumOfSquares: ({ v }) => sumBy(v, (x) => x * x),
  sumOfSquaresEven: ({ v }) =>
    pipe(
      v,
      filter((x) => x % 2 === 0),
      sumBy((x) => x * x),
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
      sumBy((x) => x * 7),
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
  dotProduct: ({ vHi }) => sum(zipWith(vHi, vHi, (x, y) => x * y)),
  flatMapAfterZip: ({ vFaZ }) =>
    pipe(
      zipWith(vFaZ, vFaZ, (x, y) => x + y),
      flatMap((x) => map(vFaZ, (y) => x + y)),
      sum(),
    ),
  zipAfterFlatMap: ({ vZaF }) =>
    pipe(
      vZaF,
      flatMap((x) => map(vZaF, (y) => x + y)),
      zipWith(vZaF, (y: number, x) => x + y),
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
      v,
      filter((x) => x > 7),
      zipWith(
        filter(vHi, (y) => y > 5),
        (x: number, y) => x + y,
      ),
      sum(),
    ),
  zipFlatFlat: eagerZip,
  decoding: eagerZip,
};
