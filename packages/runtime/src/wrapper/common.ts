import { asView } from '../core/as-view.js';
import { nullary } from '../core/forms.js';

export function common(...args: unknown[]): unknown {
  return nullary(args, (range) => asView('common', range));
}
