import type { Maker } from '../../recognise/consumer.js';
import { construct, global, method } from './build.js';
import type { Expr } from './tree.js';

/** The call of a built-in that makes a container of `items`. */
export function made(maker: Maker, items: Expr): Expr {
  if (maker === 'Object.fromEntries') return method(global('Object'), 'fromEntries', items);
  return construct(global(maker === 'new Set' ? 'Set' : 'Map'), items);
}
