import type { Expression, Identifier, Node, VariableStatement } from 'typescript';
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

/** The use of a name whose definition the loop holds parts of. */
export interface Defined {
  node: Expression;
  name: Expression;
  definition: Node;
  /** What the name gives if its definition has not run yet: an error, or maybe `undefined`. */
  early: 'never' | 'throws' | 'undefined';
  factory?: { parameters: readonly FactoryParameter[]; args: readonly Expression[] };
}

/** A step that is defined elsewhere: `evens`, or `page(2, 10)` with a factory. */
export interface Named<Member = Step> extends Defined {
  kind: 'named';
  step: Member;
}

/** A call of a function that only returns a chain: `openTasks(project)`. */
export interface Called<Body = Expression> extends Defined {
  kind: 'called';
  factory: NonNullable<Defined['factory']>;
  /** For each parameter that the body uses once, as a range: that place. */
  operands: readonly (Expression | undefined)[];
  body: Body;
}

/** A `const` that holds a view, which only the chains of its own function read. */
export interface NamedView {
  name: Identifier;
  statement: VariableStatement;
  initializer: Expression;
  uses: readonly Identifier[];
}

/** One of those uses. */
export interface ViewUse {
  kind: 'view';
  node: Identifier;
  view: NamedView;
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
export type Chain = Call | Pipe | Called | ViewUse | Opaque;
