import { END, type End } from '../../../core/traversal/reader.js';

export { END };

/** What a reader returns when it cannot go on until `task.awaited` has settled. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol('wait');
export type Wait = typeof WAIT;

/** Whether a reader gave `END` or `WAIT` in place of an element. */
export function isMarker(value: unknown): value is End | Wait {
  return typeof value === 'symbol' && (value === END || value === WAIT);
}

/**
 * One traversal of a view. Readers are synchronous. One that needs a promise's value returns `WAIT`,
 * and each reader after it passes that on. The loop at the end of the chain awaits the promise and
 * reads again, and the reader carries on where it stopped. So no step makes a promise of its own.
 */
export interface Reader<T> {
  /** The next element. By `END` it has closed all that it opened. It is not read after that. */
  readonly read: () => T | End | Wait;
  /** Closes what is still open. It is called after an error too, and may be called again. */
  readonly close: () => unknown;
}

/** What the readers of one chain share with the loop that awaits for them. */
export class Task {
  awaited: unknown = undefined;
  /** What `awaited` gave. */
  result: unknown = undefined;
  /** If the chain is closed between a `WAIT` and the next read, how far `awaited` has come. */
  interrupted: 'pending' | 'fulfilled' | undefined = undefined;

  wait(awaited: unknown): Wait {
    this.awaited = awaited;
    return WAIT;
  }

  iterate<T>(range: AsyncIterable<T>): AsyncIterator<T> {
    return range[Symbol.asyncIterator]();
  }
}

/** What can open a reader: a view. If `open` throws, it has left nothing open. */
export interface Readable<T> {
  open(task: Task): Reader<T>;
}
