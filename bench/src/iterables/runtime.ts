// This file is the runtime lane, the fused lanes and, once its types are stripped, the untyped one.
import { filter, map, pipe, sum, take, toArray } from '@rangefuse/runtime';
import type { IterablesLane, Sensor } from './workloads.js';

export const implementations: IterablesLane = {
  overSet: (ids: Set<number>) =>
    pipe(
      ids,
      filter((id) => id % 2 === 0),
      map((id) => id >> 1),
      take(ids.size >> 2),
      toArray(),
    ),
  overMap: (stock: Map<number, number>) =>
    pipe(
      stock,
      filter(([, units]) => units < 500),
      map(([id]) => id),
      take(stock.size >> 2),
      toArray(),
    ),
  overString: (text: string) =>
    pipe(
      text,
      filter((letter) => letter !== ' '),
      map((letter) => letter.charCodeAt(0)),
      take(text.length >> 2),
      sum(),
    ),
  overGenerator(sensor: Sensor) {
    const readings: Generator<number> = sensor.read();
    return pipe(
      readings,
      filter((x) => x >= 500),
      map((x) => x * 3),
      take(sensor.size >> 2),
      sum(),
    );
  },
};
