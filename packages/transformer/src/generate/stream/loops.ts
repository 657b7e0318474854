// The loops that drive a chain from its source.
import { type Body, front, type Reader } from './stream.js';
import type { Writer } from './writer.js';

/** Elements a round. The engine checks its stack and reloads the array's layout once for all. */
const UNROLLED = 4;

/**
 * A counted loop over a reader that has no state. Unrolled, an innermost one takes several elements
 * a round, each still behind its own test, since the source may change at any of them.
 */
export function indexedLoop(out: Writer, read: Reader, body: Body): void {
  out.counted((index, { exit, next }) => {
    const { loops } = out;
    const top = out.mark();
    body(read(front(index), exit), index, next);
    if (!out.strategy.unroll || out.loops > loops) return;
    out.into(top, () => {
      for (let copy = 1; copy < UNROLLED; copy++) {
        const value = read(front(index), exit);
        out.section('next', (skip) => body(value, index, skip));
        out.line(`${index}++;`);
      }
    });
  });
}

/** A loop over the code points of a string, which is faster than its iterator. */
export function textLoop(out: Writer, text: string, body: Body): void {
  const counter = out.variable('count', '0');
  out.counted((at, { exit, next }) => {
    out.guard(`${at} < ${text}.length`, exit);
    const unit = out.constant('unit', `${text}.charCodeAt(${at})`);
    const item = out.variable('character', `String.fromCharCode(${unit})`);
    out.runIf(
      `${unit} >= 0xd800 && ${text}.codePointAt(${at}) > 0xffff`,
      `${item} += ${text}[++${at}];`,
    );
    body(item, out.count('index', counter), next);
  });
}

/** `consumes` is a variable that `iterable` reads once, and first. */
export function forOfLoop(out: Writer, iterable: string, body: Body, consumes?: string): void {
  const counter = out.variable('count', '0');
  const element = out.file.name('item');
  out.loop(({ next }) => body(element, out.count('index', counter), next), {
    head: iterable,
    element,
    consumes,
  });
}
