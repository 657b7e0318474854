import type { End } from '../../../core/traversal/reader.js';
import { type Readable, type Reader, Task, WAIT, type Wait } from './reader.js';
import { iterateInterruptibly } from './streams.js';

/**
 * The input of a step that does something else while the input waits. It awaits for itself, and
 * calls `wake` when it can be read again. No callback of the input runs except in a `read`.
 */
export class Upstream<T> extends Task {
  /** What has become of the promise that the last read stopped at. */
  state: 'pending' | 'fulfilled' | 'rejected' | undefined = undefined;
  private readonly reader: Reader<T>;

  constructor(
    view: Readable<T>,
    private readonly wake: () => void,
  ) {
    super();
    this.reader = view.open(this);
  }

  override iterate<U>(range: AsyncIterable<U>): AsyncIterator<U> {
    return iterateInterruptibly(range);
  }

  read(): T | End | Wait {
    if (this.state === 'pending') return WAIT;
    if (this.state === 'rejected') throw this.result;
    this.state = undefined;
    const value = this.reader.read();
    if (value === WAIT) {
      this.state = 'pending';
      Promise.resolve(this.awaited).then(
        (result) => this.settle('fulfilled', result),
        (error) => this.settle('rejected', error),
      );
    }
    return value;
  }

  /** It does not wait for a pending pull. */
  close(): unknown {
    if (this.state !== 'rejected') this.interrupted = this.state;
    return this.reader.close();
  }

  private settle(state: 'fulfilled' | 'rejected', result: unknown): void {
    if (this.interrupted) return;
    this.state = state;
    this.result = result;
    this.wake();
  }
}
