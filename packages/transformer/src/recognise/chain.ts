import type { Expression } from 'typescript';
import type { Reason } from '../reasons.js';
import type { Signature } from '../signature.js';

/** One use of a source, adaptor or terminal. */
export interface Call {
  kind: 'call';
  node: Expression;
  /** The name that the runtime exports. */
  name: string;
  signature: Signature;
  callee: Expression;
  /** Its arguments, without the range that it is applied to. */
  args: readonly Expression[];
  form: 'direct' | 'step';
  /** Only the type of the first argument, at run time, shows that it has this form. */
  ambiguous: boolean;
}

/** Steps that are written as one: by `compose`, or by the name of a `const`. */
export interface Group<Member = Step> {
  kind: 'group';
  node: Expression;
  steps: Member[];
  /** The `compose` function. Without it, `node` is the name. */
  compose?: Expression;
}

/** Something that the runtime must evaluate. */
export interface Opaque {
  kind: 'opaque';
  node: Expression;
  reason: Reason;
}

export type Step = Call | Group | Opaque;

/** Steps applied to an input: by `pipe`, by a direct call, or by calling a step. */
export interface Pipe<Input = Expression, Member = Step> {
  kind: 'pipe';
  node: Expression;
  input: Input;
  steps: Member[];
  /** The `pipe` function. */
  pipe?: Expression;
  /** The steps are evaluated before the input, as in `map(fn)(xs)`. */
  stepsFirst?: boolean;
}

/** The outermost level of a chain. A `Call` here is a source. */
export type Chain = Call | Pipe | Opaque;
