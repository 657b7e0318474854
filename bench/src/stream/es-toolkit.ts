import { range, sum, sumBy } from 'es-toolkit';
import { filter, flatMap, map, pipe, take } from 'es-toolkit/fp';
import * as lazy from 'es-toolkit/fp/iterator';
import type { Absent } from '../workload.js';
import type { StreamLane, Streams } from './workloads.js';

function zipFlatFlat({ v, vLo, many }: Streams<number[]>): number {
  const right = pipe(
    vLo.values(),
    lazy.flatMap((x) => v.map((y) => x - y)),
  );
  return pipe(
    v.values(),
    lazy.flatMap((x) => vLo.map((y) => x * y)),
    lazy.zip(right),
    lazy.map(([x, y]) => x + y),
    lazy.take(many),
    lazy.reduce((total, x) => total + x, 0),
  );
}

function decoding({ v }: Streams<number[]>): number {
  const decode = lazy.flatMap((n: number) => range(n + 1).map((i) => i === n));
  return pipe(
    v.values(),
    decode,
    lazy.zip(decode(v.values())),
    lazy.filter(([x, y]) => x || y),
    lazy.count(),
  );
}

const noHelpers: Absent | undefined =
  typeof Iterator === 'undefined' ? { absent: 'its lazy zip needs Iterator helpers' } : undefined;

export const implementations: StreamLane<number[]> = {
  sum: ({ v }) => sum(v),
  sumOfSquares: ({ v }) => sumBy(v, (x) => x * x),
  sumOfSquaresEven: ({ v }) =>
    sumBy(
      pipe(
        v,
        filter((x) => x % 2 === 0),
      ),
      (x) => x * x,
    ),
  maps: ({ v }) =>
    sumBy(
      pipe(
        v,
        map((x) => x * 1),
        map((x) => x * 2),
        map((x) => x * 3),
        map((x) => x * 4),
        map((x) => x * 5),
        map((x) => x * 6),
      ),
      (x) => x * 7,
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
      sum,
    ),
  cart: ({ vHi, vLo }) =>
    pipe(
      vHi,
      flatMap((x) => vLo.map((y) => x * y)),
      sum,
    ),
  dotProduct: ({ vHi }) => sumBy(vHi, (x, i) => x * vHi[i]),
  flatMapAfterZip: ({ vFaZ }) =>
    pipe(
      vFaZ,
      map((x, i) => x + vFaZ[i]),
      flatMap((x) => vFaZ.map((y) => x + y)),
      sum,
    ),
  zipAfterFlatMap: ({ vZaF }) =>
    sumBy(
      pipe(
        vZaF,
        flatMap((x) => vZaF.map((y) => x + y)),
        take(vZaF.length),
      ),
      (y, i) => vZaF[i] + y,
    ),
  flatMapTake: ({ vHi, vLo, few }) =>
    pipe(
      vHi,
      flatMap((x) => vLo.map((y) => x * y)),
      take(few),
      sum,
    ),
  zipFilterFilter({ v, vHi }) {
    const right = pipe(
      vHi,
      filter((y) => y > 5),
    );
    const left = pipe(
      v,
      filter((x) => x > 7),
      take(right.length),
    );
    return sumBy(left, (x, i) => x + right[i]);
  },
  zipFlatFlat: noHelpers ?? zipFlatFlat,
  decoding: noHelpers ?? decoding,
};
