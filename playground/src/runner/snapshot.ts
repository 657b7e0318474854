import { isObject } from './expand.js';

function partsOf(value: object): Iterable<unknown> {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return value;
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof DataView) return [value.buffer];
  if (ArrayBuffer.isView(value)) return value as Uint8Array;
  const parts: unknown[] = [];
  // A getter is not called: it may make a new object each time.
  for (const key of Object.keys(value)) {
    parts.push(key, Object.getOwnPropertyDescriptor(value, key)?.value);
  }
  return parts;
}

/** Every key and value that can be reached from `root`, with the size of each object. */
function flatten(root: unknown): unknown[] {
  const values = [root];
  const seen = new Set<object>();
  // The loop also visits what it appends.
  for (const value of values) {
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    for (const part of partsOf(value)) values.push(part);
    values.push(values.length);
  }
  return values;
}

/** The state of a value at one moment, to tell later whether anything in it has changed. */
export class Snapshot {
  private readonly before: unknown[];

  constructor(private readonly value: unknown) {
    this.before = flatten(value);
  }

  get hasChanged(): boolean {
    const now = flatten(this.value);
    return now.length !== this.before.length || now.some((x, i) => !Object.is(x, this.before[i]));
  }
}
