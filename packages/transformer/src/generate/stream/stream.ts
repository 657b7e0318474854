import { arrow, call, choose, UNDEFINED } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import { countParts } from '../code/weight.js';
import type { Leave } from '../code/writer.js';
import type { Output } from './output.js';
import { type Scope, scoped } from './scope.js';
import type { Value } from './value.js';

/** Which element is wanted: the one at `index`, or if `back` holds, the next from the back. */
export interface Position {
  /** Its value must not change while the element is being read. */
  index: Expr;
  back: Flag;
}

/**
 * Emits the code that reads one element, or else leaves by `onEnd`. It is called once for each copy
 * of the loop's body, and no more, so that code grows linearly.
 */
export type Reader = (at: Position, onEnd: Leave) => Value;

/** Emits the code that handles one element. `skip` goes on to the next. */
export type Body = (value: Value, index: Expr, skip: Leave) => void;

export interface Traits {
  /** Its reader takes any index. */
  indexed: Flag;
  /** Its reader can start at the back. */
  reversible: Flag;
  endless: Flag;
}

/**
 * What one version of a loop knows of a range that the chain starts from. An `array` may be a typed
 * one, and a `list` is not. A `set` and a `map` are the chain's own.
 */
export type Kind = 'any' | 'array' | 'list' | 'text' | 'set' | 'map';

/** A range at compile time. It mirrors a view of the runtime, and emits what the view would do. */
export interface StreamSpec extends Traits {
  /** If it is indexed: the number of its elements at the time when this is evaluated. */
  size?: Expr | undefined;
  /** Starts a traversal. Only one that is `free` may read out of order or from the back. */
  open(free: Flag, scope: Scope): Reader;
  /** It belongs to an async chain, and may await. */
  isAsync?: boolean | undefined;
  /** Its reader declares state as it goes, so a second call of it would not share that state. */
  opensLate?: boolean | undefined;
  /** Opening it may run the user's code, even if opening its inputs does not. */
  opensLoudly?: boolean | undefined;
  /** If it is indexed: each read of an element runs a callback. */
  callsBack?: Flag;

  // The rest are shortcuts, for a stream that has shorter or faster code for the same events.

  /** A whole forward traversal. */
  each?: ((body: Body) => void) | undefined;
  /** The same, from the position `start` if it is indexed, and else from the first. */
  eachFrom?: ((start: Expr, body: Body) => void) | undefined;
  /** Opens it and closes it. */
  touch?: (() => void) | undefined;
  /** Whether a read at `index` would give an element. Opening such a stream takes no size. */
  has?: ((index: Expr) => Flag) | undefined;
  /** It is a whole range that the chain starts from. */
  source?: { items: Expr; kind: Kind } | undefined;
  /** An array of its elements that nothing else holds. It may be evaluated once. */
  copy?: Expr | undefined;
  /** Its elements are the results of a `Callback`. A step that flattens them calls that itself. */
  mapped?: { input: Stream; callback: object } | undefined;
  /** It is these, one after the other. */
  parts?: readonly Stream[] | undefined;
}

export interface Stream extends StreamSpec {
  size: Expr;
  each(body: Body): void;
  /** Opening it runs none of the user's code. */
  quiet: boolean;
  callsBack: Flag;
}

/** Longer expressions get a name, so that code stays linear where streams nest. */
const LONGEST_UNNAMED = 32;

export const SEQUENTIAL = { indexed: false, reversible: false } as const;

export function front(index: Expr): Position {
  return { index, back: false };
}

export function traitsOf({ indexed, reversible, endless }: Traits): Traits {
  return { indexed, reversible, endless };
}

/** The index that a callback gets. From the back it is not known. */
export function indexOf(out: Output, at: Position): Expr {
  return out.brief('index', choose(at.back, UNDEFINED, at.index));
}

/** Takes the size of `stream` now. It is 0 if the stream is not indexed. */
export function sizeOf(out: Output, stream: Pick<Stream, 'indexed' | 'size'>): Expr {
  return out.constant('size', choose(stream.indexed, stream.size, 0));
}

/**
 * Fills in what a lowering left out, and names its conditions so that they are not repeated. Every
 * member is spelled out, so that all streams have one layout: a spread makes a new one each time.
 */
export function complete(out: Output, spec: StreamSpec, quiet: boolean): Stream {
  const isLong = (expr: Expr): boolean => countParts(expr) > LONGEST_UNNAMED;
  const indexed = out.flag('indexed', spec.indexed);
  const size = indexed === false ? 0 : (spec.size ?? 0);
  return {
    indexed,
    reversible:
      spec.reversible === spec.indexed ? indexed : out.flag('reversible', spec.reversible),
    endless: isLong(spec.endless) ? out.flag('endless', spec.endless) : spec.endless,
    size: isLong(size) ? call(out.hold('size', arrow([], size))) : size,
    quiet,
    callsBack: out.flag('callsBack', spec.callsBack ?? false),
    touch: quiet ? () => undefined : spec.touch,
    each: spec.each ?? ((body) => pullEach(out, spec, body)),
    open: spec.open,
    isAsync: spec.isAsync,
    opensLate: spec.opensLate,
    opensLoudly: spec.opensLoudly,
    eachFrom: spec.eachFrom,
    has: spec.has,
    source: spec.source,
    copy: spec.copy,
    mapped: spec.mapped,
    parts: spec.parts,
  } satisfies Record<keyof Stream, unknown> & Stream;
}

/** A whole forward traversal, by the reader of `spec`. */
export function pullEach(out: Output, spec: StreamSpec, body: Body): void {
  scoped(out, (scope) => {
    const read = spec.open(false, scope);
    out.counted((index, { next, exit }) => body(read(front(index), exit), index, next));
  });
}
