import { readFileSync } from 'node:fs';
import * as runtime from '@rangefuse/runtime';
import { expect, test } from 'vitest';

interface Vector {
  ts: string;
  values: number[];
  sized: boolean;
  indexable: boolean;
  reversible: boolean;
}

const vectors: Vector[] = readFileSync(new URL('vectors/cpp-ranges.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function evaluate(code: string): runtime.View<number, runtime.Capability> {
  return new Function(...Object.keys(runtime), `return ${code}`)(...Object.values(runtime));
}

test.each(vectors)('the runtime agrees with C++ on $ts', ({ ts, values, ...demands }) => {
  const view = evaluate(ts);
  expect([...view]).toEqual(values);
  expect(runtime.toArray(view)).toEqual(values);
  if (demands.sized) expect(view.size()).toBe(values.length);
  if (demands.indexable) {
    expect(values.map((_, index) => view.at(index))).toEqual(values);
    expect(view.at(values.length)).toBeUndefined();
  }
  if (demands.reversible) {
    expect(view.back()).toBe(values.at(-1));
    const walked: number[] = [];
    for (let cursor = view.end(); !cursor.equals(view.begin()); ) {
      cursor = runtime.prev(cursor);
      walked.unshift(cursor.read());
    }
    expect(walked).toEqual(values);
  }
});
