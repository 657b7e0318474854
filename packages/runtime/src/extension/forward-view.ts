import { FORWARD } from '../core/capabilities/flags.js';
import { readIterable } from '../core/traversal/iterator-reader.js';
import type { Reader, Scope } from '../core/traversal/reader.js';
import { View } from '../core/view/view.js';
import { checkMethods } from './methods.js';

/**
 * The base of your own view that is read from front to back. Define `iterate`, usually as a
 * generator. Each call must start afresh.
 *
 * @example
 * class Countdown extends ForwardView<number> {
 *   *iterate() {
 *     for (let n = 3; n > 0; n--) yield n;
 *   }
 * }
 * const countdown = new Countdown();
 * [countdown.front(), sum(countdown)]; // => [3, 6]
 */
export abstract class ForwardView<T> extends View<T, 'forward'> {
  constructor() {
    checkMethods(new.target, ['iterate']);
    super(new.target.name, FORWARD);
  }

  /** Starts a traversal. An iterator that is left early is closed. */
  abstract iterate(): Iterator<T>;

  reader(_free: boolean, scope: Scope): Reader<T> {
    return readIterable({ [Symbol.iterator]: () => this.iterate() }, scope);
  }
}
