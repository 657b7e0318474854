import { expect, test } from 'vitest';
import { everydaySizeRatios } from './src/size/measure.js';

test('the everyday lane, minified with its helpers, is at most 3× its hand-written twin', async () => {
  const { typed, untyped } = await everydaySizeRatios();
  expect.soft(typed).toBeLessThanOrEqual(3);
  expect.soft(untyped).toBeLessThanOrEqual(3);
});
