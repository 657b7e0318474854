import { map, pipe, reverse } from '@rangefuse/runtime';

// This view is kept, not consumed, so there is no loop to write.
// It is still lazy: only the two elements asked for are converted.
export default function latest(celsius: number[]) {
  const readings = pipe(
    celsius,
    map((degrees) => degrees * 1.8 + 32),
    reverse(),
  );
  return { now: readings.at(0), anHourAgo: readings.at(60) };
}

export const input = Array.from(
  { length: 20_000 },
  (_, i) => (i % 7) * 5,
);

export function arrayMethods(celsius: number[]) {
  const readings = celsius
    .map((degrees) => degrees * 1.8 + 32)
    .reverse();
  return { now: readings.at(0), anHourAgo: readings.at(60) };
}
