import type { End } from '../../../core/traversal/reader.js';
import { isThenable } from '../arguments/ranges.js';
import type { Signal } from '../types/signal.js';
import { END, isMarker, type Readable, type Reader, type Task, type Wait } from './reader.js';
import { Upstream } from './upstream.js';

// The package is compiled without the types of any host.
declare const AbortController: new () => Controller;

interface Controller {
  readonly signal: Signal;
  abort(): void;
}

export interface Limits {
  readonly concurrency: number;
  readonly buffer: number;
  readonly ordered: boolean;
}

/** How a call has ended, or a pull that failed. It is a link of the queue for the reader. */
class Outcome {
  state: 'running' | 'returned' | 'failed' = 'running';
  value: unknown = undefined;
  next: Outcome | undefined = undefined;
}

/** The reader of `mapConcurrent`. Once it has been read, it pulls and calls in the background. */
export class Pool<T, U> implements Reader<U> {
  private readonly upstream: Upstream<T>;
  private first: Outcome | undefined;
  private last: Outcome | undefined;
  private index = 0;
  private running = 0;
  /** The calls that are running, and those whose results have not been read. */
  private unread = 0;
  private stopped = false;
  private closing: Promise<void> | undefined;
  private wake: (() => void) | undefined;
  /** Calls that overlap have a signal each, because Node warns of over ten listeners on one. */
  private readonly controllers: Controller[] = [];
  private readonly idle: Controller[] = [];

  constructor(
    input: Readable<T>,
    private readonly task: Task,
    private readonly fn: (value: T, index: number, signal: Signal) => unknown,
    private readonly limits: Limits,
  ) {
    this.upstream = new Upstream(input, () => this.advance());
  }

  readonly read = (): U | End | Wait => {
    this.fill();
    const outcome = this.first;
    if (outcome === undefined && this.stopped && this.running === 0) {
      this.closing = Promise.resolve();
      return END;
    }
    if (outcome === undefined || outcome.state === 'running') return this.task.wait(this.change());
    if (outcome.state === 'failed') throw outcome.value;
    this.first = outcome.next;
    if (this.first === undefined) this.last = undefined;
    this.unread--;
    this.fill();
    return outcome.value as U;
  };

  readonly close = (): Promise<void> => {
    this.closing ??= this.shutDown();
    return this.closing;
  };

  private async shutDown(): Promise<void> {
    this.stopped = true;
    for (const controller of this.controllers) controller.abort();
    try {
      await this.upstream.close();
    } finally {
      while (this.running > 0) await this.change();
    }
  }

  /** Settles when a call or a pull has. */
  private change(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  private advance(): void {
    this.fill();
    this.wake?.();
    this.wake = undefined;
  }

  /** Starts calls for as long as there is room and the input has elements at hand. */
  private fill(): void {
    const { concurrency, buffer } = this.limits;
    while (!this.stopped && this.running < concurrency && this.unread < concurrency + buffer) {
      let value: T | End | Wait;
      try {
        value = this.upstream.read();
      } catch (error) {
        this.record(this.expect(), 'failed', error);
        return;
      }
      if (isMarker(value)) {
        if (value === END) this.stopped = true;
        return;
      }
      this.start(value);
    }
  }

  private start(value: T): void {
    const fn = this.fn;
    const outcome = this.expect();
    const controller = this.idle.pop() ?? this.addController();
    const finish = (state: 'returned' | 'failed', result: unknown): void => {
      this.running--;
      this.idle.push(controller);
      this.record(outcome, state, result);
    };
    this.running++;
    this.unread++;
    try {
      const result = fn(value, this.index++, controller.signal);
      if (isThenable(result)) {
        const settle = (state: 'returned' | 'failed') => (settled: unknown) => {
          finish(state, settled);
          this.advance();
        };
        Promise.resolve(result).then(settle('returned'), settle('failed'));
      } else finish('returned', result);
    } catch (error) {
      finish('failed', error);
    }
  }

  private addController(): Controller {
    const controller = new AbortController();
    this.controllers.push(controller);
    return controller;
  }

  /** In order, an outcome takes its place in the queue now; otherwise, when it is known. */
  private expect(): Outcome {
    const outcome = new Outcome();
    if (this.limits.ordered) this.enqueue(outcome);
    return outcome;
  }

  private record(outcome: Outcome, state: 'returned' | 'failed', value: unknown): void {
    outcome.state = state;
    outcome.value = value;
    if (state === 'failed') this.stopped = true;
    if (!this.limits.ordered) this.enqueue(outcome);
  }

  private enqueue(outcome: Outcome): void {
    if (this.last) this.last.next = outcome;
    else this.first = outcome;
    this.last = outcome;
  }
}
