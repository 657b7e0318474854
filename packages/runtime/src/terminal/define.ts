/** Makes an own property. Assigning is faster, but to a name such as `__proto__` it runs a setter. */
export function define(object: object, key: unknown, value: unknown): void {
  if ((typeof key === 'string' || typeof key === 'number') && !(key in object)) {
    (object as Record<string | number, unknown>)[key] = value;
    return;
  }
  const property = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, key as PropertyKey, property);
}
