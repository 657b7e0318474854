import {
  filter,
  flatMap,
  iota,
  map,
  pipe,
  take,
  toArray,
} from '@rangefuse/runtime';

// Pythagorean triples. iota(1) never ends; take stops the search.
export default function triples(count: number) {
  return pipe(
    iota(1),
    flatMap((c) =>
      flatMap(iota(1, c), (a) =>
        pipe(
          iota(a, c),
          filter((b) => a * a + b * b === c * c),
          map((b) => [a, b, c]),
        ),
      ),
    ),
    take(count),
    toArray(),
  );
}

export const input = 20;

export function handWrittenLoop(count: number) {
  const found: number[][] = [];
  for (let c = 1; ; c++) {
    for (let a = 1; a < c; a++) {
      for (let b = a; b < c; b++) {
        if (a * a + b * b !== c * c) continue;
        if (found.push([a, b, c]) >= count) return found;
      }
    }
  }
}
