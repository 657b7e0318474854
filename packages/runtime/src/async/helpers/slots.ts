// For async ranges that fused code reads on demand, where `for await` cannot drive:
//
//     const [reader] = slots(1);
//     try {
//       openAsync(reader, range);
//       for (;;) {
//         if (pull(reader)) settle(reader, await reader.value);
//         if (reader.done) break;
//         use(reader.value);
//       }
//     } catch (error) {
//       reader.failed = true;
//       throw error;
//     } finally {
//       await closeAsync(reader);
//     }
//
// Helpers use no syntax past ES2015, so these return promises and leave the awaiting to the caller.

import { checkResult } from '../../core/traversal/iterator-reader.js';
import { isEnd, type Resource } from '../../core/traversal/reader.js';
import { emptySlots, type Slot, takeHeld } from '../../helpers/readers.js';
import { isAsyncIterable, isThenable } from '../core/arguments/ranges.js';
import { readSync } from '../core/traversal/sync-source.js';

/** A place for one traversal at a time, of a range of either kind. */
export interface AsyncSlot extends Slot {
  /** Gives the next element of a sync range, and else the promise of the next result. */
  advance: () => unknown;
  isSync: boolean;
  /** The iterator has not given an element since it was last asked, so it must not be closed. */
  pulling: boolean;
  done: boolean;
  /** An error is on its way, which none in closing may hide. */
  failed: boolean;
}

export function slots(count: number): AsyncSlot[] {
  const state = { advance: Object, isSync: true, pulling: false, done: false, failed: false };
  return emptySlots(count).map((slot) => Object.assign(slot, state));
}

export function openAsync(slot: AsyncSlot, range: unknown): void {
  const isAsync = isAsyncIterable(range);
  slot.isSync = !isAsync;
  slot.pulling = false;
  if (!isAsync) {
    slot.advance = readSync(range as Iterable<unknown>, slot.held);
    return;
  }
  const iterator = range[Symbol.asyncIterator]();
  if (Object(iterator) !== iterator) {
    throw new TypeError('Result of the Symbol.asyncIterator method is not an object');
  }
  const next = iterator.next;
  slot.advance = () => next.call(iterator);
  slot.held.push({
    close() {
      const method = slot.pulling ? undefined : iterator.return;
      if (method === undefined || method === null) return undefined;
      return Promise.resolve(method.call(iterator)).then(checkResult);
    },
  });
}

/** Asks for the next element. If it returns true, `slot.value` must be awaited and settled. */
export function pull(slot: AsyncSlot): boolean {
  slot.pulling = !slot.isSync;
  const value = slot.advance();
  slot.value = value;
  slot.done = slot.isSync && isEnd(value);
  return !slot.isSync || isThenable(value);
}

export function settle(slot: AsyncSlot, awaited: unknown): void {
  if (slot.isSync) {
    slot.value = awaited;
    return;
  }
  const result = checkResult(awaited as IteratorResult<unknown>);
  slot.done = !!result.done;
  if (slot.done) return;
  slot.value = result.value;
  slot.pulling = false;
}

function closeEach(held: Resource[], errors: unknown[], isQuiet: boolean): unknown {
  const next = held.shift();
  if (!next) {
    if (errors.length > 0 && !isQuiet) throw errors[0];
    return undefined;
  }
  const note = (error: unknown): unknown => errors.push(error);
  const goOn = (): unknown => closeEach(held, errors, isQuiet);
  let closing: unknown;
  try {
    closing = next.close();
  } catch (error) {
    note(error);
  }
  return closing ? Promise.resolve(closing).catch(note).then(goOn) : goOn();
}

/** Closes what `count` slots from `first` on hold open, each when the one before has finished. */
export function closeAsync(first: AsyncSlot, count = 1): unknown {
  return closeEach(takeHeld(first, count), [], first.failed);
}
