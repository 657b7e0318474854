import { eagerFlatMap, eagerZip } from './absences.js';
import type { StreamLane } from './workloads.js';

export const implementations: StreamLane<number[]> = {
  sum: ({ v }) => v.reduce((total, x) => total + x, 0),
  sumOfSquares: ({ v }) => v.map((x) => x * x).reduce((total, x) => total + x, 0),
  sumOfSquaresEven: ({ v }) =>
    v
      .filter((x) => x % 2 === 0)
      .map((x) => x * x)
      .reduce((total, x) => total + x, 0),
  maps: ({ v }) =>
    v
      .map((x) => x * 1)
      .map((x) => x * 2)
      .map((x) => x * 3)
      .map((x) => x * 4)
      .map((x) => x * 5)
      .map((x) => x * 6)
      .map((x) => x * 7)
      .reduce((total, x) => total + x, 0),
  filters: ({ v }) =>
    v
      .filter((x) => x > 1)
      .filter((x) => x > 2)
      .filter((x) => x > 3)
      .filter((x) => x > 4)
      .filter((x) => x > 5)
      .filter((x) => x > 6)
      .filter((x) => x > 7)
      .reduce((total, x) => total + x, 0),
  cart: ({ vHi, vLo }) =>
    vHi.flatMap((x) => vLo.map((y) => x * y)).reduce((total, x) => total + x, 0),
  dotProduct: ({ vHi }) => vHi.map((x, i) => x * vHi[i]).reduce((total, x) => total + x, 0),
  flatMapAfterZip: ({ vFaZ }) =>
    vFaZ
      .map((x, i) => x + vFaZ[i])
      .flatMap((x) => vFaZ.map((y) => x + y))
      .reduce((total, x) => total + x, 0),
  zipAfterFlatMap: eagerFlatMap,
  flatMapTake: ({ vHi, vLo, few }) =>
    vHi
      .flatMap((x) => vLo.map((y) => x * y))
      .slice(0, few)
      .reduce((total, x) => total + x, 0),
  zipFilterFilter({ v, vHi }) {
    const right = vHi.filter((y) => y > 5);
    return v
      .filter((x) => x > 7)
      .slice(0, right.length)
      .map((x, i) => x + right[i])
      .reduce((total, x) => total + x, 0);
  },
  zipFlatFlat: eagerZip,
  decoding: eagerZip,
};
