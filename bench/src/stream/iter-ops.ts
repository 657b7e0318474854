import {
  count,
  filter,
  flatMap,
  map,
  type Operation,
  pipeSync as pipe,
  reduce,
  take,
  zip,
} from 'iter-ops';
import type { StreamLane } from './workloads.js';

const sum = (): Operation<number, number> => reduce((total, x) => total + x, 0);

const decode = (runs: Int32Array): Iterable<boolean> =>
  pipe(
    runs,
    flatMap((n) => {
      const run: boolean[] = new Array(n + 1).fill(false);
      run[n] = true;
      return run;
    }),
  );

export const implementations: StreamLane<Int32Array> = {
  sum: ({ v }) => pipe(v, sum()).first,
  sumOfSquares: ({ v }) =>
    pipe(
      v,
      map((x) => x * x),
      sum(),
    ).first,
  sumOfSquaresEven: ({ v }) =>
    pipe(
      v,
      filter((x) => x % 2 === 0),
      map((x) => x * x),
      sum(),
    ).first,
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
    ).first,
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
    ).first,
  cart: ({ vHi, vLo }) =>
    pipe(
      vHi,
      flatMap((x) =>
        pipe(
          vLo,
          map((y) => x * y),
        ),
      ),
      sum(),
    ).first,
  dotProduct: ({ vHi }) =>
    pipe(
      vHi,
      map((x, i) => x * vHi[i]),
      sum(),
    ).first,
  flatMapAfterZip: ({ vFaZ }) =>
    pipe(
      vFaZ,
      map((x, i) => x + vFaZ[i]),
      flatMap((x) =>
        pipe(
          vFaZ,
          map((y) => x + y),
        ),
      ),
      sum(),
    ).first,
  zipAfterFlatMap: ({ vZaF }) =>
    pipe(
      vZaF,
      flatMap((x) =>
        pipe(
          vZaF,
          map((y) => x + y),
        ),
      ),
      take(vZaF.length),
      map((y, i) => vZaF[i] + y),
      sum(),
    ).first,
  flatMapTake: ({ vHi, vLo, few }) =>
    pipe(
      vHi,
      flatMap((x) =>
        pipe(
          vLo,
          map((y) => x * y),
        ),
      ),
      take(few),
      sum(),
    ).first,
  zipFilterFilter: ({ v, vHi }) =>
    pipe(
      v,
      filter((x) => x > 7),
      zip(
        pipe(
          vHi,
          filter((y) => y > 5),
        ),
      ),
      map(([x, y]) => x + y),
      sum(),
    ).first,
  zipFlatFlat({ v, vLo, many }) {
    const left = pipe(
      v,
      flatMap((x) =>
        pipe(
          vLo,
          map((y) => x * y),
        ),
      ),
    );
    const right = pipe(
      vLo,
      flatMap((x) =>
        pipe(
          v,
          map((y) => x - y),
        ),
      ),
    );
    return pipe(
      left,
      zip(right),
      map(([x, y]) => x + y),
      take(many),
      sum(),
    ).first;
  },
  decoding: ({ v }) =>
    pipe(
      decode(v),
      zip(decode(v)),
      count(([x, y]) => x || y),
    ).first,
};
