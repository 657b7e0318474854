// On an indexed range, a backward index:  const item = items[size - 1 - i];
// A reversible range is read from its back. Any other is buffered at the first read.

import {
  and,
  array,
  choose,
  element,
  helper,
  increment,
  length,
  less,
  method,
  minus,
  not,
  or,
} from '../../generate/code/build.js';
import { bypass, type Shortcut } from '../../generate/stream/bypass.js';
import { drain } from '../../generate/stream/drain.js';
import { forOfLoop, listLoop } from '../../generate/stream/loops.js';
import { adaptor, type Build, type StreamUse } from '../../generate/stream/lowering.js';
import { ownList } from '../../generate/stream/sources.js';
import { sizeOf } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

const TRAITS = { reversible: true, endless: false };

function mirror({ out, input }: StreamUse): Shortcut {
  const { indexed } = input;
  return {
    when: or(indexed, input.reversible),
    start() {
      const size = sizeOf(out, input);
      const front = out.counter('front');
      return (at, onEnd) => {
        out.when(and(indexed, not(less(at.index, size))), onEnd);
        const mirrored = minus(minus(size, 1), at.index);
        const walked = choose(at.back, increment(front), 0);
        return {
          index: out.constant('at', choose(indexed, mirrored, walked)),
          back: out.flag('back', and(not(indexed), not(at.back))),
        };
      };
    },
  };
}

const buffered: Build = ({ out, input }) => ({
  ...TRAITS,
  indexed: false,
  open(_free, scope) {
    const items = out.hold('items', array());
    const taken = out.counter('taken');
    const fill = drain(out, input, scope, (value) => out.run(method(items, 'push', codeOf(value))));
    return (at, onEnd) => {
      fill();
      out.guard(less(taken, length(items)), onEnd);
      const item = choose(at.back, element(items, increment(taken)), method(items, 'pop'));
      return out.hold('item', item);
    };
  },
  each(body) {
    const items = out.hold('items', array());
    input.each((value) => out.run(method(items, 'push', codeOf(value))));
    out.run(method(items, 'reverse'));
    listLoop(out, items, body);
  },
  touch: input.touch,
});

export const reverse = adaptor({ parameters: {}, finite: true }, (use) => {
  const { out, input } = use;
  const { indexed, size, source } = input;
  const list = ownList(input);
  const copy = list === undefined ? undefined : method(list, 'reverse');
  const spec = { ...TRAITS, indexed, size, copy, ...bypass(use, mirror(use), buffered) };
  if (!source || indexed === true) return spec;
  return { ...spec, each: (body) => forOfLoop(out, helper('backward', source.items), body) };
});
