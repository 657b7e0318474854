import type { Node } from 'typescript';

/** Why a chain is left alone. docs/migrate.md explains each. */
export const REASONS = {
  interleaved: 'the effects of its callbacks would interleave',
  skipped: 'a callback with effects would not run for every element',
  'changes-source': 'a callback may change the array that is being read',
  'argument-order': 'an argument would be evaluated before the steps in front of it',
  'whole-array': 'a callback may take the whole array, or `this`',
  holes: 'the array may have holes',
  'sorts-by-text': '`sort()` orders by text',
  mutates: '`sort` or `reverse` changes the array itself',
  differs: 'the step of that name in rangefuse does something else',
  'no-twin': 'rangefuse has none of its remeda steps',
  optional: 'it is an optional chain',
  'old-remeda': 'only remeda 2 is known',
  script: 'the file is not an ES module',
  'not-installed': 'neither rangefuse nor @rangefuse/runtime is installed here',
  'type-changes': 'its type would change',
  'type-error': 'the rewrite would add a type error',
} as const;

export type Reason = keyof typeof REASONS;

export class Refusal {
  constructor(
    readonly reason: Reason,
    /** The part of the chain that is the cause. */
    readonly node: Node,
  ) {}
}
