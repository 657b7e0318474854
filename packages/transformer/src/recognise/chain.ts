import type { Expression, Identifier, Node } from 'typescript';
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
  /** Only the type of one argument, at run time, shows that it has this form. */
  ambiguous: boolean;
}

/** Steps that `compose` makes one. */
export interface Group<Member = Step> {
  kind: 'group';
  node: Expression;
  steps: Member[];
  compose: Expression;
}

/** A parameter of a function that makes a step. */
export interface FactoryParameter {
  name: Identifier;
  /** Its default, which is a literal. */
  initializer?: Expression | undefined;
}

/** A step that is defined elsewhere in the file: `evens`, or `page(2, 10)` with a factory. */
export interface Named<Member = Step> {
  kind: 'named';
  node: Expression;
  name: Identifier;
  /** The code that the loop holds parts of. */
  definition: Node;
  /** What the name gives before its definition has run: the step, an error, or maybe `undefined`. */
  early: 'hoisted' | 'throws' | 'undefined';
  factory?: { parameters: readonly FactoryParameter[]; args: readonly Expression[] };
  step: Member;
}

/** A function whose body is a chain on its parameter, as in `(xs) => take(xs, 3)`. */
export interface Applied<Body = Expression> {
  kind: 'function';
  node: Node;
  /** The one place where the body uses that parameter. */
  operand: Expression;
  body: Body;
}

/** A function of the user's that is given the result of a terminal. */
export interface Finish {
  kind: 'finish';
  node: Expression;
}

/** Something that the runtime must evaluate. */
export interface Opaque {
  kind: 'opaque';
  node: Expression;
  reason: Reason;
  /** It is an ordinary function, with nothing of the runtime's to be seen in it. */
  isForeign?: boolean;
}

export type Step = Call | Group | Named | Applied | Finish | Opaque;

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
