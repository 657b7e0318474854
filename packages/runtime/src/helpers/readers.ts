// For ranges that fused code reads on demand, where `for…of` cannot drive:
//
//     for (const [reader] of readers(1)) {
//       open(reader, range, false);
//       for (let i = 0; read(reader, i); i++) use(reader.value);
//     }
import { readIterable } from '../core/traversal/iterator-reader.js';
import { closeAll, END, type Reader, type Resource } from '../core/traversal/reader.js';
import { isIndexed } from '../core/view/is-indexed.js';
import type { View } from '../core/view/view.js';

/** A place for one traversal at a time. */
export interface Slot {
  /** The element last read. */
  value: unknown;
  items: unknown[] | undefined;
  next: Reader<unknown> | undefined;
  end: symbol;
  held: Resource[];
  /** The slot that is closed after this one. */
  later: Slot | undefined;
}

/**
 * A loop over this runs once. However it is left, the slots are closed from the first to the last,
 * as `for…of` closes an iterator.
 */
export function* readers(count: number): Generator<Slot[]> {
  const slots: Slot[] = [];
  while (slots.length < count) {
    const later = slots[0];
    slots.unshift({ value: 0, items: undefined, next: undefined, end: END, held: [], later });
  }
  try {
    yield slots;
  } finally {
    // A suspended function may keep its slots.
    for (const slot of slots) slot.items = slot.next = undefined;
    close(slots[0], count);
  }
}

/** Starts a traversal. Only one that is `free` may be read out of order, or at -1 from the back. */
export function open(slot: Slot, range: Iterable<unknown>, free?: boolean): void {
  slot.items = isIndexed(range) ? range : undefined;
  if (slot.items) return;
  const scope = {
    add<R extends Resource>(resource: R): R {
      slot.held.push(resource);
      return resource;
    },
  };
  const view = range as View<unknown>;
  slot.next = view.isRangefuseView
    ? view.reader(!!free, scope as never)
    : readIterable(range, scope);
}

/** Puts the element at `position` into `slot.value`, and tells whether there was one. */
export function read(slot: Slot, position: number): boolean {
  const { items, next } = slot;
  if (!items) {
    slot.value = (next as Reader<unknown>)(position);
    return typeof slot.value !== 'symbol' || slot.value !== slot.end;
  }
  if (!(position < items.length)) return false;
  slot.value = items[position];
  return true;
}

/** Closes what `count` slots from `first` on hold open. */
export function close(first: Slot, count = 1): void {
  const held: Resource[] = [];
  for (let slot = first, left = count; left > 0; slot = slot.later as Slot, left--) {
    if (slot.held.length > 0) held.push(...slot.held.splice(0));
  }
  closeAll(held);
}
