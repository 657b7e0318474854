// Every loop has a version that reads any source. Where the strategy finds it worth the code, one
// for the likely kind of source stands in front of it:
//
//     if (_isIndexed(xs)) for (let i = 0; i < xs.length; i++) … else for (const x of xs) …
import { and, element, global, hasType, helper, member, method, or, same } from '../code/build.js';
import { isSameVariable } from '../code/traverse.js';
import type { Expr, Flag, Statement } from '../code/tree.js';
import { weigh } from '../code/weight.js';
import type { Output } from './output.js';
import type { Unknown } from './range.js';
import type { Kind } from './stream.js';

/** A loop for one kind of each unknown. */
type Version = (unknown: Unknown) => Kind;

/** What a loop reads: a range, whose `S` is its stream, or several side by side. */
interface Versioned<S> {
  stream: S;
  unknowns: readonly Unknown[];
  specialise(version: Version): S;
}

function likelyKind({ hint }: Unknown): Kind {
  if (hint === 'iterable') return 'any';
  return hint === 'text' ? 'text' : 'array';
}

/** An inner range is tested for each outer element, so there the helper's lookup shows too. */
function isArray({ strategy, isInLikelyVersion }: Output, items: Expr): Flag {
  const iteratorOf = (object: Expr): Expr => element(object, member(global('Symbol'), 'iterator'));
  const isUsual = and(
    method(global('Array'), 'isArray', items),
    same(iteratorOf(items), iteratorOf(member(global('Array'), 'prototype'))),
  );
  return or((strategy.checkInPlace || isInLikelyVersion) && isUsual, helper('isIndexed', items));
}

/** Emits the loop over `range` by `emit`, once for each version of it. */
export function versions<S>(out: Output, range: Versioned<S>, emit: (stream: S) => void): void {
  const { copies, invariants, strategy } = out;
  const { unknowns } = range;
  const inner = invariants.undecided;
  const isOpen = inner.length > 0 || unknowns.some((it) => likelyKind(it) !== 'any');
  if (!isOpen || copies === 1) {
    if (isOpen) out.shortages++;
    invariants.assuming(false, () => emit(range.stream));
    return;
  }

  const blockOf = (version: Version, allowed: number, isFirst = false): Statement[] =>
    out.detached(() =>
      invariants.assuming(isFirst, () =>
        out.withCopies(allowed, () => emit(range.specialise(version))),
      ),
    )[0];
  const { shortages } = out;
  let block = blockOf(() => 'any', 1);
  const hints = unknowns.map(({ hint }) => hint);
  // What the elements of an array hold is mostly arrays too.
  const first = hints[0] ?? (out.isInLikelyVersion ? 'array' : undefined);
  if (!strategy.specialises(weigh(block), hints.includes('typed') ? 'typed' : first)) {
    // The loops inside it may use the copies instead.
    out.emit(...(out.shortages > shortages ? blockOf(() => 'any', copies) : block));
    return;
  }

  const prepend = (version: Version, allowed: number, arrays: readonly Expr[]): void => {
    const known = unknowns.filter((it) => version(it) !== 'any');
    const tests = known
      .filter(
        (it) =>
          it ===
          known.find(
            (other) => version(other) === version(it) && isSameVariable(other.items, it.items),
          ),
      )
      .map((it) => (version(it) === 'text' ? hasType(it.items, 'string') : isArray(out, it.items)));
    const isNew = (items: Expr): boolean =>
      !known.some((it) => version(it) === 'array' && isSameVariable(it.items, items));
    const test = and(...tests, ...arrays.filter(isNew).map((items) => helper('isIndexed', items)));
    const yes = out.inLikelyVersion(() => blockOf(version, allowed, arrays.length > 0));
    block = [{ kind: 'if', test, yes, no: block, proves: known.map(({ items }) => items) }];
  };
  const mayBeText = strategy.textLoop && hints.length === 1 && !hints[0] && copies > 2;
  if (mayBeText) prepend(() => 'text', 1, []);
  prepend(likelyKind, copies - (mayBeText ? 2 : 1), inner);
  out.emit(...block);
}
