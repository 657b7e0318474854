// toSet()  →  const set = new Set(); … set.add(item);

import { construct, global, method } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export function collectSet({ out, each }: TerminalUse): Expr {
  const set = out.hold('set', construct(global('Set')));
  each((value) => out.run(method(set, 'add', codeOf(value))));
  return set;
}

export const toSet = terminal({ parameters: {}, finite: true, makes: 'set' }, collectSet);
