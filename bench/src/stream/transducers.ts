import {
  add,
  comp,
  count,
  filter,
  map,
  mapcat,
  mapIndexed,
  range,
  take,
  transduce,
  zip,
} from '@thi.ng/transducers';
import type { StreamLane } from './workloads.js';

type Pair<T = number> = [T, T];

export const implementations: StreamLane<Int32Array> = {
  sum: ({ v }) => add(v),
  sumOfSquares: ({ v }) =>
    transduce(
      map((x: number) => x * x),
      add(),
      v,
    ),
  sumOfSquaresEven: ({ v }) =>
    transduce(
      comp(
        filter((x: number) => x % 2 === 0),
        map((x) => x * x),
      ),
      add(),
      v,
    ),
  maps: ({ v }) =>
    transduce(
      comp(
        map((x: number) => x * 1),
        map((x) => x * 2),
        map((x) => x * 3),
        map((x) => x * 4),
        map((x) => x * 5),
        map((x) => x * 6),
        map((x) => x * 7),
      ),
      add(),
      v,
    ),
  filters: ({ v }) =>
    transduce(
      comp(
        filter((x: number) => x > 1),
        filter((x) => x > 2),
        filter((x) => x > 3),
        filter((x) => x > 4),
        filter((x) => x > 5),
        filter((x) => x > 6),
        filter((x) => x > 7),
      ),
      add(),
      v,
    ),
  cart: ({ vHi, vLo }) =>
    transduce(
      mapcat((x: number) => map((y) => x * y, vLo)),
      add(),
      vHi,
    ),
  dotProduct: ({ vHi }) =>
    transduce(
      mapIndexed((i, x: number) => x * vHi[i]),
      add(),
      vHi,
    ),
  flatMapAfterZip: ({ vFaZ }) =>
    transduce(
      comp(
        mapIndexed((i, x: number) => x + vFaZ[i]),
        mapcat((x) => map((y) => x + y, vFaZ)),
      ),
      add(),
      vFaZ,
    ),
  zipAfterFlatMap: ({ vZaF }) =>
    transduce(
      comp(
        mapcat((x: number) => map((y) => x + y, vZaF)),
        take(vZaF.length),
        mapIndexed((i, y) => vZaF[i] + y),
      ),
      add(),
      vZaF,
    ),
  flatMapTake: ({ vHi, vLo, few }) =>
    transduce(
      comp(
        mapcat((x: number) => map((y) => x * y, vLo)),
        take(few),
      ),
      add(),
      vHi,
    ),
  zipFilterFilter: ({ v, vHi }) =>
    transduce(
      map(([x, y]: Pair) => x + y),
      add(),
      zip(
        filter((x) => x > 7, v),
        filter((y) => y > 5, vHi),
      ),
    ),
  zipFlatFlat: ({ v, vLo, many }) =>
    transduce(
      comp(
        map(([x, y]: Pair) => x + y),
        take(many),
      ),
      add(),
      zip(
        mapcat((x) => map((y) => x * y, vLo), v),
        mapcat((x) => map((y) => x - y, v), vLo),
      ),
    ),
  decoding: ({ v }) =>
    transduce(
      filter(([x, y]: Pair<boolean>) => x || y),
      count(),
      zip(
        mapcat((n) => map((i) => i === n, range(n + 1)), v),
        mapcat((n) => map((i) => i === n, range(n + 1)), v),
      ),
    ),
};
