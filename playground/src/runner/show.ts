import { inspect } from 'loupe';

const WIDTH = 72;
const MAX_ENTRIES = 50;
const MAX_TEXT = 2000;

/** All of a value as text, with its order and the names of its classes. */
export function describe(value: unknown): string {
  return inspect(value);
}

export function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function block<T>(open: string, entries: T[], line: (entry: T) => string, close: string): string {
  const lines = entries.slice(0, MAX_ENTRIES).map((entry) => `  ${shorten(line(entry))},`);
  if (entries.length > MAX_ENTRIES) lines.push(`  … ${entries.length - MAX_ENTRIES} more`);
  return [open, ...lines, close].join('\n');
}

/** A value for people to read: on one line if it fits, and else an entry a line. */
export function show(value: unknown): string {
  const text = describe(value);
  if (text.length <= WIDTH) return text;
  if (Array.isArray(value)) return block('[', value, describe, ']');
  if (value instanceof Set) return block('Set{', [...value], describe, '}');
  if (value instanceof Map) {
    return block('Map{', [...value], (entry) => entry.map(describe).join(' => '), '}');
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return shorten(text);
  return block('{', Object.entries(value as object), ([key, x]) => `${key}: ${describe(x)}`, '}');
}
