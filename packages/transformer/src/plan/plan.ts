import type { Expression, Node } from 'typescript';
import type {
  Applied,
  Call,
  Called,
  Defined,
  Group,
  Named,
  NamedView,
  Pipe,
} from '../recognise/chain.js';
import type { Inline } from './inline.js';
import type { SourceKind } from './source-kind.js';
import type { Optimize } from './strategy.js';

/** An expression that is evaluated as it is written. */
export interface Value {
  kind: 'value';
  node: Expression;
  /** What kind of range it probably is. */
  hint?: SourceKind | undefined;
  /** What it certainly is. An `other` value is none of the rest. */
  known?: 'array' | 'function' | 'undefined' | 'other' | undefined;
  /** Its value, if it is a number or a string that is written out. */
  literal?: number | string | undefined;
  /** It is this variable, which keeps its value while the chain runs, and so needs no copy. */
  settled?: string | undefined;
  /** That variable may not be initialised yet, so it must be read where it is written. */
  mayThrow?: boolean;
  /** Its copy is cleared after the loop, since the frame lives on. */
  released?: boolean;
}

/** A callback whose body is copied into the loop. */
export interface InlineArgument {
  kind: 'inline';
  inline: Inline;
  /** It is a sort key that `descending` turns round. */
  descending: boolean;
  /** The chain that it returns, if that becomes an inner loop. */
  returns?: Returned;
}

/** What the callback of `flatMap` returns. */
export type Returned =
  | Plan
  | { kind: 'choice'; test: Expression; yes: Returned; no: Returned }
  | { kind: 'after'; effect: Expression; result: Returned };

export interface PlannedCall extends Call {
  arguments: (Plan | InlineArgument)[];
}

/** A `Value` here is a function that is called as it is. */
export type PlannedStep = PlannedCall | PlannedGroup | PlannedNamed | PlannedApplied | Value;

export interface PlannedGroup extends Group<PlannedStep> {}
export interface PlannedNamed extends Named<PlannedStep> {
  /** Those of its factory. */
  arguments: Value[];
}
export interface PlannedCalled extends Called<Plan> {
  /** One that the body reads as a range may be a chain. */
  arguments: Plan[];
}

/** A named view. Its declaration and all its readers have this one plan of it. */
export interface PlannedView {
  kind: 'view';
  view: NamedView;
  plan: Plan;
  optimize: Optimize;
  operators: number;
  /** The code that each reader copies, and the functions in that which may be taken apart. */
  borrowed: readonly Node[];
  inlined: readonly Node[];
  /** The definitions and the other named views that it uses. */
  definitions: readonly Defined[];
  views: readonly PlannedView[];
}

export interface PlannedApplied extends Applied<Plan> {}
export interface PlannedPipe extends Pipe<Plan, PlannedStep> {}

/** A chain with every decision made: what is fused, what is inlined, what is left as it is. */
export type Plan = Value | PlannedCall | PlannedPipe | PlannedCalled | PlannedView;
