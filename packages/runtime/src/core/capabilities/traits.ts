import type { Capability } from './capabilities.js';
import * as flag from './flags.js';

/**
 * What a view can do, as it is known at run time.
 *
 * @example
 * const traits: Traits = filter([1, 2], (x) => x > 1).traits;
 * [traits.bidirectional, traits.sized]; // => [true, false]
 */
export interface Traits extends Readonly<Record<Capability, boolean>> {
  /** It is known never to end. */
  readonly endless: boolean;
  /** `reverse` reads it from the back, with no buffer. */
  readonly reversible: boolean;
  /** With random access: each read of an element runs a callback. */
  readonly mapped: boolean;
}

export function traitsOf(flags: number): Traits {
  const has = (bit: number): boolean => (flags & bit) !== 0;
  return {
    forward: has(flag.FORWARD),
    bidirectional: has(flag.BIDIRECTIONAL),
    randomAccess: has(flag.RANDOM_ACCESS),
    contiguous: has(flag.CONTIGUOUS),
    sized: has(flag.SIZED),
    common: has(flag.COMMON),
    writable: has(flag.WRITABLE),
    endless: has(flag.ENDLESS),
    reversible: has(flag.REVERSIBLE),
    mapped: has(flag.MAPPED),
  };
}

/** The public name of the first of `flags`. */
export function traitName(flags: number): keyof Traits {
  const traits = traitsOf(flags);
  return (Object.keys(traits) as (keyof Traits)[]).find((name) => traits[name]) as keyof Traits;
}
