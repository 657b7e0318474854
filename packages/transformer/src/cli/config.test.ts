import { expect, test } from 'vitest';
import { optionsOf } from './config.js';

test('flags go over the plugin entry, and leave the rest of it', () => {
  const options = { strict: true, modules: ['a'], optimize: 'speed' };
  const project = { plugins: [{ name: '', transform: '@rangefuse/transformer/tsc', ...options }] };
  expect(optionsOf(project, {})).toEqual(options);
  expect(optionsOf(project, { modules: ['b'], optimize: 'size' })).toEqual({
    strict: true,
    modules: ['a', 'b'],
    optimize: 'size',
  });
});
