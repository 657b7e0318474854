// toSet()  →  const set = new Set(); … set.add(item);
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, nameOf } from '../../generate/stream/value.js';

export function collectSet({ out, each }: TerminalUse): string {
  const set = out.constant('set', 'new Set()');
  each((value) => out.line(`${set}.add(${codeOf(value)});`, nameOf(value)));
  return set;
}

export const toSet = terminal({ parameters: {}, finite: true }, collectSet);
