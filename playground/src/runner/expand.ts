// A view or an iterator has done no work yet, so it has to be read before it can be compared.

/** How much is read of a view that is known to be endless. */
const ENDLESS_PREVIEW = 100;
/** How many values are taken from all the sequences of one result, which may be endless too. */
export const MAX_VALUES = 200_000;

interface View extends Iterable<unknown> {
  traits: { endless: boolean };
}

/** Stands in a copy for what was left out of it. */
class Placeholder {
  constructor(private readonly text: string) {}

  /** The hook by which `describe` lets a value give its own text. */
  inspect(): string {
    return this.text;
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isView(value: object): value is View {
  return 'isRangefuseView' in value && Symbol.iterator in value;
}

function isLazy(value: object): value is Iterable<unknown> {
  return isView(value) || ('next' in value && Symbol.iterator in value);
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isObject(value) && Symbol.asyncIterator in value;
}

/** Its text says all that there is to say. */
function isLeaf(value: object): boolean {
  if (ArrayBuffer.isView(value)) return !(value instanceof DataView);
  return [Date, RegExp, Error, Number, String, Boolean].some((type) => value instanceof type);
}

/** An instance that shows nothing of its state, such as a promise, a WeakMap or a DataView. */
function isOpaque(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && prototype !== Object.prototype && Object.keys(value).length === 0;
}

/** Copies values, with each view and iterator in them replaced by an array of its elements. */
export class Expander {
  /** Whether anything was met that can be compared. */
  hasData = false;
  /** Whether a function or an opaque object was met, which cannot. */
  hasOpaque = false;
  /** Whether a sequence was left before its end. */
  isCut = false;
  /** How deep the deepest view or iterator lay: 0 for the value itself, -1 if there was none. */
  lazyDepth = -1;
  private budget = MAX_VALUES;
  private openSequences = 0;
  private readonly ancestors = new Set<object>();

  /** With `'unread'` no sequence is read, since that runs callbacks and uses iterators up. */
  constructor(private readonly sequences: 'read' | 'unread' = 'read') {}

  /** Also awaits a promise, and reads an async iterable. */
  async settle(value: unknown): Promise<unknown> {
    const result = await value;
    if (!isAsyncIterable(result)) return this.expand(result);
    const elements: unknown[] = [];
    this.openSequences++;
    for await (const element of result) {
      if (!this.append(elements, element, Infinity)) break;
    }
    this.openSequences--;
    this.hasData = true;
    return elements;
  }

  expand(value: unknown): unknown {
    if (this.openSequences > 0) this.budget--;
    if (!isObject(value) || isLeaf(value)) {
      if (typeof value === 'function') this.hasOpaque = true;
      else this.hasData = true;
      return value;
    }
    if (this.ancestors.has(value)) return new Placeholder('[Circular]');
    this.ancestors.add(value);
    const copy = this.copy(value);
    this.ancestors.delete(value);
    return copy;
  }

  private copy(value: object): unknown {
    if (isLazy(value)) return this.read(value);
    if (Array.isArray(value)) {
      const extras = Object.keys(value).slice(value.length);
      return this.copyProperties(value, extras, this.expandAll(value));
    }
    if (value instanceof Set) return new Set(this.expandAll([...value]));
    if (value instanceof Map) return new Map(this.expandAll([...value]) as [unknown, unknown][]);
    if (isOpaque(value)) {
      this.hasOpaque = true;
      return new Placeholder(`[${value.constructor?.name || 'Object'}]`);
    }
    const keys = Reflect.ownKeys(value);
    if (keys.length === 0) this.hasData = true;
    return this.copyProperties(value, keys, Object.create(Object.getPrototypeOf(value)));
  }

  private expandAll(values: readonly unknown[]): unknown[] {
    if (values.length === 0) this.hasData = true;
    return Array.from(values, (value) => this.expand(value));
  }

  private copyProperties(from: object, keys: readonly PropertyKey[], to: object): object {
    for (const key of keys) {
      const value = this.expand(Reflect.get(from, key));
      Object.defineProperty(to, key, { value, enumerable: true });
    }
    return to;
  }

  private read(sequence: Iterable<unknown>): unknown {
    this.lazyDepth = Math.max(this.lazyDepth, this.ancestors.size - 1);
    if (this.sequences === 'unread') {
      return new Placeholder(isView(sequence) ? '[a lazy view]' : '[an iterator]');
    }
    const limit = isView(sequence) && sequence.traits.endless ? ENDLESS_PREVIEW : Infinity;
    const elements: unknown[] = [];
    this.openSequences++;
    for (const element of sequence) {
      if (!this.append(elements, element, limit)) break;
    }
    this.openSequences--;
    if (elements.length === 0) this.hasData = true;
    return elements;
  }

  /** Tells whether to read on. */
  private append(elements: unknown[], element: unknown, limit: number): boolean {
    const fits = elements.length < limit && this.budget > 0;
    elements.push(fits ? this.expand(element) : new Placeholder('…'));
    if (!fits) this.isCut = true;
    return fits;
  }
}

/**
 * Reads the sequences in a value into arrays, for a timed call. It copies nothing else, and looks
 * no further than `depth`, which is the `lazyDepth` of an earlier result.
 */
export function drain(value: unknown, depth: number): unknown {
  if (depth < 0 || !isObject(value)) return value;
  const isCollection = isLazy(value) || value instanceof Set || value instanceof Map;
  const parts = isCollection ? [...value] : Object.values(value);
  return depth === 0 ? parts : parts.map((part) => drain(part, depth - 1));
}
