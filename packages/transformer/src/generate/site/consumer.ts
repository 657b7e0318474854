// Emits what reads the value of a chain.

import type { Fusion } from '../../plan/sites.js';
import type { Maker } from '../../recognise/consumer.js';
import { array, choose, global, method, spread, UNDEFINED } from '../code/build.js';
import { made } from '../code/made.js';
import type { Expr } from '../code/tree.js';
import { CalledCallback } from '../stream/callback.js';
import { InlinedCallback } from '../stream/inlined-callback.js';
import { type Lowering, type TerminalUse, terminalUse, type Use } from '../stream/lowering.js';
import type { Output } from '../stream/output.js';
import type { Operand, Plain, Range } from '../stream/range.js';
import { SOME_STEP } from '../stream/sources.js';
import { NO_VARIABLES } from '../stream/user-code.js';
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
  const isContainer = consumer.kind === 'container';
  const refusal = isContainer ? made(consumer.maker, SOME_STEP) : array(spread(SOME_STEP));
  out.when(range.unless?.when ?? false, () => out.run(refusal));
  if (consumer.kind === 'for-of') {
    emitForOf(out, range, consumer, fusion.topLevel?.reserved);
    return UNDEFINED;
  }
  const collect = isContainer ? operators.containers[consumer.maker] : operators.collect;
  return collect(terminalUse(useOf(out, range)));
}
