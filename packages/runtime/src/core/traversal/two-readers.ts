import { type Readable, type Reader, Scope } from './reader.js';

/** Opens two views as `zip` does: from the left, to be closed from the right. */
export function openBoth<T, U>(
  left: Readable<T>,
  right: Readable<U>,
  scope: Scope,
): [Reader<T>, Reader<U>] {
  const rightScope = scope.add(new Scope());
  return [left.reader(false, scope), right.reader(false, rightScope)];
}

/** Runs `consume` on a reader of each view, then closes whatever is still open. */
export function traverseBoth<T, U, R>(
  left: Readable<T>,
  right: Readable<U>,
  consume: (readLeft: Reader<T>, readRight: Reader<U>) => R,
): R {
  const scope = new Scope();
  let result: R;
  try {
    result = consume(...openBoth(left, right, scope));
  } catch (error) {
    scope.close(true);
    throw error;
  }
  scope.close();
  return result;
}
