import { message } from '../../core/arguments/checks.js';
import { unary } from '../../core/arguments/forms.js';
import { closeQuietly } from '../core/traversal/closing.js';
import { END, type Readable, type Reader, type Task, WAIT } from '../core/traversal/reader.js';
import { Upstream } from '../core/traversal/upstream.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import type { BareSignal, Signal } from '../core/types/signal.js';
import { type AsyncView, ReaderView, readable } from '../core/view/view.js';

function abortableReader<T>(input: Readable<T>, task: Task, signal: BareSignal): Reader<T> {
  let resume: (() => void) | undefined;
  const wake = (): void => resume?.();
  const upstream = new Upstream(input, wake);
  signal.addEventListener('abort', wake);
  return {
    read() {
      if (signal.aborted) throw signal.reason;
      const value = upstream.read();
      // A callback of the input may have aborted it.
      if (signal.aborted) throw signal.reason;
      if (value === END) signal.removeEventListener('abort', wake);
      if (value !== WAIT) return value;
      return task.wait(
        new Promise<void>((resolve) => {
          resume = resolve;
        }),
      );
    },
    close() {
      signal.removeEventListener('abort', wake);
      if (upstream.state !== 'pending') return upstream.close();
      // Whatever holds up the pull may hold up the closing too.
      void closeQuietly(upstream);
    },
  };
}

function checkSignal(value: unknown): BareSignal {
  const signal = value as BareSignal | null | undefined;
  if (typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function')
    return signal;
  throw new TypeError(message('abortable', 'signal', 'an AbortSignal', value));
}

function abortableRange(range: unknown, signal: BareSignal): AsyncView<unknown> {
  const input = readable('abortable', range);
  return new ReaderView((task) => abortableReader(input, task, signal));
}

/**
 * The same elements, until `signal` is aborted. Then it closes its input and rejects with the
 * signal's reason, even while a pull is pending.
 *
 * @example
 * const controller = new AbortController();
 * const stopped = pipe([1, 2], tap(() => controller.abort('enough')), abortable(controller.signal), toArray);
 * await stopped.catch((reason) => reason); // => 'enough'
 */
export function abortable(signal: Signal): <T>(range: AsyncInput<T>) => AsyncView<T>;
export function abortable<R extends AsyncRange<unknown>>(
  range: R,
  signal: Signal,
): AsyncView<AsyncElementOf<R>>;
export function abortable(...args: unknown[]): unknown {
  return unary(args, checkSignal, abortableRange);
}
