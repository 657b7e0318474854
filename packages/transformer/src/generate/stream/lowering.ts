import type { Signature } from '../../signature.js';
import { type Flag, or } from '../code/expression.js';
import type { Callback } from './callback.js';
import { streamOf } from './leaf.js';
import type { Operand, Range } from './range.js';
import { complete, type Stream, type StreamSpec } from './stream.js';
import type { Value } from './value.js';
import { versions } from './versions.js';
import type { Writer } from './writer.js';

/** One use of an operator, with its arguments evaluated and checked. */
export interface Use {
  out: Writer;
  /** The name that its errors give. */
  name: string;
  /** The range that it is applied to, if any, then its other ranges. */
  ranges: readonly Range[];
  callbacks: readonly Callback[];
  /** For each callback that is a sort key, whether it descends. */
  directions: readonly Flag[];
  /** Its other arguments, each a name or a literal. */
  values: readonly string[];
  /** The steps after it read at most this many of the first elements of its result. */
  wanted?: string | undefined;
  /** An expression that makes the same call on the runtime. */
  onRuntime(): string;
}

export interface Lowering extends Signature {
  apply(use: Use): Operand;
  /** How many of the first elements of its input it reads at most, if `wanted` of its own are. */
  wants?(values: readonly string[], wanted: string | undefined): string | undefined;
}

export interface StreamUse extends Omit<Use, 'ranges'> {
  input: Stream;
  inputs: readonly Stream[];
}

export interface TerminalUse extends Use {
  /** Emits the loop by `emit`, once for each version of it. `byRuntime` is as for `versions`. */
  versions(emit: (stream: Stream) => void, byRuntime?: () => void): void;
  /** Emits the loop with this body. The jump `stop` ends it. */
  each(body: (value: Value, index: string, jumps: { skip: string; stop: string }) => void): void;
}

export type Shape = Omit<Lowering, 'role' | 'apply'>;

/** Describes a stream. It runs once for each version of the loop, and emits nothing with an effect. */
export type Build = (use: StreamUse) => StreamSpec;

/** The stream that `spec` describes, with what it inherits from the inputs of `use`. */
function finish({ out, input, inputs, callbacks }: StreamUse, spec: StreamSpec): Stream {
  const inherited: Partial<StreamSpec> = {
    callsBack: spec.callsBack ?? or(callbacks.length > 0, ...inputs.map((it) => it.callsBack)),
    opensLate: [spec, ...inputs].some((part) => part.opensLate),
    touch: 'touch' in spec ? spec.touch : spec.pushes ? input.touch : undefined,
  };
  const quiet = !spec.opensLoudly && inputs.every((it) => it.quiet);
  const driven = spec.pushes === true && input.driven;
  return complete(out, { ...spec, ...inherited }, { quiet, driven });
}

/** One stage after another, as one. */
export function staged(first: Build, second: Build): Build {
  return (use) => {
    const input = finish(use, first(use));
    const next = { ...use, input, inputs: [input] };
    const stream = finish(next, second(next));
    return { ...stream, pushes: input.pushes && stream.pushes, opensLoudly: input.opensLoudly };
  };
}

/** A stream of tuples that nothing else has seen, as a stream of their parts. */
function takenApart(out: Writer, tuples: Stream, width: number): Stream {
  const partsOf = (tuple: Value): Value =>
    Array.from({ length: width }, (_, position) => out.constant('part', `${tuple}[${position}]`));
  return {
    ...tuples,
    iterable: undefined,
    each: (body) => tuples.each((tuple, index, skip) => body(partsOf(tuple), index, skip)),
  };
}

/** Builds a stream over the ranges of `use`, again for each version of the loop. */
export function derive(use: Use, build: Build): Range {
  const { out, ranges } = use;
  const over = (inputs: Stream[]): Stream => {
    const streamUse = { ...use, input: inputs[0], inputs };
    return finish(streamUse, build(streamUse));
  };
  const leaves = ranges.flatMap((range) => range.leaves);
  const general = over(ranges.map((range) => range.stream));
  const isClosed = leaves.length === 0 && !general.opensLate;
  const stream = isClosed ? { ...general, driven: true } : general;
  return {
    stream,
    leaves,
    specialise: (kindOf) =>
      leaves.length === 0 ? stream : over(ranges.map((range) => range.specialise(kindOf))),
    view: use.onRuntime,
    shortest() {
      if (isClosed) return stream;
      if (stream.pushes) return over([ranges[0].shortest()]);
      const view = streamOf(out, out.evaluate('view', use.onRuntime()), 'other');
      return stream.width ? takenApart(out, view, stream.width) : view;
    },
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
  const inVersions: TerminalUse['versions'] = (emit, byRuntime) =>
    out.hoisted(undefined, () => versions(out, ranges[0], emit, byRuntime));
  return {
    ...use,
    versions: inVersions,
    each: (body) =>
      inVersions((stream) =>
        out.section('done', (stop) =>
          stream.each((value, index, skip) => body(value, index, { skip, stop })),
        ),
      ),
  };
}

/** A terminal. `emit` returns the name that holds its result. */
export function terminal(shape: Shape, emit: (use: TerminalUse) => string): Lowering {
  return { role: 'terminal', ...shape, apply: (use) => ({ code: emit(terminalUse(use)) }) };
}

/** A terminal whose result is an array, so that a chain that goes on from it needs one loop. */
export function arrayTerminal(shape: Shape, emit: (use: TerminalUse) => string): Lowering {
  const apply = (use: Use): Operand => ({
    code: emit(terminalUse(use)),
    isArray: true,
    isPrivate: use.wanted !== undefined,
  });
  return { role: 'terminal', ...shape, apply };
}
