import type { CallExpression, Expression, Identifier, Node } from 'typescript';
import type { Effect } from '../facts/effects.js';
import type { Refusal } from '../reasons.js';

/** A change to the text of a step's arguments. `imported` is written in front of `text`. */
export interface Patch {
  start: number;
  end: number;
  imported?: string;
  text: string;
}

/** How much of its input a step reads: all of it in order, the front of it, or any part. */
export type Reading = 'all' | 'front' | 'any';

/** The steps of rangefuse that take the place of one step. */
export interface Twin {
  /** The step that gets the arguments. */
  name: string;
  /** Steps without arguments that follow it. */
  after?: string[];
  patches?: Patch[];
  gives: 'view' | 'value';
  reading: Reading;
  /** The arguments that it calls while it reads its input. */
  callbacks: readonly Expression[];
  /** Whether it looks inside its elements or arguments, apart from what the callbacks do. */
  inspects?: boolean;
  /** Uses of imported names that the patches remove. */
  drops?: Identifier[];
}

export interface Step {
  node: Expression;
  /** Absent for a step that is kept as it is written. */
  twin?: Twin;
  reading: Reading;
  effect: Effect;
}

/** One way to write a chain with rangefuse. */
export interface Rewrite {
  steps: Step[];
  /** The steps that `toArray()` must follow. */
  collected: Set<Step>;
  /** Uses of imported names that it removes. */
  drops: Identifier[];
}

export interface Chain {
  kind: 'array' | 'remeda';
  node: CallExpression;
  source: Expression;
  /** The best comes first. The type checker chooses among them. */
  rewrites: Rewrite[] | Refusal;
}

export function insertion(at: number, text: string): Patch {
  return { start: at, end: at, text };
}

export function around(node: Node, before: string, after: string): Patch[] {
  return [insertion(node.getStart(), before), insertion(node.end, after)];
}
