import { each } from './each.js';
import type { View } from './view.js';

export function collect<T>(view: View<T>): T[] {
  const items: T[] = [];
  each(view, (value) => items.push(value));
  return items;
}
