import { feed, type Stage } from './stage.js';

// The loops here are alike on purpose. An engine learns which kinds of container each loop meets,
// and one that meets too many is slow for all of them. Each tells whether the line said to stop.

function feedMoreNumbers(line: Stage, items: readonly unknown[]): boolean {
  for (let index = 1; index < items.length; index++)
    if (feed(line, items[index], index)) return true;
  return false;
}

function feedMoreOthers(line: Stage, items: readonly unknown[]): boolean {
  for (let index = 1; index < items.length; index++)
    if (feed(line, items[index], index)) return true;
  return false;
}

/** A typed array's `length` is a getter, but only a read past its end gives `undefined`. */
function feedTyped(line: Stage, items: ArrayLike<unknown>): boolean {
  let index = 0;
  for (let length = items.length; index < length; length = items.length) {
    for (; index < length; index++) {
      const value = items[index];
      if (value === undefined && index >= items.length) return false;
      if (feed(line, value, index)) return true;
    }
  }
  return false;
}

/** Feeds an array, a typed array or code units. The container may grow or shrink meanwhile. */
export function feedIndexed(line: Stage, items: ArrayLike<unknown>): boolean {
  if (!Array.isArray(items)) return feedTyped(line, items);
  if (!(items.length > 0)) return false;
  const first: unknown = items[0];
  if (feed(line, first, 0)) return true;
  return typeof first === 'number' ? feedMoreNumbers(line, items) : feedMoreOthers(line, items);
}

function feedCodePoints(line: Stage, text: string): boolean {
  for (let at = 0, index = 0; at < text.length; index++) {
    const unit = text.charCodeAt(at);
    const isPair = unit >= 0xd800 && (text.codePointAt(at) as number) > 0xffff;
    const letter = isPair ? text.slice(at, at + 2) : String.fromCharCode(unit);
    at += isPair ? 2 : 1;
    if (feed(line, letter, index)) return true;
  }
  return false;
}

/** Feeds anything else, as `for…of` reads it. */
export function feedIterable(line: Stage, items: Iterable<unknown>): boolean {
  if (typeof items === 'string') return feedCodePoints(line, items);
  let index = 0;
  if (items instanceof Set) {
    for (const value of items) if (feed(line, value, index++)) return true;
  } else if (items instanceof Map) {
    for (const value of items) if (feed(line, value, index++)) return true;
  } else {
    for (const value of items) if (feed(line, value, index++)) return true;
  }
  return false;
}
