import { type Place, settled } from './place.js';

/** Up to `width` settled places, walking from `start`. They are returned from front to back. */
export function gather<T>(start: Place<T> | undefined, back: boolean, width: number): Place<T>[] {
  const group: Place<T>[] = [];
  for (let place = start; place; place = place.step(back)) {
    if (group.push(settled(place)) === width) break;
  }
  return back ? group.reverse() : group;
}

/** The end of `group` that a walk leaves by. */
export function exitOf<T>(group: Place<T>[], back: boolean): Place<T> {
  return group[back ? 0 : group.length - 1];
}

/** The place of a group of neighbours, unless it is empty. It reads as a fresh array. */
export function groupPlace<T>(
  group: Place<T>[],
  index: number,
  step: (back: boolean, index: number) => Place<T[]> | undefined,
): Place<T[]> | undefined {
  if (group.length === 0) return;
  return {
    index,
    key: group[0].key,
    path: group[0].path,
    read: () => group.map((place) => place.read()),
    step: (back) => step(back, back ? index - 1 : index + 1),
  };
}
