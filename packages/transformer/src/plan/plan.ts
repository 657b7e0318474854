import type { Expression } from 'typescript';
import type { Call, Group, Pipe } from '../recognise/chain.js';
import type { Inline } from './inline.js';

/** An expression that is evaluated as it is written. */
export interface Value {
  kind: 'value';
  node: Expression;
}

/** A callback whose body is copied into the loop. */
export interface InlineArgument {
  kind: 'inline';
  inline: Inline;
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

/** A `Value` here is a step that the runtime applies. */
export type PlannedStep = PlannedCall | PlannedGroup | Value;

export interface PlannedGroup extends Group<PlannedStep> {}
export interface PlannedPipe extends Pipe<Plan, PlannedStep> {}

/** A chain with every decision made: what is fused, what is inlined, what is left as it is. */
export type Plan = Value | PlannedCall | PlannedPipe;
