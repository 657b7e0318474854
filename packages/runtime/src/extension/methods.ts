import { message } from '../core/arguments/checks.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import { View } from '../core/view/view.js';

type Subclass = { name: string; prototype: object };

/** Whether a user's class has a method `name` of its own making. */
export function defines({ prototype }: Subclass, name: string): boolean {
  const method = Reflect.get(prototype, name);
  return typeof method === 'function' && method !== Reflect.get(View.prototype, name);
}

/** Checks for the `required` methods, and gives `WRITABLE` if there is also a `write`. */
export function checkMethods(subclass: Subclass, required: string[]): number {
  for (const name of required) {
    if (!defines(subclass, name))
      throw new TypeError(message(subclass.name, name, 'a method', undefined));
  }
  return defines(subclass, 'write') ? WRITABLE : 0;
}
