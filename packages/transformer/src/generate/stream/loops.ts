// The loops that drive a chain from its source.
import type { Output } from '../code/output.js';
import { type Body, front, type Reader } from './stream.js';

/** Elements a round. The engine checks its stack and reloads the array's layout once for all. */
const UNROLLED = 4;

/**
 * A counted loop over a reader that has no state. If it is innermost and light, it takes several
 * elements a round, each still behind its own test, since the source may change at any of them.
 */
export function indexedLoop(out: Output, read: Reader, body: Body): void {
  out.counted((index, { exit, next }) => {
    const { loops, hints } = out;
    const top = out.mark();
    body(read(front(index), exit), index, next);
    if (!hints.light || out.loops > loops) return;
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
function textLoop(out: Output, text: string, body: Body): void {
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

export function forOfLoop(out: Output, iterable: string, body: Body): void {
  const counter = out.variable('count', '0');
  const item = out.file.name('item');
  out.loop(({ next }) => body(item, out.count('index', counter), next), {
    head: `for (const ${item} of ${iterable})`,
  });
}

/** A loop over anything that is not an array. */
export function iterableLoop(out: Output, items: string, body: Body): void {
  if (!out.hints.text || out.copies < 2) {
    forOfLoop(out, items, body);
    return;
  }
  out.withCopies(1, () =>
    out.when(
      `typeof ${items} === 'string'`,
      () => textLoop(out, items, body),
      () => forOfLoop(out, items, body),
    ),
  );
}
