import { map, pipe, sum, zip } from '@rangefuse/runtime';

type Series = { forecast: number[]; actual: number[] };

// The pairs are only destructured, so none is allocated.
export default function squaredError({ forecast, actual }: Series) {
  return pipe(
    zip(forecast, actual),
    map(([guess, truth]) => (guess - truth) * (guess - truth)),
    sum(),
  );
}

const days = { length: 20_000 };

export const input = {
  forecast: Array.from(days, (_, i) => Math.sin(i / 58)),
  actual: Array.from(days, (_, i) => Math.sin(i / 58) + Math.random()),
};

export function handWrittenLoop({ forecast, actual }: Series) {
  const length = Math.min(forecast.length, actual.length);
  let total = 0;
  for (let i = 0; i < length; i++) {
    const error = forecast[i] - actual[i];
    total += error * error;
  }
  return total;
}

export function arrayMethods({ forecast, actual }: Series) {
  return forecast
    .map((guess, i) => (guess - actual[i]) * (guess - actual[i]))
    .reduce((total, square) => total + square, 0);
}
