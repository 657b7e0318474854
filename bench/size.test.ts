import { beforeAll, expect, test } from 'vitest';
import { measureSizes, type Sizes } from './src/size/measure.js';

let sizes: Sizes;
beforeAll(async () => {
  sizes = await measureSizes();
});

test('the everyday lane, minified with its helpers, is at most 3× its hand-written twin', () => {
  expect.soft(sizes.everyday.typed).toBeLessThanOrEqual(3);
  expect.soft(sizes.everyday.untyped).toBeLessThanOrEqual(3);
});

test("the README's chain becomes at most 15 lines", () => {
  expect(sizes.readmeLines).toBeLessThanOrEqual(15);
});

test('the chain of npm start becomes at most 35 lines', () => {
  expect(sizes.exampleLines).toBeLessThanOrEqual(35);
});

test("a bundle of the README's chain is at most 1,000 bytes, gzipped", () => {
  expect(sizes.bundleBytes).toBeLessThanOrEqual(1000);
});
