// Emits what reads the value of a chain.

import type { ArrayBindingPattern } from 'typescript';
import type { Fusion } from '../../plan/site.js';
import { reasons, Unfusable } from '../../reasons.js';
import type { Maker } from '../../recognise/consumer.js';
import { ts } from '../../syntax/compiler.js';
import {
  array,
  choose,
  global,
  helper,
  length,
  method,
  same,
  spread,
  suspension,
  UNDEFINED,
} from '../code/build.js';
import { isPrimitive } from '../code/effects.js';
import { made } from '../code/made.js';
import type { Expr } from '../code/tree.js';
import { CalledCallback } from '../stream/callback.js';
import { InlinedCallback } from '../stream/inlined-callback.js';
import { type Lowering, type TerminalUse, terminalUse, type Use } from '../stream/lowering.js';
import type { Output } from '../stream/output.js';
import type { Operand, Plain, Range } from '../stream/range.js';
import { SOME_STEP } from '../stream/sources.js';
import { NO_VARIABLES } from '../stream/user-code.js';
import { codeOf, isTuple, type Value } from '../stream/value.js';
import { plainValue } from './arguments.js';
import { emitForOf } from './for-of.js';

/** Collects a range, even if it is endless, and returns the container. */
export type Collector = (use: TerminalUse) => Expr;

/** What the generator needs of the lowerings. */
export interface Operators {
  lowerings: ReadonlyMap<string, Lowering>;
  collect: Collector;
  containers: Readonly<Record<Maker, Collector>>;
}

function useOf(out: Output, range: Range): Use {
  const ranges = [{ ...range, unless: undefined }];
  const onRuntime = (): Expr => UNDEFINED;
  return { out, name: '', ranges, callbacks: [], directions: [], values: [], onRuntime };
}

/** `Array.from` takes a step too, as something that has a length. */
function emitFrom(out: Output, operators: Operators, fusion: Fusion, range: Range): Expr {
  const { consumer } = fusion;
  const { unless } = range;
  const node = consumer.kind === 'from' ? consumer.mapper : undefined;
  const inline = unless ? undefined : fusion.mapper;
  const held = node && !inline ? [out.hold('callback', out.evaluate(node, NO_VARIABLES))] : [];
  let use = useOf(out, range);
  if (node) {
    const callback = inline
      ? new InlinedCallback(out, inline, NO_VARIABLES)
      : new CalledCallback(out, held[0]);
    const map = operators.lowerings.get('map') as Lowering;
    use = useOf(out, map.apply({ ...use, callbacks: [callback] }) as Range);
  }
  const items = operators.collect(terminalUse(use));
  return choose(unless?.when ?? false, method(global('Array'), 'from', SOME_STEP, ...held), items);
}

/** `yield` awaits a thenable, and `yield*` of an async view does not. */
function emitYield(out: Output, element: Value, isAsync: boolean): void {
  const value = codeOf(element);
  out.when(
    isAsync && !isTuple(element) && !isPrimitive(value) && helper('isThenable', value),
    () => out.run(suspension('yield*', helper('justOne', value))),
    () => out.run(suspension('yield', value)),
  );
}

/** An array of as many elements as `pattern` takes. */
function emitPattern(
  out: Output,
  operators: Operators,
  range: Range,
  { elements }: ArrayBindingPattern,
): Expr {
  const use = terminalUse(useOf(out, range));
  if (elements.some((it) => ts.isBindingElement(it) && it.dotDotDotToken))
    return operators.collect(use);
  const items = out.hold('items', array());
  use.each((value, _index, { stop }) => {
    out.run(method(items, 'push', codeOf(value)));
    out.when(elements.length === 1 || same(length(items), elements.length), stop);
  });
  return items;
}

/** The body of the function that the helper `combine` is given. Its first variable is its parameter. */
function emitPromises(out: Output, range: Range): void {
  out.defer();
  const promises = out.declare({ kind: 'variable', hint: 'promises', mutable: false });
  // Each is subscribed to as it comes, so that they are heard in the order in which they settle.
  terminalUse(useOf(out, range)).each((value) => {
    const promise = method(global('Promise'), 'resolve', codeOf(value));
    out.run(method(promises, 'push', method(promise, 'then')));
  });
}

/** Returns the value of the site. */
export function emitConsumer(
  out: Output,
  operators: Operators,
  fusion: Fusion,
  operand: Operand,
): Expr {
  const { consumer } = fusion;
  if (consumer.kind === 'value') return plainValue(out, operand as Plain);
  const range = operand as Range;
  if (consumer.kind === 'from') return emitFrom(out, operators, fusion, range);
  if (consumer.kind === 'fromAsync') {
    if (range.unless) throw new Unfusable(reasons.mayBeStep('an adaptor'));
    if (fusion.isDeferred) out.defer();
    return operators.collect(terminalUse(useOf(out, range)));
  }
  if (consumer.kind === 'promises') {
    if (range.unless) throw new Unfusable(reasons.mayBeStep('an adaptor'));
    emitPromises(out, range);
    return UNDEFINED;
  }
  const isContainer = consumer.kind === 'container';
  const refusal = isContainer ? made(consumer.maker, SOME_STEP) : array(spread(SOME_STEP));
  out.when(range.unless?.when ?? false, () => out.run(refusal));
  if (consumer.kind === 'for-of') {
    emitForOf(out, range, consumer, fusion.topLevel?.reserved);
    return UNDEFINED;
  }
  if (consumer.kind === 'yield') {
    terminalUse(useOf(out, range)).each((value) =>
      emitYield(out, value, range.stream.isAsync === true),
    );
    return UNDEFINED;
  }
  if (consumer.kind === 'pattern') return emitPattern(out, operators, range, consumer.pattern);
  const collect = isContainer ? operators.containers[consumer.maker] : operators.collect;
  return collect(terminalUse(useOf(out, range)));
}
