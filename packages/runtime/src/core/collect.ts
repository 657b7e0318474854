import { END, type Reader } from './reader.js';
import { traverse } from './traversal.js';
import type { View } from './view.js';

export function readAll<T>(read: Reader<T>): T[] {
  const items: T[] = [];
  for (let value = read(0); value !== END; value = read(items.length)) items.push(value);
  return items;
}

export function collect<T>(view: View<T>): T[] {
  return traverse(view, readAll);
}
