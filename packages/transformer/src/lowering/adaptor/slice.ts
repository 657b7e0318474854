// slice(a, b) is made of drop, dropLast, take and takeLast, by the signs of its arguments. Where
// those show only at run time, an indexed range gets an offset and a bound that are right for any.
// Any other goes through all four steps, of which those that do not apply let everything pass.

import {
  and,
  binary,
  choose,
  helper,
  isInfinite,
  less,
  math,
  minus,
  not,
  or,
  plus,
} from '../../generate/code/build.js';
import { type Expr, type Flag, isLiteral } from '../../generate/code/tree.js';
import { byIndex, bypass, type Shortcut } from '../../generate/stream/bypass.js';
import { type Build, derive, type Lowering, staged } from '../../generate/stream/lowering.js';
import { requireFinite } from '../../generate/stream/sources.js';
import { SEQUENTIAL, sizeOf } from '../../generate/stream/stream.js';
import { dropping } from './drop.js';
import { droppingLast } from './drop-last.js';
import { taking } from './take.js';
import { takingLast } from './take-last.js';

function isNegative(offset: Expr): Flag {
  return less(offset, 0);
}

const fromBack: Build = (use) => {
  const [start, end] = use.values;
  return takingLast(use, use.out.constant('count', minus(0, start)), end);
};

/** For a range that is not indexed. */
const perhapsFromBack: Build = (use) => {
  const when = not(isNegative(use.values[0]));
  const untouched: Shortcut = { when, isInOrder: true, start: () => (at) => at };
  return { ...SEQUENTIAL, endless: use.input.endless, ...bypass(use, untouched, fromBack) };
};

/** The steps that may apply. */
const inSteps: Build = (use) => {
  const { out } = use;
  const [start, end] = use.values;
  const [startsBack, endsBack] = use.values.map(isNegative);
  if (startsBack === true) return fromBack(use);
  const skipped = out.constant('skipped', choose(startsBack, 0, start));
  const spared = out.constant('spared', choose(and(not(startsBack), endsBack), minus(0, end), 0));
  const isOpen = or(startsBack, endsBack, isInfinite(end));
  const between = choose(less(start, end), minus(end, start), 0);
  const count = out.constant('count', choose(isOpen, Infinity, between));
  const later: Build[] = [];
  if (spared !== 0) later.push((it) => droppingLast(it, spared));
  if (isOpen !== true) later.push((it) => taking(it, count));
  if (startsBack !== false) later.push(perhapsFromBack);
  const spec = staged((it) => dropping(it, skipped), ...later)(use);
  return { ...spec, reversible: and(spec.indexed, not(spec.endless)) };
};

/** Only a negative argument makes it hold on to the size that it started with. */
const withUnknownSigns: Build = (use) => {
  const { out, input } = use;
  const [start, end] = use.values;
  const [startsBack, endsBack] = use.values.map(isNegative);
  const offsetIn = (size: Expr): Expr =>
    choose(startsBack, math('max', plus(size, start), 0), start);
  const stopIn = (size: Expr, isBounded: Flag): Expr =>
    choose(endsBack, plus(size, end), choose(isBounded, math('min', end, size), end));
  const window = byIndex(use, () => {
    const size = sizeOf(out, input);
    const offset = out.constant('offset', offsetIn(size));
    const stop = out.constant('stop', stopIn(size, startsBack));
    return (index, onEnd) => {
      out.guard(less(plus(offset, index), stop), onEnd);
      return plus(offset, index);
    };
  });
  const endless = and(input.endless, not(startsBack), or(isInfinite(end), endsBack));
  const length = minus(stopIn(input.size, true), offsetIn(input.size));
  return {
    indexed: input.indexed,
    reversible: and(input.indexed, not(endless)),
    endless,
    // Infinity less Infinity is NaN.
    size: binary(math('max', length, 0), '||', 0),
    ...bypass(use, window, inSteps),
  };
};

export const slice: Lowering = {
  role: 'adaptor',
  parameters: { start: 'offset', end: 'end' },
  optional: 1,
  wants: ([start, end = Infinity]) =>
    end === Infinity ? undefined : choose(or(isNegative(start), isNegative(end)), Infinity, end),
  apply(given) {
    const { out, name, ranges } = given;
    const [start, end = Infinity] = given.values;
    const use = { ...given, values: [start, end] };
    const startsBack = isNegative(start);
    const isRefused = and(startsBack, ranges[0].stream.endless);
    if (startsBack === true) requireFinite(out, ranges[0], { name });
    else if (isRefused !== false) out.run(helper('checkFinite', isRefused, name));
    const isKnown = startsBack === true || use.values.every(isLiteral);
    return derive(use, isKnown ? inSteps : withUnknownSigns);
  },
};
