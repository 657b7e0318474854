// The differences between fused code and the runtime that do not count. There are no others.
//
// - Stack traces. They are not recorded.
// - How often a length or size is read. No source logs that.
// - The source text of a function, if a program adds one to a string. tsc prints it anew.
// - All of a run in which plain tsc loses `arguments`, which it saves for one async arrow only.
// - The name of a class without one, which tsc makes that of its own temporary when it lowers it.
// - Patched built-ins. No program patches one.
// - An extension that plain tsc fails to rewrite, in code that it lowers (for an older target, or in
//   an enum or namespace) or in `export default`, and that is rewritten once the `import()` stands in a loop.
// - The source text that an engine quotes in a TypeError of its own.
import type { Dialect } from './dialect.js';

const QUOTING = [
  /^.*( is not a function| is not a constructor| is not iterable)$/s,
  // V8 describes the value where it finds no text to quote, as in a static block.
  /^.*( is not iterable) \(cannot read property Symbol\(Symbol\.iterator\)\)$/,
  // It words this in two ways, depending on where the pattern stands.
  /^Cannot destructure property '(?<key>.+?)' of '.*' as it is (?<value>\w+)\.$/s,
  /^Cannot read properties of (?<value>\w+) \(reading '(?<key>.*)'\)$/s,
];

/** The runtime's messages start with the name of an operator, and must be kept word for word. */
const FROM_AN_OPERATOR = /^\w+: /;

export function comparableMessage({ name, message }: Error): string {
  if (name !== 'TypeError' || FROM_AN_OPERATOR.test(message)) return message;
  const quoting = QUOTING.map((pattern) => pattern.exec(message)).find(Boolean);
  // An array pattern that meets `undefined` may be worded as an object pattern is.
  if (quoting?.groups?.key === 'Symbol(Symbol.iterator)') return '…  is not iterable';
  if (quoting?.groups) return `… ${quoting.groups.key} of ${quoting.groups.value}`;
  return quoting ? `… ${quoting.slice(1).join('…')}` : message;
}

const bare = (event = ''): string => event.replace(/\\n|[\s;]/g, '');

const unnamed = (event = ''): string => event.replace(/function _[a-z]\//g, 'function /');

export function isMiscompiled(events: readonly string[]): boolean {
  return events.some((event) => /\barguments_\d+ is not defined/.test(event));
}

/** Whether an event of the plain program and one of the fused program count as the same. */
export function agree(
  { compiler }: Dialect,
  { used, code }: { used: ReadonlySet<string>; code?: string },
  plain?: string,
  fused?: string,
): boolean {
  if (plain === fused) return true;
  if (/=>|\bfunction\b/.test(plain ?? '') && bare(plain) === bare(fused)) return true;
  const lowers = compiler !== undefined && (compiler.target !== 'ESNext' || used.has('namespaces'));
  if (lowers && unnamed(plain) === unnamed(fused)) return true;
  const isMissed = lowers || /^export default /m.test(code ?? '');
  return isMissed && plain?.replace(/^(load\(".*\.m?)ts"/, '$1js"') === fused;
}
