import { describe, expect, test, vi } from 'vitest';
import { selectCases } from './src/catalogue.js';
import { measureAllocation } from './src/harness/allocation.js';
import { digest } from './src/harness/digest.js';
import { OutOfMemory } from './src/harness/lane-process.js';
import { type Runner, race } from './src/harness/race.js';
import { callsToFill } from './src/harness/timer.js';
import { laneNamed } from './src/lanes.js';
import { parseOptions, partNames } from './src/options.js';

describe('a race', () => {
  const pace = { sampleMs: 1, rounds: 3, budgetMs: 1000, limitMs: 1000 };
  const [full] = selectCases(['stream/sum/'], 'full');
  const [quick] = selectCases(['stream/sum/'], 'small');

  /** A lane that answers with `result`, and with `times` for its first call and its samples. */
  function scripted(name: string, result: string | Error, times: number[]): Runner {
    const ask = async (command: string): Promise<unknown> => {
      if (result instanceof Error) throw result;
      if (command === 'callOnce') return { ms: times.shift(), digest: result };
      return command === 'sample' ? times.shift() : 1;
    };
    return { lane: laneNamed(name), ask: ask as Runner['ask'], start: async () => {} };
  }

  test('divides each sample by the hand-written one of its round, and drops the first call', async () => {
    const runners = [
      scripted('hand', '7', [99, 10, 40, 20]),
      scripted('fused', '7', [5, 20, 80, 60]),
    ];
    const { handMs, ratios } = await race(runners, quick, pace);
    expect(handMs).toBe(20);
    expect([...ratios.values()]).toEqual([[2, 2, 3]]);
  });

  test('takes the first call of a slow peer as its only sample', async () => {
    const runners = [scripted('hand', '7', [99, 10, 40, 20]), scripted('lodash', '7', [2000])];
    expect([...(await race(runners, quick, pace)).ratios.values()]).toEqual([[100]]);
  });

  test('fails if a lane differs from the hand-written one', async () => {
    const runners = [scripted('hand', '7', [1]), scripted('remeda', '8', [1])];
    await expect(race(runners, quick, pace)).rejects.toThrow('remeda lane gave 8');
  });

  test('holds the hand-written lane to the published checksum at full size', async () => {
    await expect(race([scripted('hand', '7', [1])], full, pace)).rejects.toThrow('not 450000000');
  });

  test('excuses a peer that runs out of memory, but not one of our own lanes', async () => {
    const against = (name: string) =>
      race(
        [scripted('hand', '7', [1, 1, 1, 1]), scripted(name, new OutOfMemory(), [])],
        quick,
        pace,
      );
    expect([...(await against('lodash')).ratios.values()]).toEqual([
      { absent: 'ran out of memory' },
    ]);
    await expect(against('runtime')).rejects.toThrow(OutOfMemory);
  });
});

test('a digest tells results apart, but not a Map from an object', () => {
  const groups = new Map([
    ['b', [2]],
    ['a', [1]],
  ]);
  expect(digest(groups)).toBe(digest({ a: [1], b: [2] }));
  const results = [groups, { a: [2], b: [1] }, new Map(), [], [1, 2], [2, 1], '1', 1, undefined];
  expect(new Set(results.map(digest)).size).toBe(results.length);
});

test('allocation counts what was collected meanwhile', () => {
  const latest: number[][] = [];
  const { bytes, collections } = measureAllocation(() => {
    for (let i = 0; i < 20_000; i++) latest[0] = new Array(1000).fill(i);
  });
  expect(collections).toBeGreaterThan(0);
  expect(bytes).toBeGreaterThan(20_000 * 1000 * 4);
});

test.each([
  [['--lanes', 'fused,ramda'], 'There is no lane "ramda"'],
  [['--rounds', '0'], '--rounds must be a positive number'],
  [['--heats', 'many'], '--heats must be a positive number'],
  [['--engines', '20,deno'], 'not "deno"'],
  [['zip', '--write'], '--write measures whole parts'],
])('the arguments %j are refused', (args, message) => {
  expect(() => parseOptions(args)).toThrow(message);
});

test('words choose the parts and the cases', () => {
  const { parts, filters, scale } = parseOptions(['cold', 'size', 'zip/8$', 'best20.r']);
  expect(parts).toEqual(['cold', 'size']);
  const names = selectCases(filters, scale).map(({ workload }) => workload.name);
  expect(names).toEqual(['zip', 'best20.rising']);
  expect(selectCases(['core'], 'usual')).toHaveLength(95);
  expect(() => selectCases(['zip', 'nothing'], 'usual')).toThrow('matches "nothing"');
});

test('--write takes the parts that are named, or else all', () => {
  expect(parseOptions(['peers', '--write']).parts).toEqual(['peers']);
  expect(parseOptions(['--write']).parts).toEqual(partNames);
});

test('a call that waits for the compiler does not make samples of one call', () => {
  let clock = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const run = () => {
    clock += clock === 0 ? 10 : 0.125;
  };
  const calls = callsToFill(run, undefined, 3, 20);
  now.mockRestore();
  expect(calls).toBe(24);
});
