import { nullary } from '../core/arguments/forms.js';
import { type Sink, sinkStage } from '../core/traversal/stage.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class Adder implements Sink<number> {
  total = 0;
  count = 0;

  accept(value: number): void {
    this.total += value;
    this.count++;
  }
}

/** The sum of the elements, and how many there are. */
export function addUp(view: View<number>): { total: number; count: number } {
  const adder = new Adder();
  view.drive(sinkStage(adder));
  return adder;
}

function sumOf(range: Iterable<number>): number {
  return addUp(asFiniteView('sum', range)).total;
}

/**
 * The sum of the numbers; 0 if there are none.
 *
 * @example
 * sum(iota(1, 5)); // => 10
 */
export function sum(): (range: Iterable<number>) => number;
export function sum(range: Iterable<number>): number;
export function sum(...args: unknown[]): unknown {
  return nullary(args, sumOf);
}
