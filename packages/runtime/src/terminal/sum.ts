import { asFiniteView } from '../core/as-view.js';
import { nullary } from '../core/forms.js';
import { type Sink, stage } from '../core/stage.js';

class Adder implements Sink<number> {
  total = 0;

  accept(value: number): void {
    this.total += value;
  }
}

function sumOf(range: Iterable<number>): number {
  const adder = new Adder();
  asFiniteView('sum', range).drive(stage(adder));
  return adder.total;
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
