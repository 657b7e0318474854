import { asFiniteView } from '../core/as-view.js';
import { each } from '../core/each.js';
import { withOptionalCallback } from '../core/forms.js';

type Compare<T> = (a: T, b: T) => number;

/** The first element that no later one beats. */
function best<T>(
  name: string,
  range: Iterable<T>,
  beats: (value: T, best: T) => boolean,
): T | undefined {
  let found: T | undefined;
  each(asFiniteView(name, range), (value, index) => {
    if (index === 0 || beats(value, found as T)) found = value;
  });
  return found;
}

function minOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T | undefined {
  return best('min', range, compare ? (a, b) => compare(a, b) < 0 : (a, b) => a < b);
}

function maxOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): T | undefined {
  return best('max', range, compare ? (a, b) => compare(a, b) > 0 : (a, b) => a > b);
}

export function min(...args: unknown[]): unknown {
  return withOptionalCallback('min', 'compare', args, minOf);
}

export function max(...args: unknown[]): unknown {
  return withOptionalCallback('max', 'compare', args, maxOf);
}
