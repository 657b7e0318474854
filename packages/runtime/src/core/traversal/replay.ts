import { MAPPED, RANDOM_ACCESS } from '../capabilities/flags.js';
import { END, type Readable, type Reader, type Scope } from './reader.js';

/**
 * A reader that can start over. A random-access view is read again, unless that would run a
 * callback again. Any other is remembered, so that a generator serves as well as an array.
 */
export function replay<T>(view: Readable<T>, scope: Scope): Reader<T> {
  const indexed = (view.flags & RANDOM_ACCESS) !== 0;
  const read = view.reader(indexed, scope);
  if (indexed && !(view.flags & MAPPED)) return read;
  const seen: T[] = [];
  let end = Infinity;
  return (position) => {
    if (position in seen) return seen[position];
    const value = position < end ? read(position) : END;
    if (value === END) end = Math.min(end, position);
    else seen[position] = value;
    return value;
  };
}
