import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from './index.js';
import { omitted, viewsOfRanges } from './testing/exports.js';
import { type AnyView, type Pipeline, pipelinesThrough, stageNames } from './testing/pipelines.js';

function checkMembers(view: AnyView, expected: number[]): void {
  const { traits } = view;
  same([...view], expected);
  same([view.empty(), view.front()], [expected.length === 0, expected[0]]);
  if (traits.sized) same(view.size(), expected.length);
  if (traits.bidirectional && traits.common) same(view.back(), expected.at(-1));
  if (traits.randomAccess) {
    for (let i = -expected.length - 1; i <= expected.length; i++) same(view.at(i), expected.at(i));
  }
  if (traits.contiguous) {
    const { array, offset } = view.data();
    same(Array.from(array).slice(offset, offset + expected.length), expected);
  }
}

/** Walks forward and back again, and returns the cursors at each position and at the end. */
function checkWalk(view: AnyView, expected: number[]): r.Cursor<number, r.Capability>[] {
  const cursors = [view.begin()];
  for (const [i, value] of expected.entries()) {
    same([cursors[i].equals(view.end()), cursors[i].read()], [false, value]);
    cursors.push(r.next(cursors[i]));
  }
  same(cursors[expected.length].equals(view.end()), true);
  if (!view.traits.bidirectional) return cursors;

  const back = view.traits.common ? view.end() : r.next(view.begin(), view.end());
  for (let i = expected.length - 1; i >= 0; i--) {
    r.advance(back, -1);
    same([back.read(), r.prev(cursors[i + 1]).read()], [expected[i], expected[i]]);
    same([back.equals(cursors[i]), back.equals(cursors[i + 1])], [true, false]);
    same([r.next(back).equals(cursors[i + 1]), r.distance(back, cursors[0])], [true, 0 - i]);
  }
  return cursors;
}

function check({ make, expected }: Pipeline): void {
  same([...make()], expected);
  same(r.toArray(r.reverse(make())), [...expected].reverse());
  same([r.count(make()), r.distance(make())], [expected.length, expected.length]);
  same(r.last(make()), expected.at(-1));
  const cursors = checkWalk(make(), expected);
  const view = make();
  if (!view.traits.forward) return;
  checkMembers(view, expected);
  same(r.distance(view.begin(), view.end()), expected.length);
  same(r.distance(cursors[expected.length], cursors[0]), 0 - expected.length);
  if (view.traits.writable && expected.length > 0) {
    const middle = r.next(view.begin(), expected.length >> 1);
    middle.write(77);
    same(middle.read(), 77);
    if (view.traits.randomAccess) same(view.at(expected.length >> 1), 77);
  }
}

test('every view of a range has a stage', () => {
  expect(omitted(viewsOfRanges, stageNames)).toEqual([]);
});

test.each(stageNames)('%s agrees with an array, through every member and cursor', (name) => {
  fc.assert(fc.property(pipelinesThrough(name), check), { seed: 2025, numRuns: 250 });
});
