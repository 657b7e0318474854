// min()  →  if (!found || item < best) { best = item; found = true; }
import { type Lowering, terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';

/** The first element that no later one beats. */
function best(beats: '<' | '>'): Lowering {
  return terminal(
    { parameters: { compare: 'callback' }, optional: 1, finite: true },
    ({ out, callbacks: [callback], each }) => {
      // Starting from a number lets the engine keep numbers unboxed.
      const leader = out.variable('best', '0');
      const found = out.variable('found', false);
      each((value, _index, { skip }) => {
        const item = allocate(out, value);
        out.when(found, () => {
          const test = callback
            ? `${callback.value('order', item, leader)} ${beats} 0`
            : `${item} ${beats} ${leader}`;
          out.guard(test, skip);
        });
        out.set(leader, item);
        out.set(found, true);
      });
      return out.constant('result', `${found} ? ${leader} : undefined`);
    },
  );
}

export const min = best('<');

export const max = best('>');
