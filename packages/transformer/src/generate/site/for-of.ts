// for (const x of chain) body  →  <loop> { const x = item; body }
import type { ForOfStatement, Node } from 'typescript';
import { ts } from '../../syntax/compiler.js';
import { boundNames, isPlainPattern, walk } from '../../syntax/nodes.js';
import { bind, expose } from '../stream/pattern.js';
import type { Range } from '../stream/range.js';
import { codeOf, type Value } from '../stream/value.js';
import { versions } from '../stream/versions.js';
import type { Writer } from '../stream/writer.js';

/** The `break` and `continue` statements that belong to `loop`, which has `labels`. */
function jumpsOf(loop: ForOfStatement, labels: readonly string[]): Node[] {
  const jumps: Node[] = [];
  const inLoop = new Set<Node>();
  const inSwitch = new Set<Node>();
  walk(loop.statement, (node, parent) => {
    if (ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node)) return false;
    if (inLoop.has(parent) || ts.isIterationStatement(node, false)) inLoop.add(node);
    if (inSwitch.has(parent) || ts.isSwitchStatement(node)) inSwitch.add(node);
    if (!ts.isBreakOrContinueStatement(node)) return true;
    const taken = inLoop.has(node) || (ts.isBreakStatement(node) && inSwitch.has(node));
    if (node.label ? labels.includes(node.label.text) : !taken) jumps.push(node);
    return false;
  });
  return jumps;
}

/**
 * Gives the element to the head of the loop, and emits `body` where that is in scope. A head that
 * a declaration cannot stand for stays the head of a loop, of one round.
 */
function withElement(
  out: Writer,
  { initializer }: ForOfStatement,
  value: Value,
  reserved: ReadonlySet<string> | undefined,
  body: () => void,
): void {
  const { file } = out;
  const list = ts.isVariableDeclarationList(initializer) ? initializer : undefined;
  const name = list?.declarations[0].name;
  const flags = list?.flags ?? 0;
  const keyword = flags & ts.NodeFlags.Const ? 'const' : flags & ts.NodeFlags.Let ? 'let' : 'var';
  const names = name ? boundNames(name).map(({ text }) => text) : [];
  if (!name || !isPlainPattern(name) || names.some((it) => reserved?.has(it))) {
    const head = name ? `${keyword} ${file.splice(name)}` : file.splice(initializer);
    if (!ts.isIdentifier(initializer))
      out.loop(body, { head: `for (${head} of [${codeOf(value)}])`, headDeclares: names });
    else {
      out.line(`${head} = ${codeOf(value)};`);
      body();
    }
    return;
  }
  const exposed = expose(out, name, value);
  const unpack = (pattern: string, result: string): string => {
    const item = file.name('item');
    return `((${item}) => { for (const ${pattern} of [${item}]) return ${result}; })`;
  };
  out.scope(names, () => {
    bind(out, { keyword: () => keyword, isUsed: () => true, unpack }, name, exposed);
    body();
  });
}

export function emitForOf(
  out: Writer,
  range: Range,
  { loop, labels }: { loop: ForOfStatement; labels: readonly string[] },
  reserved?: ReadonlySet<string>,
): void {
  const jumps = jumpsOf(loop, labels);
  versions(out, range, (stream) =>
    out.section('done', (stop) =>
      stream.each((value, _index, skip) => {
        const edits = new Map(jumps.map((jump) => [jump, ts.isBreakStatement(jump) ? stop : skip]));
        out.kept.push(...edits.values());
        withElement(out, loop, value, reserved, () =>
          out.line(out.file.statement(loop.statement, edits)),
        );
      }),
    ),
  );
}
