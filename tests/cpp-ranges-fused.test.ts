import { fuse } from '@rangefuse/transformer';
import { describe, expect, test } from 'vitest';
import { compile, FUSED, IMPORT_ALL, load, NO_RUNTIME } from './support/hosts.js';
import { readVectors } from './support/vectors.js';

const vectors = readVectors('cpp-ranges');
const lines = vectors.map(({ ts }) => `() => pipe(${ts}, toArray()),`);
const program = `${IMPORT_ALL}\nexport const pipelines = [\n${lines.join('\n')}\n];`;

describe('the C++ pipelines, ended with toArray()', () => {
  test.each(FUSED)(
    'give their values without the runtime: $host, $optimize',
    ({ host, optimize }) => {
      const { pipelines } = load(compile(host, program, { optimize }), NO_RUNTIME);
      vectors.forEach(({ ts, values }, position) => {
        expect(pipelines[position](), ts).toEqual(values);
      });
    },
  );

  test('are all reported as fused', () => {
    expect(fuse(program).sites.map(({ status }) => status)).toEqual(vectors.map(() => 'fused'));
  });
});
