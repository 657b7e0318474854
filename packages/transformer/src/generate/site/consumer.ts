// Emits what reads the value of a chain.
import type { Fusion } from '../../plan/sites.js';
import type { Maker } from '../../recognise/consumer.js';
import { CalledCallback, InlinedCallback } from '../stream/callback.js';
import { type Lowering, type TerminalUse, terminalUse, type Use } from '../stream/lowering.js';
import type { Operand, Plain, Range } from '../stream/range.js';
import type { Writer } from '../stream/writer.js';
import { emitForOf } from './for-of.js';

/** Collects a range, even if it is endless, and returns the name of the container. */
export type Collector = (use: TerminalUse) => string;

/** What the generator needs of the lowerings. */
export interface Operators {
  lowerings: ReadonlyMap<string, Lowering>;
  collect: Collector;
  containers: Readonly<Record<Maker, Collector>>;
}

function useOf(out: Writer, range: Range): Use {
  const onRuntime = (): string => range.view();
  return { out, name: '', ranges: [range], callbacks: [], directions: [], values: [], onRuntime };
}

/** Emits a spread, `Array.from` or another container. */
function emitContainer(out: Writer, operators: Operators, fusion: Fusion, view: Range): string {
  const { consumer } = fusion;
  const { unless } = view;
  let use = useOf(out, { ...view, unless: undefined });
  let mapper = '';
  if (consumer.kind === 'from' && consumer.mapper) {
    const inline = unless ? undefined : fusion.mapper;
    mapper = inline ? '' : out.evaluate('callback', out.file.assigned(consumer.mapper));
    const callback = inline
      ? new InlinedCallback(out, inline, new Map())
      : new CalledCallback(out, mapper);
    const map = operators.lowerings.get('map') as Lowering;
    use = useOf(out, map.apply({ ...use, callbacks: [callback] }) as Range);
  }
  const collect =
    consumer.kind === 'container' ? operators.containers[consumer.maker] : operators.collect;
  const container = collect(terminalUse(use));
  if (!unless) return container;
  const args = [unless.code, ...(mapper ? [mapper] : [])].join(', ');
  const maker = consumer.kind === 'container' ? consumer.maker : 'Array.from';
  const other = consumer.kind === 'spread' ? `[...${args}]` : `${maker}(${args})`;
  return out.evaluate('result', `${unless.when} ? ${other} : ${container}`);
}

/** Returns the code for the value of the site, if it has one. */
export function emitConsumer(
  out: Writer,
  operators: Operators,
  fusion: Fusion,
  operand: Operand,
): string {
  const { consumer } = fusion;
  if (consumer.kind === 'value') return (operand as Plain).code;
  const range = operand as Range;
  if (consumer.kind !== 'for-of') return emitContainer(out, operators, fusion, range);
  if (range.unless) out.runIf(range.unless.when, `[...${range.unless.code}];`);
  emitForOf(out, range, consumer, fusion.topLevel?.reserved);
  return 'undefined';
}
