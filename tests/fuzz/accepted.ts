// The differences between fused code and the runtime that do not count. There are no others.
//
// - Stack traces. They are not recorded.
// - How often a length or size is read. No source logs that.
// - The source text of a function or class. The one that a program can print has its own toString.
// - Patched built-ins. No program patches one.
// - An extension that plain tsc fails to rewrite, in code that it lowers, and that is rewritten
//   once the `import()` stands in a loop.
// - The source text that an engine quotes in these messages of its own:
const QUOTING = [
  /^.*( is not a function| is not a constructor| is not iterable)$/s,
  // V8 describes the value where it finds no text to quote, as in a static block.
  /^.*( is not iterable) \(cannot read property Symbol\(Symbol\.iterator\)\)$/,
  /^(Cannot destructure property '\w+' of )'.*'( as it is \w+\.)$/s,
];

export function comparableMessage(message: string): string {
  const quoting = QUOTING.map((pattern) => pattern.exec(message)).find(Boolean);
  return quoting ? `… ${quoting.slice(1).join('…')}` : message;
}

/** Whether an event of the plain program and one of the fused program count as the same. */
export function agree(plain: string | undefined, fused: string | undefined): boolean {
  return plain === fused || plain?.replace(/^(load\(".*\.m?)ts"/, '$1js"') === fused;
}
