// min()  →  if (!found || _isLess(item, best)) { best = item; found = true; }

import { binary, choose, helper, UNDEFINED } from '../../generate/code/build.js';
import { type Lowering, terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';

/** The first element that no later one beats. */
function best(beats: '<' | '>', naturally: 'isLess' | 'isGreater'): Lowering {
  return terminal(
    { parameters: { compare: 'optionalCallback' }, optional: 1, finite: true },
    ({ out, callbacks, each }) => {
      const compare = callbacks.at(0);
      // Starting from a number lets the engine keep numbers unboxed.
      const leader = out.variable('best', 0);
      const found = out.state('found', false);
      each((value, _index, { skip }) => {
        const item = allocate(out, value);
        const byCallback = (): void =>
          compare?.call([item, leader], (order) => out.guard(binary(order, beats, 0), skip));
        const byNature = (): void => out.guard(helper(naturally, item, leader), skip);
        out.when(found, () => out.when(compare?.isGiven ?? false, byCallback, byNature));
        out.set(leader, item);
        out.set(found, true);
      });
      return choose(found, leader, UNDEFINED);
    },
  );
}

export const min = best('<', 'isLess');
export const max = best('>', 'isGreater');
