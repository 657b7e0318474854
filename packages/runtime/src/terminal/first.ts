import { asView } from '../core/as-view.js';
import { nullary } from '../core/forms.js';
import { END } from '../core/reader.js';
import { traverse } from '../core/traversal.js';

function firstOf<T>(range: Iterable<T>): T | undefined {
  const value = traverse(asView('first', range), (read) => read(0));
  return value === END ? undefined : value;
}

export function first(...args: unknown[]): unknown {
  return nullary(args, firstOf);
}
