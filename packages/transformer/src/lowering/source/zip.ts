// Indexed ranges share one counter, and the pair is not allocated unless something sees it:
//
//     for (let i = 0; i < a.length; i++) { const x = a[i]; if (!(i < b.length)) break; const y = b[i]; … }
//
// Otherwise the first range drives with its own loops, and the others are pulled.
import { and, not } from '../../generate/expression.js';
import { adaptor, type StreamUse, source } from '../../generate/lowering.js';
import { scoped } from '../../generate/scope.js';
import { type Body, front, type StreamSpec } from '../../generate/stream.js';

function zipped({ out, inputs }: StreamUse): StreamSpec {
  const [driver, ...others] = inputs;
  const indexed = out.flag('indexed', and(...inputs.map((input) => input.indexed)));
  const endless = out.flag('endless', and(...inputs.map((input) => input.endless)));
  // This opens the driver last, which only quiet ranges cannot tell.
  const driven = (body: Body): void =>
    scoped(out, (scope) => {
      const readers = others.map((other) => other.open(false, scope));
      out.section('done', (stop) =>
        driver.each((value, index, skip) => {
          body([value, ...readers.map((read) => read(front(index), stop))], index, skip);
        }),
      );
    });
  return {
    indexed,
    reversible: and(indexed, not(endless)),
    endless,
    size: () => `Math.min(${inputs.map((input) => input.size()).join(', ')})`,
    open(free, scope) {
      const readers = inputs.map((input) => input.open(free, scope));
      return (at, onEnd) => readers.map((read) => read(at, onEnd));
    },
    each: inputs.every((input) => input.quiet) ? driven : undefined,
  };
}

export const zip = source({ parameters: [], ranges: 1 }, zipped);

export const zipWith = adaptor({ parameters: [], ranges: 0, only: 'step' }, zipped);
