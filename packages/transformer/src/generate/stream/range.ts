import type { SourceKind } from '../../plan/source-kind.js';
import type { Stream } from './stream.js';

/**
 * What one version of a loop knows of a range that the chain starts from: it is an `array`, a
 * string (`text`), a `plain` iterable, or anything `other` than an array, which may be a view.
 */
export type Kind = 'array' | 'text' | 'plain' | 'other';

/** A range that the chain starts from, and whose kind shows only at run time. */
export interface Leaf {
  items: string;
  /** The variable that says whether it is an array. */
  isArray: string;
  /** The condition that it is endless. */
  endless: string;
  hint?: SourceKind | undefined;
  /** It is no range, but a condition in `isArray` that the likeliest version may rely on too. */
  isCondition?: boolean;
}

/** A chain under construction. */
export interface Range {
  /** Works whatever its leaves are. */
  stream: Stream;
  leaves: readonly Leaf[];
  specialise(kindOf: (leaf: Leaf) => Kind): Stream;
  /** An expression for the same range as a view of the runtime. */
  view(): string;
  /** Works whatever its leaves are, in one `for…of`. The steps that need more are in its view. */
  shortest(): Stream;
  /** If this holds, it is no range after all, but the value of `code`. */
  unless?: { when: string; code: string } | undefined;
}

/** A value that is not a chain, by the variable or literal that holds it. */
export interface Plain {
  code: string;
  /** It is certainly an array. */
  isArray?: boolean;
  /** It is an array that the chain has made, and that no code of the user's can reach. */
  isPrivate?: boolean;
  hint?: SourceKind | undefined;
}

export type Operand = Range | Plain;

export function isRange(operand: Operand): operand is Range {
  return 'stream' in operand;
}

/** A range that is the same in every version of the loop. */
export function fixed(stream: Stream, view: () => string): Range {
  return { stream, leaves: [], specialise: () => stream, view, shortest: () => stream };
}
