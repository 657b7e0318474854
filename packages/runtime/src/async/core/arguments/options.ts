import { message } from '../../../core/arguments/checks.js';

export function checkOptions(name: string, options: unknown): Record<string, unknown> {
  if (typeof options === 'object' && options !== null) return options as Record<string, unknown>;
  throw new TypeError(message(name, 'options', 'an object', options));
}
