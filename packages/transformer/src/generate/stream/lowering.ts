import type { Signature } from '../../signature.js';
import { or } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import type { Callback } from './callback.js';
import type { Output } from './output.js';
import type { Operand, Range } from './range.js';
import { complete, type Kind, type Stream, type StreamSpec } from './stream.js';
import type { Value } from './value.js';
import { versions } from './versions.js';

/** How many of the first elements of a range are read at most, if that is known. */
export type Wanted = Expr | undefined;

/** One use of an operator, with its arguments evaluated and checked. */
export interface Use {
  out: Output;
  /** The name that its errors give. */
  name: string;
  /** The range that it is applied to, if any, then its other ranges. */
  ranges: readonly Range[];
  callbacks: readonly Callback[];
  /** For each callback that is a sort key, whether it descends. */
  directions: readonly Flag[];
  /** Its other arguments, each a variable or a literal. */
  values: readonly Expr[];
  /** What the steps after it want of its result. */
  wanted?: Wanted;
  /** Makes the same call of a source on the runtime. */
  onRuntime(): Expr;
}

export interface Lowering extends Signature {
  apply(use: Use): Operand;
  /** What it wants of its input, if that much is `wanted` of it. */
  wants?(values: readonly Expr[], wanted: Wanted): Wanted;
}

export interface StreamUse extends Omit<Use, 'ranges'> {
  input: Stream;
  inputs: readonly Stream[];
}

export interface TerminalUse extends Use {
  /** Emits the loop by `emit`, once for each version of it. */
  versions(emit: (stream: Stream) => void): void;
  /** Emits the loop with this body. `stop` ends it. */
  each(body: (value: Value, index: Expr, jumps: { skip: Leave; stop: Leave }) => void): void;
}

export type Shape = Omit<Lowering, 'role' | 'apply'>;

export type TerminalShape = Shape & { makes?: Kind };

/** Describes a stream. It runs once for each version of the loop, and emits nothing with an effect. */
export type Build = (use: StreamUse) => StreamSpec;

/** The stream that `build` describes over `inputs`, with what it inherits from them. */
export function built(use: Omit<Use, 'ranges'>, inputs: readonly Stream[], build: Build): Stream {
  const { out, name, callbacks, directions, values, wanted, onRuntime } = use;
  const spec = build({
    out,
    name,
    callbacks,
    directions,
    values,
    wanted,
    onRuntime,
    input: inputs[0],
    inputs,
  });
  const callsBack = or(callbacks.length > 0, ...inputs.map((it) => it.callsBack));
  const opensLate = spec.opensLate || inputs.some((it) => it.opensLate);
  const quiet = !spec.opensLoudly && inputs.every((it) => it.quiet);
  const isAsync = inputs.some((it) => it.isAsync);
  return complete(out, { callsBack, ...spec, opensLate, isAsync }, quiet);
}

/** One stage after another, as one. */
export function staged(first: Build, ...later: Build[]): Build {
  return (use) =>
    later.reduce((input, build) => built(use, [input], build), built(use, use.inputs, first));
}

/** Builds a stream over the ranges of `use`, again for each version of the loop. */
export function derive(use: Use, build: Build): Range {
  const { ranges } = use;
  const over = (streamOf: (range: Range) => Stream): Stream =>
    built(use, ranges.map(streamOf), build);
  const unknowns = ranges.flatMap((range) => range.unknowns);
  const stream = over((range) => range.stream);
  return {
    stream,
    unknowns,
    specialise: (kindOf) => (unknowns.length > 0 ? over((it) => it.specialise(kindOf)) : stream),
    isMade: ranges.some((range) => range.isMade),
  };
}

export function source(shape: Shape, build: Build): Lowering {
  return { role: 'source', ...shape, apply: (use) => derive(use, build) };
}

export function adaptor(shape: Shape, build: Build): Lowering {
  return { role: 'adaptor', ...shape, apply: (use) => derive(use, build) };
}

export function terminalUse(use: Use): TerminalUse {
  const { out, ranges } = use;
  return {
    ...use,
    versions: (emit) => versions(out, ranges[0], emit),
    each: (body) =>
      versions(out, ranges[0], (stream) =>
        out.section('done', (stop) =>
          stream.each((value, index, skip) => body(value, index, { skip, stop })),
        ),
      ),
  };
}

/**
 * A terminal. `emit` gives its result. If that is a container that it `makes`, a chain that goes
 * on from it needs no check.
 */
export function terminal(
  { makes, ...shape }: TerminalShape,
  emit: (use: TerminalUse) => Expr,
): Lowering {
  const apply = (use: Use): Operand => {
    const value = use.out.constant('result', emit(terminalUse(use)));
    return { value, kind: makes, isMade: makes !== undefined };
  };
  return { role: 'terminal', ...shape, apply };
}
