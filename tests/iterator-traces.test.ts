import { fuse } from '@rangefuse/transformer';
import { describe, expect, test } from 'vitest';
import { compile, IMPORT_ALL, load, NO_RUNTIME, WAYS } from './support/hosts.js';
import { trace } from './support/trace.js';
import { readVectors } from './support/vectors.js';

const vectors = readVectors('iterator-traces');
const lines = vectors.map(({ ts }) => `(source, log) => ${ts},`);
const program = `${IMPORT_ALL}\nexport const pipelines = [\n${lines.join('\n')}\n];`;

describe('the traces of Iterator helpers', () => {
  test.each(WAYS)('are matched event for event: $host, $optimize', ({ host, optimize }) => {
    // Only the default mode leaves an unlikely source to the runtime's views.
    const library = optimize === 'speed' ? NO_RUNTIME : undefined;
    const { pipelines } = load(compile(host, program, { optimize }), library);
    vectors.forEach(({ ts, ...expected }, position) => {
      expect(trace(pipelines[position]), ts).toEqual(expected);
    });
  });

  test('are all reported as fused', () => {
    expect(fuse(program).sites.map(({ status }) => status)).toEqual(vectors.map(() => 'fused'));
  });
});
