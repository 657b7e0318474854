import _ from 'lodash';
import { eagerFlatMap, eagerZip } from './absences.js';
import type { StreamLane } from './workloads.js';

export const implementations: StreamLane<number[]> = {
  sum: ({ v }) => _.sum(v),
  sumOfSquares: ({ v }) => _.sumBy(v, (x) => x * x),
  sumOfSquaresEven: ({ v }) =>
    _(v)
      .filter((x) => x % 2 === 0)
      .sumBy((x) => x * x),
  maps: ({ v }) =>
    _(v)
      .map((x) => x * 1)
      .map((x) => x * 2)
      .map((x) => x * 3)
      .map((x) => x * 4)
      .map((x) => x * 5)
      .map((x) => x * 6)
      .sumBy((x) => x * 7),
  filters: ({ v }) =>
    _(v)
      .filter((x) => x > 1)
      .filter((x) => x > 2)
      .filter((x) => x > 3)
      .filter((x) => x > 4)
      .filter((x) => x > 5)
      .filter((x) => x > 6)
      .filter((x) => x > 7)
      .sum(),
  cart: ({ vHi, vLo }) =>
    _(vHi)
      .flatMap((x) => _.map(vLo, (y) => x * y))
      .sum(),
  dotProduct: ({ vHi }) =>
    _(vHi)
      .map((x, i) => x * vHi[i])
      .sum(),
  flatMapAfterZip: ({ vFaZ }) =>
    _(vFaZ)
      .map((x, i) => x + vFaZ[i])
      .flatMap((x) => _.map(vFaZ, (y) => x + y))
      .sum(),
  zipAfterFlatMap: eagerFlatMap,
  flatMapTake: ({ vHi, vLo, few }) =>
    _(vHi)
      .flatMap((x) => _.map(vLo, (y) => x * y))
      .take(few)
      .sum(),
  zipFilterFilter({ v, vHi }) {
    const right = _.filter(vHi, (y) => y > 5);
    return _(v)
      .filter((x) => x > 7)
      .take(right.length)
      .map((x, i) => x + right[i])
      .sum();
  },
  zipFlatFlat: eagerZip,
  decoding: eagerZip,
};
