import { choose, type Flag } from '../code/expression.js';
import type { Output } from '../code/output.js';
import { type Scope, scoped } from './scope.js';
import type { Value } from './value.js';

/** Which element is wanted: the one at `index`, or if `back` holds, the next from the back. */
export interface Position {
  /**
   * Its value must not change while the element is being read. For an indexed stream it is never a
   * literal: adding 0 would be folded away, and a start or count of -0 would then stay -0.
   */
  index: string;
  back: Flag;
}

/**
 * Emits the code that reads one element, or takes the jump `onEnd`. It is called once for each copy
 * of the loop's body, and no more, so that code grows linearly.
 */
export type Reader = (at: Position, onEnd: string) => Value;

/** Emits the code that handles one element. The jump `skip` goes on to the next. */
export type Body = (value: Value, index: string, skip: string) => void;

export interface Traits {
  /** Its reader takes any index. */
  indexed: Flag;
  /** Its reader can start at the back. */
  reversible: Flag;
  endless: Flag;
}

/** A range at compile time. It mirrors a view of the runtime, and emits what the view would do. */
export interface StreamSpec extends Traits {
  /** If it is indexed: each read of an element runs a callback. */
  callsBack?: Flag;
  /** Its reader declares state as it goes, so a second call of it would not share that state. */
  opensLate?: boolean;
  /** The number of elements, as an expression. It is needed only if the stream is indexed. */
  size?(): string;
  /** Whether a read at `index` would give an element, if that can be told without reading. */
  has?: ((index: string) => Flag) | undefined;
  /** Starts a traversal. Only one that is `free` may read out of order or from the back. */
  open(free: Flag, scope: Scope): Reader;
  /** A whole forward traversal, for a stream that can do it better than by `open`. */
  each?: ((body: Body) => void) | undefined;
  /** That traversal runs in the one of its only input, whatever the traits of that turn out to be. */
  pushes?: boolean | undefined;
  /** Opening it may run the user's code, even if opening its inputs does not. */
  opensLoudly?: boolean | undefined;
  /** Opens it and closes it, for a stream that can do so without a reader. */
  touch?: (() => void) | undefined;
  /** Its elements are the results of a callback. A step that flattens them calls that itself. */
  mapped?: { input: Stream; callback: object } | undefined;
  /** Its elements are fresh tuples of this length. */
  width?: number | undefined;
  /** It is an array that no code of the user's can reach, by the variable that holds it. */
  privateArray?: string | undefined;
  /** An expression for a fresh array of its elements, if that needs no loop. */
  copy?: string | undefined;
  /** It is a variable, and `for…of` can read it as `code`. */
  iterable?: { items: string; code: string } | undefined;
}

export interface Stream extends StreamSpec {
  size(): string;
  each(body: Body): void;
  /** Opening it runs none of the user's code. */
  quiet: boolean;
  /** Its traversal is one loop over its source, which needs no reader for what is not an array. */
  driven: boolean;
  callsBack: Flag;
}

const LONGEST_UNNAMED = 72;

export const SEQUENTIAL = { indexed: false, reversible: false } as const;

export function front(index: string): Position {
  return { index, back: false };
}

export function traitsOf({ indexed, reversible, endless }: Traits): Traits {
  return { indexed, reversible, endless };
}

/** The index that a callback gets. From the back it is not known. */
export function indexOf(out: Output, at: Position): string {
  return out.term('index', choose(at.back, 'undefined', at.index));
}

/** Fills in what a lowering left out, and names its conditions so that they are not repeated. */
export function complete(
  out: Output,
  spec: StreamSpec,
  { quiet, driven }: Pick<Stream, 'quiet' | 'driven'>,
): Stream {
  const indexed = out.flag('indexed', spec.indexed);
  let known = { instant: -1, size: '0' };
  return {
    ...spec,
    indexed,
    reversible:
      spec.reversible === spec.indexed ? indexed : out.flag('reversible', spec.reversible),
    // Most chains ask this once, where their source is no array.
    endless:
      String(spec.endless).length <= LONGEST_UNNAMED
        ? spec.endless
        : out.flag('endless', spec.endless),
    quiet,
    driven,
    callsBack: out.flag('callsBack', spec.callsBack ?? false),
    touch: quiet ? () => undefined : spec.touch,
    size(): string {
      if (indexed === false || !spec.size) return '0';
      if (known.instant !== out.instant) {
        known = {
          size: out.constant('size', choose(indexed, spec.size(), '0')),
          instant: out.instant,
        };
      }
      return known.size;
    },
    each: spec.each ?? ((body) => pullEach(out, spec, body)),
  };
}

/** A whole forward traversal, by the reader of `spec`. */
export function pullEach(out: Output, spec: StreamSpec, body: Body): void {
  scoped(out, (scope) => {
    const read = spec.open(false, scope);
    out.counted((index, { next, exit }) => body(read(front(index), exit), index, next));
  });
}
