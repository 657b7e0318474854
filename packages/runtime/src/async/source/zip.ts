import { closeInTurn, ending, failedReader } from '../core/traversal/closing.js';
import { isMarker, type Readable, type Reader, type Task, WAIT } from '../core/traversal/reader.js';
import { syncReader } from '../core/traversal/source-readers.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import { type AsyncView, ReaderView, readable } from '../core/view/view.js';

function zipReader(parts: Readable<unknown>[], task: Task): Reader<unknown[]> {
  const readers: Reader<unknown>[] = [];
  try {
    for (const part of parts) readers.push(part.open(task));
  } catch (error) {
    return failedReader(error, readers.reverse());
  }
  let tuple: unknown[] = [];
  let reading: Reader<unknown> | undefined;
  let end: Reader<never>['read'] | undefined;

  /** As in `Iterator.zip`, it closes from the right. A part that has failed goes first. */
  function close(): Promise<void> {
    const fromRight = [...readers].reverse();
    return closeInTurn(reading ? [reading, ...fromRight] : fromRight);
  }

  return {
    read() {
      if (end) return end();
      while (tuple.length < readers.length) {
        reading = readers[tuple.length];
        const value = reading.read();
        if (isMarker(value)) {
          if (value === WAIT) return WAIT;
          end = ending({ close }, task);
          return end();
        }
        tuple.push(value);
      }
      const full = tuple;
      tuple = [];
      reading = undefined;
      return full;
    },
    close,
  };
}

export function zipView(parts: Readable<unknown>[]): AsyncView<unknown[]> {
  return new ReaderView((task) =>
    parts.length > 0 ? zipReader(parts, task) : syncReader([], task),
  );
}

/**
 * Tuples of one element from each range, until the shortest ends. The ranges are pulled one after
 * another, from the left.
 *
 * @example
 * await toArray(zip([Promise.resolve(1), 2, 3], 'ab')); // => [[1, 'a'], [2, 'b']]
 */
export function zip<Rs extends AsyncRange<unknown>[]>(
  ...ranges: Rs
): AsyncView<{ [K in keyof Rs]: AsyncElementOf<Rs[K]> }>;
export function zip(...ranges: unknown[]): AsyncView<unknown[]> {
  return zipView(ranges.map((range) => readable('zip', range)));
}
