import type { Callback } from '../arguments/callback.js';
import type { Readable } from './reader.js';
import { type Drivable, type Sink, sinkStage } from './stage.js';

class Visitor<T> implements Sink<T> {
  constructor(private readonly visit: Callback<T>) {}

  accept(value: T, index: number): unknown {
    const visit = this.visit;
    return visit(value, index);
  }
}

/** Calls `visit` for each element until it returns `true`, and tells whether it did. */
export function each<T>(view: Drivable & Readable<T>, visit: Callback<T>): boolean {
  return view.drive(sinkStage(new Visitor(visit)));
}
