import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { fuse } from '@rangefuse/transformer';
import { describe, expect, test } from 'vitest';
import { emit } from './support/hosts.js';
import { positionsOf } from './support/positions.js';

const SOURCE = `import { filter, flatMap, map, pipe, sum } from '@rangefuse/runtime';
const größe = markBefore();
export const total = (rows) => pipe(
  markSource(rows),
  filter((row) => markTest(row)),
  flatMap((row) => map(row.cells, (cell) => {
    if (cell) return markEarly(cell);
    return   markLate(cell);
  })),
  sum(),
) + markAfter();
for (const row of map(größe, (x) => x)) markBody(row);
`;

const HOSTS = {
  text: (source) => fuse(source, { fileName: 'input.ts', optimize: 'speed' }),
  tsc: (source) =>
    emit(source, { config: { optimize: 'speed' }, compilerOptions: { sourceMap: true } }),
};

describe.each(Object.entries(HOSTS))('%s', (_name, run) => {
  test.each(['\n', '\r\n'])(
    "every copy of the user's code maps to its line and column: %j",
    (newline) => {
      const { code, map } = run(SOURCE.replaceAll('\n', newline));
      const traced = new TraceMap(String(map));
      expect(positionsOf(code, 'markLate').length).toBeGreaterThan(1);
      for (const word of SOURCE.match(/mark\w+/g)) {
        const [original] = positionsOf(SOURCE, word);
        const copies = positionsOf(code, word).map((it) => originalPositionFor(traced, it));
        expect(copies.length).toBeGreaterThan(0);
        for (const copy of copies)
          expect(copy, word).toMatchObject({
            ...original,
            source: expect.stringMatching(/input\.ts$/),
          });
      }
    },
  );

  test('a generated loop maps to the statement of its chain', () => {
    const { code, map } = run(SOURCE);
    const last = positionsOf(code, 'for \\(const ').at(-1);
    expect(originalPositionFor(new TraceMap(String(map)), last).line).toBe(12);
  });
});

test('an unchanged file maps to itself', () => {
  const moved = [];
  eachMapping(new TraceMap(String(fuse('let a = 1;\nlet b;').map)), (it) => {
    moved.push(
      Math.abs(it.generatedLine - it.originalLine) +
        Math.abs(it.generatedColumn - it.originalColumn),
    );
  });
  expect(new Set(moved)).toEqual(new Set([0]));
});

test('a helper maps to the import of the runtime, so no frame names a line that is not there', () => {
  const { code, map } = fuse(SOURCE, { fileName: 'input.ts' });
  const [helper] = positionsOf(code, 'throw new TypeError');
  const [loader] = positionsOf(SOURCE, 'import');
  expect(originalPositionFor(new TraceMap(String(map)), helper).line).toBe(loader.line);
});
