import type { Callback } from './callback.js';
import { type Sink, type Stage, stage } from './stage.js';
import type { View } from './view.js';

class Visitor<T> implements Sink<T> {
  constructor(private readonly visit: Callback<T>) {}

  accept(value: T, index: number): unknown {
    const visit = this.visit;
    return visit(value, index);
  }
}

/** A line that calls `visit` for each element, until it returns `true`. */
export function visiting<T>(visit: Callback<T>): Stage {
  return stage(new Visitor(visit));
}

/** Calls `visit` for each element until it returns `true`, and tells whether it did. */
export function each<T>(view: View<T>, visit: Callback<T>): boolean {
  return view.drive(visiting(visit));
}
