import { END, type Reader, WAIT } from '../core/traversal/reader.js';
import type { AsyncRange } from '../core/types/ranges.js';
import type { AsyncStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';
import { areOptions, maxLengthOf } from '../text/line-options.js';
import { checkLine, lineSplitter } from '../text/line-splitter.js';

/**
 * The options of `lines`.
 *
 * @example
 * const options: LinesOptions = { maxLength: 1000 };
 */
export interface LinesOptions {
  /** The greatest length of a line, in UTF-16 code units. By default it is 2²⁶. */
  maxLength?: number | undefined;
}

/**
 * A piece of a text, as `lines` takes it.
 *
 * @example
 * const chunks: TextChunk[] = ['a', new Uint8Array([10])];
 */
export type TextChunk = string | ArrayBufferView | ArrayBuffer;

function linesReader(input: Reader<unknown>, maxLength: number): Reader<string> {
  const splitter = lineSplitter(maxLength);
  let batch: string[] = [];
  let position = 0;
  let drained = false;
  return {
    read() {
      while (position === batch.length) {
        if (drained) return END;
        const chunk = input.read();
        if (chunk === WAIT) return WAIT;
        drained = chunk === END;
        batch = drained ? splitter.end() : splitter.push(chunk);
        position = 0;
      }
      return checkLine(batch[position++], maxLength);
    },
    close: input.close,
  };
}

/**
 * The lines of a text that arrives in chunks of strings or bytes. A line ends at LF, CRLF or CR.
 * Bytes are UTF-8, or UTF-16 if their BOM says so, and a BOM is dropped. A line that is longer than
 * `maxLength` is a RangeError.
 *
 * @example
 * await pipe(['one\r', '\ntw', 'o\n'], lines(), toArray); // => ['one', 'two']
 */
export function lines(options?: LinesOptions): AsyncStep<TextChunk, string>;
export function lines(
  range: AsyncRange<TextChunk>,
  options: LinesOptions | undefined,
): AsyncView<string>;
export function lines(range: AsyncRange<TextChunk>): AsyncView<string>;
export function lines(...args: unknown[]): unknown {
  const direct = args.length > 1 || !areOptions(args[0]);
  const maxLength = maxLengthOf(args[direct ? 1 : 0]);
  const step = (range: unknown): AsyncView<string> =>
    adapt('lines', range, (input) => linesReader(input, maxLength));
  return direct ? step(args[0]) : step;
}
