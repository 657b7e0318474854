import type { SourceKind } from '../../plan/source-kind.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Kind, Stream } from './stream.js';

/** A range that the chain starts from, and whose kind shows only at run time. */
export interface Unknown {
  items: Expr;
  hint?: SourceKind | undefined;
}

/** A call such as `sort(x)` gives a step if `x` is a function, which only the running program may know. */
export interface OtherReading {
  when: Flag;
  /** Emits the making of that step, on the runtime. */
  step(): Expr;
}

/** A chain under construction. */
export interface Range {
  /** Works whatever its unknowns are. */
  stream: Stream;
  unknowns: readonly Unknown[];
  specialise(kindOf: (unknown: Unknown) => Kind): Stream;
  /** It starts from a container that the chain has made. */
  isMade?: boolean;
  unless?: OtherReading | undefined;
}

/** A value that is not a chain, by the variable or literal that holds it. */
export interface Plain {
  value: Expr;
  /** What it certainly is, if it is a range. */
  kind?: Kind | undefined;
  /** The chain has made it, and no code of the user's can reach it. */
  isMade?: boolean;
  hint?: SourceKind | undefined;
  /** Whether it is a function, if that is known. */
  isFunction?: boolean | undefined;
  unless?: OtherReading | undefined;
}

export type Operand = Range | Plain;

export function isRange(operand: Operand): operand is Range {
  return 'stream' in operand;
}

/** A range that is the same in every version of the loop. */
export function fixed(stream: Stream): Range {
  return { stream, unknowns: [], specialise: () => stream };
}
