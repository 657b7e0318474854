// Decides how much code a site may spend on speed. Sizes count syntax nodes.
import type { SourceKind } from './source-kind.js';

export type Optimize = 'size' | 'speed';

/** What the code of a loop costs to copy, and to run for one element. */
export interface Weight {
  /** The size of the user's code in it. */
  own: number;
  generated: number;
  /** The dearest thing that it does. A `store` appends to an array, and a call is `heavy`. */
  work: 'arithmetic' | 'store' | 'heavy';
  /** How many arrays it reads by index. */
  reads: number;
  /** It reads its source through a helper, which is several times slower than an index. */
  isIndirect: boolean;
}

export interface Strategy {
  /** How many copies of its callbacks and body the site may emit, unrolling aside. */
  copies: number;
  /** Whether a loop of this weight gets a version for the kind that its source probably has. */
  specialises(weight: Weight, hint: SourceKind | undefined): boolean;
  /** How many elements a round an innermost loop over an array takes. */
  perRound(weight: Weight): number;
  /** A source of unknown kind gets a loop for strings too. */
  textLoop: boolean;
  /** The usual array is recognised at the site, where the engine has seen only this site's. */
  checkInPlace: boolean;
}

/** The most that is worth a second copy by default. */
const TINY = { own: 60, generated: 600 };
const LARGEST_UNROLLED = 80;

/**
 * `for…of` reads an array a few nanoseconds slower than an index does, and a typed array many
 * times slower. Arithmetic shows that, and a call hides it.
 */
function gainsFromIndex({ work, isIndirect }: Weight, hint: SourceKind | undefined): boolean {
  if (work === 'arithmetic' || isIndirect || hint === 'typed') return true;
  return work === 'store' && hint === 'array';
}

function forSize(size: number): Strategy {
  return {
    copies: size <= 120 ? 4 : size <= 250 ? 2 : 1,
    specialises: (weight, hint) =>
      weight.own <= TINY.own && weight.generated <= TINY.generated && gainsFromIndex(weight, hint),
    // A loop by hand takes the shorter length once. Two elements a round make up for testing each.
    perRound: ({ own, work, reads }) =>
      reads > 1 && work === 'arithmetic' && own <= TINY.own / 2 ? 2 : 1,
    textLoop: false,
    checkInPlace: false,
  };
}

function forSpeed(size: number, readsText: boolean): Strategy {
  return {
    copies: size <= 250 ? 8 : size <= 1500 ? 2 : 1,
    specialises: () => true,
    // The engine checks its stack and reloads the array's layout once a round.
    perRound: ({ own, work }) => (work !== 'heavy' && own <= LARGEST_UNROLLED ? 4 : 1),
    textLoop: readsText,
    checkInPlace: true,
  };
}

/**
 * `size` is that of the site's code, with what the chains nested in it have become. So copies do
 * not multiply where chains nest.
 */
export function strategyOf(optimize: Optimize, size: number, readsText: boolean): Strategy {
  return optimize === 'speed' ? forSpeed(size, readsText) : forSize(size);
}
