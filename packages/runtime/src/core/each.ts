import type { Callback } from './callback.js';
import { stage } from './stage.js';
import type { View } from './view.js';

/** Calls `visit` for each element until it returns `true`, and tells whether it did. */
export function each<T>(view: View<T>, visit: Callback<T>): boolean {
  return view.drive(stage(visit));
}
