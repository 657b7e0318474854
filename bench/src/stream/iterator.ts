import { noZip } from './absences.js';
import type { StreamLane } from './workloads.js';

export const implementations: StreamLane<Int32Array> = {
  sum: ({ v }) => v.values().reduce((total, x) => total + x, 0),
  sumOfSquares: ({ v }) =>
    v
      .values()
      .map((x) => x * x)
      .reduce((total, x) => total + x, 0),
  sumOfSquaresEven: ({ v }) =>
    v
      .values()
      .filter((x) => x % 2 === 0)
      .map((x) => x * x)
      .reduce((total, x) => total + x, 0),
  maps: ({ v }) =>
    v
      .values()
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
      .values()
      .filter((x) => x > 1)
      .filter((x) => x > 2)
      .filter((x) => x > 3)
      .filter((x) => x > 4)
      .filter((x) => x > 5)
      .filter((x) => x > 6)
      .filter((x) => x > 7)
      .reduce((total, x) => total + x, 0),
  cart: ({ vHi, vLo }) =>
    vHi
      .values()
      .flatMap((x) => vLo.values().map((y) => x * y))
      .reduce((total, x) => total + x, 0),
  dotProduct: ({ vHi }) =>
    vHi
      .values()
      .map((x, i) => x * vHi[i])
      .reduce((total, x) => total + x, 0),
  flatMapAfterZip: ({ vFaZ }) =>
    vFaZ
      .values()
      .map((x, i) => x + vFaZ[i])
      .flatMap((x) => vFaZ.values().map((y) => x + y))
      .reduce((total, x) => total + x, 0),
  zipAfterFlatMap: ({ vZaF }) =>
    vZaF
      .values()
      .flatMap((x) => vZaF.values().map((y) => x + y))
      .take(vZaF.length)
      .map((y, i) => vZaF[i] + y)
      .reduce((total, x) => total + x, 0),
  flatMapTake: ({ vHi, vLo, few }) =>
    vHi
      .values()
      .flatMap((x) => vLo.values().map((y) => x * y))
      .take(few)
      .reduce((total, x) => total + x, 0),
  zipFilterFilter: noZip,
  zipFlatFlat: noZip,
  decoding: noZip,
};
