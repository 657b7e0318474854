import { checkCount, message } from '../core/arguments/checks.js';
import { CONTIGUOUS, RANDOM_ACCESS } from '../core/capabilities/flags.js';
import type { Slot } from '../core/places/place.js';
import type { View } from '../core/view/view.js';

// This file imports no view, so that the heap functions bring none into a bundle.

/** The elements that an algorithm rearranges: those of `items` from `from` up to `to`. */
export interface Workspace<T> {
  /** It may be a typed array, so only its indices are used. */
  readonly items: T[];
  readonly from: number;
  readonly to: number;
  /** If `items` is a copy, where each of them is stored. */
  readonly slots: Slot[] | undefined;
}

export function wholeArray<T>(items: T[]): Workspace<T> {
  return { items, from: 0, to: items.length, slots: undefined };
}

/**
 * The memory of a finite, writable view if that is contiguous, and otherwise a copy. All slots are
 * found before any is written, since a write could change which elements the view selects.
 */
export function workspaceOf<T>(view: View<T>): Workspace<T> {
  if (view.flags & CONTIGUOUS) {
    const { container, key } = view.slot(0) as Slot;
    const from = key as number;
    return { items: container as T[], from, to: from + view.extent(), slots: undefined };
  }
  if (view.flags & RANDOM_ACCESS) {
    const items = [...view];
    const slots = items.map((_, index) => view.slot(index) as Slot);
    return { items, from: 0, to: items.length, slots };
  }
  const items: T[] = [];
  const slots: Slot[] = [];
  for (let place = view.outermost(false); place; place = place.step(false)) {
    items.push(place.read());
    slots.push(place.slot as Slot);
  }
  return { items, from: 0, to: items.length, slots };
}

/** If the workspace is a copy, stores its elements in the view that they came from. */
export function writeBack({ items, slots }: Workspace<unknown>): void {
  if (!slots) return;
  for (const [index, slot] of slots.entries()) slot.write(items[index]);
}

/** The argument `n` of the function `name`: a position in the workspace, or its end. */
export function checkPosition(name: string, n: unknown, { from, to }: Workspace<unknown>): number {
  const position = checkCount(name, 'n', n);
  if (position <= to - from) return position;
  throw new RangeError(message(name, 'n', `at most ${to - from}, the number of elements`, n));
}
