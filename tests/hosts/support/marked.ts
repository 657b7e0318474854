// A program whose step is marked in another file, behind a barrel.

import type { Files } from './project.js';
import { DEPTH } from './sample.js';

/** The file of the step, which multiplies by `factor`. */
export const stepBy = (factor: number): Files => ({
  'src/inner.ts': `import { map } from '@rangefuse/runtime';
export const seen = { depth: 0, stack: '' };
export ${DEPTH}
/** @rangefuse-inline */
export const scaled = map((n: number) => {
  seen.depth = depth();
  seen.stack = String(new Error().stack);
  return n * ${factor};
});
`,
});

export const MARKED: Files = {
  ...stepBy(2),
  'src/outer.ts': "export * from './inner.js';\n",
  'src/total.ts': `import { pipe, sum } from '@rangefuse/runtime';
import { depth, scaled, seen } from './outer.js';
export function outcome() {
  const total = pipe([1, 2], scaled, sum());
  const place = /[\\w.]+\\.ts:\\d+/.exec(seen.stack.split('\\n')[1])?.[0];
  return { total, inlined: seen.depth === depth(), place };
}
`,
  'src/main.ts': `import { outcome } from './total.js';
declare const console: { log(text: string): void };
console.log(JSON.stringify(outcome()));
// webpack's minifier would inline a function with one use, and map all of it to the call.
Object.assign(globalThis, { outcome });
`,
};

/** What it prints before and after the step's factor becomes 5. */
export const [BEFORE, AFTER] = [6, 15].map((total) => ({ total, inlined: true }));

/** Where a stack shows the step's callback: where it is written, or else at the chain. */
export const PLACES = { definition: 'inner.ts:7', site: 'total.ts:4' };
