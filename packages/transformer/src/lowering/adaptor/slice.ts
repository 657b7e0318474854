// slice(a, b) is made of drop, take, takeLast and dropLast, by the signs of its arguments. Where
// those show only at run time, an indexed range gets an offset and a bound that are right for any.
// Any other gets a loop for when neither is negative, and is else left to the runtime.
import {
  and,
  choose,
  type Flag,
  isInfinite,
  less,
  minus,
  not,
  or,
  plus,
} from '../../generate/code/expression.js';
import { requireFinite, streamOf } from '../../generate/stream/leaf.js';
import {
  type Build,
  derive,
  type Lowering,
  type StreamUse,
  staged,
  type Use,
} from '../../generate/stream/lowering.js';
import type { Leaf, Range } from '../../generate/stream/range.js';
import { front, type StreamSpec } from '../../generate/stream/stream.js';
import { dropping } from './drop.js';
import { droppingLast } from './drop-last.js';
import { taking } from './take.js';
import { takingLast } from './take-last.js';

function isNegative(code: string): Flag {
  return less(code, '0');
}

function negated(literal: string): string {
  return String(-Number(literal));
}

/** The stream for arguments that are not negative. */
const fromFront: Build = (use) => {
  const [start, end] = use.values;
  if (end === 'Infinity') {
    const { indexed, endless } = use.input;
    return { ...dropping(use, start), reversible: and(indexed, not(endless)) };
  }
  const isAhead = choose(less(start, end), minus(end, start), '0');
  const count = use.out.constant('count', choose(isInfinite(end), end, isAhead));
  const build = staged(
    (it) => dropping(it, start),
    (it) => taking(it, count),
  );
  return build(use);
};

/** The stream for a negative literal, which `start` or `end` is. */
const fromBack: Build = (use) => {
  const [start, end] = use.values;
  if (isNegative(start)) return takingLast(use, negated(start), end);
  const build = staged(
    (it) => dropping(it, start),
    (it) => droppingLast(it, negated(end)),
  );
  return build(use);
};

function isEndless({ input, values: [start, end] }: StreamUse): Flag {
  return and(input.endless, not(isNegative(start)), or(isInfinite(end), isNegative(end)));
}

/** Only a negative argument makes it hold on to the size that it started with. */
function byIndex(use: StreamUse): StreamSpec {
  const { out, input } = use;
  const [start, end] = use.values;
  const endless = isEndless(use);
  const offsetIn = (size: string): string =>
    choose(isNegative(start), `Math.max(${plus(size, start)}, 0)`, start);
  const stopIn = (size: string, otherwise: string): string =>
    choose(isNegative(end), plus(size, end), otherwise);
  return {
    indexed: true,
    reversible: not(endless),
    endless,
    size() {
      const size = input.size();
      const stop = stopIn(size, `Math.min(${end}, ${size})`);
      return `Math.max((${stop}) - (${offsetIn(size)}), 0) || 0`;
    },
    open(_free, scope) {
      const size = input.size();
      const offset = out.constant('offset', offsetIn(size));
      const bound = choose(isNegative(start), `Math.min(${end}, ${size})`, end);
      const stop = out.constant('stop', stopIn(size, bound));
      const read = input.open(true, scope);
      return (at, onEnd) => {
        const index = out.term('at', plus(offset, at.index));
        out.guard(less(index, stop), onEnd);
        return read(front(index), onEnd);
      };
    },
  };
}

function byRuntime(use: StreamUse): StreamSpec {
  const stream = streamOf(use.out, use.out.constant('view', use.onRuntime()), 'other');
  return { ...stream, indexed: use.input.indexed, endless: isEndless(use) };
}

function withUnknownSigns(use: Use): Range {
  const { out, name, ranges, values } = use;
  const [input] = ranges;
  const isRefused = and(isNegative(values[0]), input.stream.endless);
  if (isRefused) out.line(`${out.file.call('bounded', isRefused, `'${name}'`)};`);
  const either = (other: Build): Range =>
    derive(use, (it) => (it.input.indexed === true ? byIndex(it) : other(it)));
  const general = either(byRuntime);
  if (input.specialise(() => 'array').indexed === true) return general;
  const likely = either(fromFront);
  const holds = String(and(...values.map((value) => not(isNegative(value)))));
  const signs: Leaf = { items: '', isArray: holds, endless: '', isCondition: true };
  return {
    ...general,
    leaves: [...general.leaves, signs],
    specialise: (kindOf) => (kindOf(signs) === 'array' ? likely : general).specialise(kindOf),
  };
}

export const slice: Lowering = {
  role: 'adaptor',
  parameters: { start: 'offset', end: 'end' },
  optional: 1,
  wants: ([start, end = 'Infinity']) =>
    end === 'Infinity'
      ? undefined
      : choose(or(isNegative(start), isNegative(end)), 'Infinity', end),
  apply(given) {
    const [start, end = 'Infinity'] = given.values;
    const use = { ...given, values: [start, end] };
    const signs = use.values.map(isNegative);
    if (signs[0] === true) requireFinite(use.out, use.ranges[0], use);
    else if (signs.some((sign) => typeof sign === 'string')) return withUnknownSigns(use);
    return derive(use, signs.includes(true) ? fromBack : fromFront);
  },
};
