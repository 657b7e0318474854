// Turns jumps into the conditions that a person would write:
//
//     for (;;) { if (!(i < n)) break; … }   →  for (; i < n;) { … }
//     if (!paid) continue; sum += x;        →  if (paid) sum += x;
//     if (x > 0) count++;                   →  count += +(x > 0);
import { assign, binary, not, prefix } from '../code/build.js';
import { blocksOf } from '../code/traverse.js';
import { type If, is, type Jump, type Loop, type Statement } from '../code/tree.js';
import { countParts } from '../code/weight.js';
import { type Destination, dissolveSections, endsOf, isJumpTo } from './jumps.js';

/** Longer conditions are easier to read one after the other. */
const LONGEST_TEST = 12;

type Guard = If & { yes: [Jump] };

function isGuard(
  statement: Statement | undefined,
  ends: readonly Destination[],
): statement is Guard {
  if (statement?.kind !== 'if' || statement.no.length > 0) return false;
  return statement.yes.length === 1 && isJumpTo(statement.yes[0], ends);
}

function liftGuards(loop: Loop): void {
  const exit: Destination[] = [{ keyword: 'break', label: loop.label }];
  for (let [first] = loop.body; isGuard(first, exit); [first] = loop.body) {
    const test = not(first.test);
    loop.test = loop.test === true ? test : binary(loop.test, '&&', test);
    loop.body.shift();
  }
}

/** A branch on unpredictable data costs more than an addition. With `&&` or `||` it would lose. */
function withoutBranch({ test, yes: [only, another], no }: If): Statement | undefined {
  if (!is(test, 'leaf') || !test.isComparison || another || no.length > 0) return undefined;
  const step = only?.kind === 'effect' ? only.value : undefined;
  if (!is(step, 'step') || step.operator !== '++') return undefined;
  return { kind: 'effect', value: assign(step.operands[0], prefix('+', test), '+=') };
}

/** `if (test) rest`, joined with the `if` that `rest` may be. */
function conditional(guard: If, rest: Statement[]): Statement {
  const statement: If = { kind: 'if', test: not(guard.test), yes: rest, no: [] };
  const [inner, another] = rest;
  const isJoinable = inner?.kind === 'if' && !another && inner.no.length === 0;
  if (isJoinable && countParts(inner.test) < LONGEST_TEST) {
    return { ...statement, test: binary(statement.test, '&&', inner.test), yes: inner.yes };
  }
  return withoutBranch(statement) ?? statement;
}

function isShort(rest: readonly Statement[]): boolean {
  const [only, another] = rest;
  if (!only || another) return !only;
  const isBrief =
    only.kind === 'if' && countParts(only.test) < LONGEST_TEST && only.no.length === 0;
  return only.kind === 'effect' || only.kind === 'return' || isBrief;
}

function shape(block: Statement[], ends: readonly Destination[]): void {
  // One guard may take in a long rest, if that saves a label.
  let savesLabel = ends[0]?.keyword === 'break';
  for (let position = block.length - 1; position >= 0; position--) {
    const statement = block[position];
    const inner = endsOf(statement, position === block.length - 1 ? ends : []);
    if (statement.kind === 'loop') liftGuards(statement);
    if (isGuard(statement, ends)) {
      const isLong = !isShort(block.slice(position + 1));
      if (isLong && !savesLabel) continue;
      savesLabel &&= !isLong;
      block[position] = conditional(statement, block.splice(position + 1));
      continue;
    }
    for (const body of blocksOf(statement)) shape(body, inner);
    if (statement.kind === 'if' && statement.yes.length === 0) {
      block[position] = { kind: 'if', test: not(statement.test), yes: statement.no, no: [] };
    }
  }
}

export function shapeGuards(root: Statement[]): void {
  shape(root, []);
  dissolveSections(root);
}
