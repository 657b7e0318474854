import type { Callback } from '../core/arguments/callback.js';
import { checkTotal } from '../core/arguments/checks.js';
import { nullary } from '../core/arguments/forms.js';
import { type Sink, sinkStage } from '../core/traversal/stage.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class Adder implements Sink<number> {
  total = 0;
  lastIndex = -1;

  accept(value: number, index: number): void {
    this.total += value;
    this.lastIndex = index;
  }

  /** The two loops read as those of `feedIndexed` do. */
  acceptAll(items: ArrayLike<number>, fn: Callback<number, number> | undefined): boolean {
    let total = 0;
    let index = 0;
    if (Array.isArray(items)) {
      for (; index < items.length; index++) total += fn ? fn(items[index], index) : items[index];
    } else {
      for (let length = items.length; index < length; length = items.length) {
        for (; index < length; index++) {
          const value = items[index];
          if (value === undefined && index >= items.length) break;
          total += fn ? fn(value, index) : value;
        }
      }
    }
    this.total = total;
    this.lastIndex = index - 1;
    return true;
  }
}

/** The sum of the elements, and how many there are. */
export function addUp(name: string, view: View<number>): { total: number; count: number } {
  const adder = new Adder();
  view.drive(sinkStage(adder));
  return { total: checkTotal(name, adder.total), count: adder.lastIndex + 1 };
}

function sumOf(range: Iterable<number>): number {
  return addUp('sum', asFiniteView('sum', range)).total;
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
