import type { Callback } from '../../../core/arguments/callback.js';
import { isThenable } from '../arguments/ranges.js';
import { ending } from './closing.js';
import { isMarker, type Reader, type Task } from './reader.js';

/** A stage's answer to pass over an element. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol('skip');
/** A stage's answer to close its input and end. */
export const STOP: unique symbol = /* @__PURE__ */ Symbol('stop');

/**
 * A step that looks at one element at a time. It calls `fn`, waits if the result is a thenable, and
 * gives what `decide` makes of that. With no `fn`, the result is the element, which is not awaited.
 */
export function stage<T, U>(
  input: Reader<T>,
  task: Task,
  fn: Callback<T> | undefined,
  decide: (result: unknown, value: T, index: number) => U | typeof SKIP | typeof STOP,
): Reader<U> {
  const pull = input.read;
  let end: Reader<never>['read'] | undefined;
  let index = 0;
  let waiting = false;
  let held: T | undefined;
  return {
    read() {
      while (end === undefined) {
        let value: T;
        let result: unknown;
        if (waiting) {
          waiting = false;
          value = held as T;
          held = undefined;
          result = task.result;
        } else {
          const pulled = pull();
          if (isMarker(pulled)) return pulled;
          value = pulled;
          result = fn === undefined ? value : fn(value, index);
          if (fn !== undefined && isThenable(result)) {
            waiting = true;
            held = value;
            return task.wait(result);
          }
        }
        const answer = decide(result, value, index++);
        if (typeof answer !== 'symbol' || (answer !== SKIP && answer !== STOP)) return answer as U;
        if (answer === STOP) end = ending(input, task);
      }
      return end();
    },
    close: input.close,
  };
}
