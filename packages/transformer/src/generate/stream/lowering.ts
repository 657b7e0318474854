import type { Signature } from '../../signature.js';
import { or } from '../code/expression.js';
import type { Output } from '../code/output.js';
import type { Callback } from './callback.js';
import { fixed, type Operand, type Range } from './range.js';
import { complete, type Stream, type StreamSpec } from './stream.js';
import type { Value } from './value.js';
import { versions } from './versions.js';

/** One use of an operator, with its arguments evaluated and checked. */
export interface Use {
  out: Output;
  /** The range that it is applied to, if any, then its other ranges. */
  ranges: readonly Range[];
  /** Its other arguments, each a name or a literal. */
  values: readonly string[];
  callback?: Callback;
  /** The runtime's function. Calling it with a bad argument throws the runtime's own error. */
  callee(): string;
}

export interface Lowering extends Signature {
  apply(use: Use): Operand;
}

export interface StreamUse extends Omit<Use, 'ranges'> {
  input: Stream;
  inputs: readonly Stream[];
}

export interface TerminalUse extends Use {
  /** Emits the loop by `emit`, once for each version of it. */
  versions(emit: (stream: Stream) => void): void;
  /** Emits the loop with this body. The jump `stop` ends it. */
  each(body: (value: Value, index: string, jumps: { skip: string; stop: string }) => void): void;
}

type Shape = Omit<Signature, 'role'>;

/** Builds a stream over the ranges of `use`, again for each version of the loop. */
function derive(use: Use, build: (use: StreamUse) => StreamSpec): Range {
  const { out, ranges } = use;
  const over = (inputs: Stream[]): Stream => {
    const spec = build({ ...use, input: inputs[0], inputs });
    const callsBack = or(use.callback !== undefined, ...inputs.map((input) => input.callsBack));
    const opensLate = [spec, ...inputs].some((part) => part.opensLate);
    return complete(
      out,
      { ...spec, callsBack, opensLate },
      inputs.every((input) => input.quiet),
    );
  };
  const stream = over(ranges.map((range) => range.stream));
  const leaves = ranges.flatMap((range) => range.leaves);
  const inherited = ranges.flatMap((range) => range.witnesses);
  const own = { when: stream.endless, code: `${use.callee()}(0)` };
  const witnesses = stream.endless === false ? [] : ranges.length > 0 ? inherited : [own];
  if (leaves.length === 0) return { ...fixed(stream), witnesses };
  const specialise: Range['specialise'] = (kind) => over(ranges.map((it) => it.specialise(kind)));
  return { stream, specialise, leaves, witnesses };
}

/** A source. If it has no range arguments, it is built once, and its call with 0 is endless if any is. */
export function source(shape: Shape, build: (use: StreamUse) => StreamSpec): Lowering {
  return { role: 'source', ...shape, apply: (use) => derive(use, build) };
}

/** An adaptor. `build` runs once for each version of the loop, and emits nothing with an effect. */
export function adaptor(shape: Shape, build: (use: StreamUse) => StreamSpec): Lowering {
  return { role: 'adaptor', ...shape, apply: (use) => derive(use, build) };
}

export function terminalUse(use: Use): TerminalUse {
  const { out, ranges } = use;
  const inVersions: TerminalUse['versions'] = (emit) =>
    out.hoisted(undefined, () => versions(out, ranges[0], emit));
  return {
    ...use,
    versions: inVersions,
    each: (body) =>
      out.section('done', (stop) =>
        inVersions((stream) =>
          stream.each((value, index, skip) => body(value, index, { skip, stop })),
        ),
      ),
  };
}

/** A terminal. `emit` returns the name or literal that holds its result. */
export function terminal(shape: Shape, emit: (use: TerminalUse) => string): Lowering {
  return { role: 'terminal', ...shape, apply: (use) => ({ code: emit(terminalUse(use)) }) };
}

/** The callback of an operator whose signature demands one. */
export function callbackOf(use: { callback?: Callback }): Callback {
  if (!use.callback) throw new Error('the operator has no callback');
  return use.callback;
}
