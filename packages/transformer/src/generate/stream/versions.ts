// Chooses the versions of a loop, and the tests that pick one at run time:
//
//     if (_isArray(xs)) <by index> else for (const x of xs) …
//     if (_isArray(a) && _isArray(b)) <by index> else for (const pair of zip(a, b)) …
import { and, type Flag } from '../code/expression.js';
import type { Kind, Leaf, Range } from './range.js';
import type { Stream } from './stream.js';
import type { Writer } from './writer.js';

/** A loop for one kind of each leaf. */
type Version = (leaf: Leaf) => Kind;

const ARRAYS: Version = () => 'array';

/** The versions that are worth their code, the likeliest first. */
function likelyVersions(out: Writer, range: Range, isDriven: boolean): Version[] {
  const { textLoop, oneLoop } = out.strategy;
  const [leaf, another] = range.leaves;
  const hint = leaf?.hint;
  if (isDriven) {
    if (oneLoop || hint === 'iterable') return [];
    if (hint === 'text') return [() => 'text'];
    const mayBeText = textLoop && leaf?.items && !hint;
    return mayBeText && out.copies > 2 ? [ARRAYS, () => 'text'] : [ARRAYS];
  }
  const hinted: Version = (it) =>
    it.hint === 'iterable' || it.hint === 'text' ? 'plain' : 'array';
  if (range.leaves.some((it) => hinted(it) === 'plain')) return [hinted];
  // A step such as `drop` needs no more than `for…of` once the source is known to be no view.
  const mayBePlain = leaf?.items && !another && hint === undefined && out.copies > 2;
  const plain: Version = () => 'plain';
  return mayBePlain && range.specialise(plain).driven ? [ARRAYS, plain] : [ARRAYS];
}

/**
 * Emits the loop over `range` by `emit`, once for each version of it. A terminal that reads an
 * indexed range in a way of its own gives `byRuntime`, which emits its call of the runtime.
 */
export function versions(
  out: Writer,
  range: Range,
  emit: (stream: Stream) => void,
  byRuntime?: () => void,
): void {
  const { copies, invariants, strategy, file } = out;
  const { leaves, stream } = range;
  const orElse = typeof stream.indexed === 'string' ? byRuntime : undefined;
  const isDriven = stream.driven && !orElse;
  const unlikely = orElse ?? (() => emit(range.shortest()));
  const inner = invariants.undecided(out);
  const isOpen = copies > 1 && leaves.length + inner.length > 0;
  const likely = isOpen ? likelyVersions(out, range, isDriven) : [];
  if (likely.length === 0) {
    invariants.assuming(false, out.isUnlikely ? unlikely : () => emit(stream));
    return;
  }

  const checks = out.takeChecks(leaves.map(({ items }) => items));
  const testOf = ({ items, isArray, isCondition }: Leaf, kind: Kind): Flag => {
    if (isCondition) return kind !== 'array' || isArray;
    if (kind === 'text') return `typeof ${items} === 'string'`;
    if (kind === 'plain') return file.call('isPlain', items);
    const isJustChecked = checks.some(({ check }) => check?.items === items);
    return isJustChecked && !strategy.checkInPlace ? file.call('isArray', items) : isArray;
  };
  const spare = Math.min(strategy.copiesOffArrays, Math.floor((copies - 1) / 2)) || 1;
  likely.forEach((version, position) => {
    const isFirst = position === 0;
    const tests = leaves.map((leaf) => testOf(leaf, version(leaf)));
    const allowed = isFirst ? Math.max(copies - spare, 1) : 1;
    out.block(`${isFirst ? '' : 'else '}if (${and(...tests, ...(isFirst ? inner : []))})`, () =>
      invariants.assuming(isFirst, () =>
        out.withCopies(allowed, () => emit(range.specialise(version))),
      ),
    );
  });
  const isNoArray = likely[0] === ARRAYS && leaves.length === 1 && inner.length === 0;
  const callsRuntime = strategy.unlikely === 'runtime';
  const rest = (): void => {
    for (const check of checks) out.push(check);
    if (callsRuntime && !(isDriven && isNoArray)) unlikely();
    else emit(isNoArray ? range.specialise(() => 'other') : stream);
  };
  out.block('else', () =>
    invariants.assuming(false, () => out.withCopies(spare, rest, callsRuntime)),
  );
}
