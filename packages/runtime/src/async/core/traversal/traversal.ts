import { closeQuietly, failedReader } from './closing.js';
import { END, isMarker, type Readable, type Reader, Task } from './reader.js';

/** A view's iterator. Calls that overlap wait their turn, as those of an async generator do. */
export class Traversal<T> implements AsyncIterableIterator<T> {
  private readonly task = new Task();
  /** It is `undefined` once the traversal is over. */
  private reader: Reader<T> | undefined;
  private busy = false;
  private readonly queue: (() => void)[] = [];

  constructor(view: Readable<T>) {
    try {
      this.reader = view.open(this.task);
    } catch (error) {
      this.reader = failedReader(error);
    }
  }

  async next(): Promise<IteratorResult<T, undefined>> {
    if (this.busy) await this.turn();
    this.busy = true;
    const { reader, task } = this;
    try {
      while (reader) {
        const value = reader.read();
        if (!isMarker(value)) return { value, done: false };
        if (value === END) break;
        task.result = await task.awaited;
      }
      this.reader = undefined;
      return { value: undefined, done: true };
    } catch (error) {
      this.reader = undefined;
      await closeQuietly(reader as Reader<T>);
      throw error;
    } finally {
      this.release();
    }
  }

  async return<R = undefined>(value?: R): Promise<IteratorResult<T, R>> {
    if (this.busy) await this.turn();
    this.busy = true;
    const reader = this.reader;
    this.reader = undefined;
    try {
      await reader?.close();
      return { value: value as R, done: true };
    } finally {
      this.release();
    }
  }

  /** As a generator's, so that `yield*` passes an error on. */
  async throw(error?: unknown): Promise<never> {
    await closeQuietly({ close: () => this.return() });
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private turn(): Promise<void> {
    return new Promise((resolve) => this.queue.push(resolve));
  }

  /** It stays busy for a call that waits, so that a later one cannot slip in front. */
  private release(): void {
    if (this.queue.length === 0) this.busy = false;
    else this.queue.shift()?.();
  }
}
