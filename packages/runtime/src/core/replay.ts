import { RANDOM_ACCESS } from './flags.js';
import { END, type Reader, type Scope } from './reader.js';
import type { View } from './view.js';

/**
 * A reader that can start over at position 0. A random-access view is read again; any other is
 * remembered on the first pass, so that a generator serves as well as an array.
 */
export function replay<T>(view: View<T>, scope: Scope): Reader<T> {
  if (view.flags & RANDOM_ACCESS) return view.reader(true, scope);
  const read = view.reader(false, scope);
  const seen: T[] = [];
  let drained = false;
  return (position) => {
    if (position < seen.length) return seen[position];
    const value = drained ? END : read(position);
    if (value === END) drained = true;
    else seen.push(value);
    return value;
  };
}
