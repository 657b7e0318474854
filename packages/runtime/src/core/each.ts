import { END } from './reader.js';
import { traverse } from './traversal.js';
import type { View } from './view.js';

/** Calls `visit` for each element until it returns `true`, and tells whether it did. */
export function each<T>(view: View<T>, visit: (value: T, index: number) => unknown): boolean {
  return traverse(view, (read) => {
    for (let index = 0; ; index++) {
      const value = read(index);
      if (value === END) return false;
      if (visit(value, index) === true) return true;
    }
  });
}
