import type { StreamLane } from './workloads.js';

export const implementations: StreamLane<Int32Array> = {
  sum({ v }) {
    let total = 0;
    for (let i = 0; i < v.length; i++) total += v[i];
    return total;
  },

  sumOfSquares({ v }) {
    let total = 0;
    for (let i = 0; i < v.length; i++) {
      const x = v[i];
      total += x * x;
    }
    return total;
  },

  sumOfSquaresEven({ v }) {
    let total = 0;
    for (let i = 0; i < v.length; i++) {
      const x = v[i];
      if (x % 2 === 0) total += x * x;
    }
    return total;
  },

  maps({ v }) {
    let total = 0;
    for (let i = 0; i < v.length; i++) total += v[i] * 1 * 2 * 3 * 4 * 5 * 6 * 7;
    return total;
  },

  filters({ v }) {
    let total = 0;
    for (let i = 0; i < v.length; i++) {
      const x = v[i];
      if (x > 1 && x > 2 && x > 3 && x > 4 && x > 5 && x > 6 && x > 7) total += x;
    }
    return total;
  },

  cart({ vHi, vLo }) {
    let total = 0;
    for (let i = 0; i < vHi.length; i++) {
      const x = vHi[i];
      for (let j = 0; j < vLo.length; j++) total += x * vLo[j];
    }
    return total;
  },

  dotProduct({ vHi }) {
    let total = 0;
    for (let i = 0; i < vHi.length; i++) total += vHi[i] * vHi[i];
    return total;
  },

  flatMapAfterZip({ vFaZ }) {
    let total = 0;
    for (let i = 0; i < vFaZ.length; i++) {
      const x = vFaZ[i] + vFaZ[i];
      for (let j = 0; j < vFaZ.length; j++) total += x + vFaZ[j];
    }
    return total;
  },

  zipAfterFlatMap({ vZaF }) {
    let total = 0;
    let k = 0;
    for (let i = 0; i < vZaF.length; i++) {
      const x = vZaF[i];
      for (let j = 0; j < vZaF.length; j++) {
        if (k === vZaF.length) return total;
        total += vZaF[k++] + (x + vZaF[j]);
      }
    }
    return total;
  },

  flatMapTake({ vHi, vLo, few }) {
    let total = 0;
    let taken = 0;
    for (let i = 0; i < vHi.length; i++) {
      const x = vHi[i];
      for (let j = 0; j < vLo.length; j++) {
        if (taken++ === few) return total;
        total += x * vLo[j];
      }
    }
    return total;
  },

  zipFilterFilter({ v, vHi }) {
    let total = 0;
    let j = 0;
    for (let i = 0; i < v.length; i++) {
      const x = v[i];
      if (x <= 7) continue;
      while (j < vHi.length && vHi[j] <= 5) j++;
      if (j === vHi.length) break;
      total += x + vHi[j++];
    }
    return total;
  },

  zipFlatFlat({ v, vLo, many }) {
    let total = 0;
    let taken = 0;
    let outer = 0;
    let inner = 0;
    for (let i = 0; i < v.length; i++) {
      const x = v[i];
      for (let j = 0; j < vLo.length; j++) {
        if (taken++ === many) return total;
        total += x * vLo[j] + (vLo[outer] - v[inner]);
        if (++inner === v.length) {
          inner = 0;
          outer++;
        }
      }
    }
    return total;
  },

  decoding({ v }) {
    let trues = 0;
    let next = 0;
    let run = 0;
    let position = 1;
    for (let i = 0; i < v.length; i++) {
      const n = v[i];
      for (let j = 0; j <= n; j++) {
        if (position > run) {
          if (next === v.length) return trues;
          run = v[next++];
          position = 0;
        }
        if (j === n || position === run) trues++;
        position++;
      }
    }
    return trues;
  },
};
