// for (const x of chain) body  →  <loop> { const x = item; body }

import type { BreakOrContinueStatement, ForOfStatement, Node, Statement } from 'typescript';
import { declaredBy, isMovable } from '../../plan/inline.js';
import { ts } from '../../syntax/compiler.js';
import { boundNames, isPlainPattern, walk } from '../../syntax/nodes.js';
import { array, awaited, UNDEFINED } from '../code/build.js';
import type { Edit, Keyword, Variable } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import { fixedVariable, type Output } from '../stream/output.js';
import { bindingsOf, declare, expose, variablesIn } from '../stream/pattern.js';
import type { Range } from '../stream/range.js';
import { NO_VARIABLES } from '../stream/user-code.js';
import { codeOf, type Value } from '../stream/value.js';
import { versions } from '../stream/versions.js';

type Variables = Map<string, Variable>;

/** The `break` and `continue` statements that belong to `loop`, which has `labels`. */
function jumpsOf(loop: ForOfStatement, labels: readonly string[]): BreakOrContinueStatement[] {
  const jumps: BreakOrContinueStatement[] = [];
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

function keywordOf({ flags }: Node): Keyword {
  if (flags & ts.NodeFlags.Const) return 'const';
  return flags & ts.NodeFlags.Let ? 'let' : 'var';
}

/**
 * Gives the element to the head of the loop, and emits `body` where that is in scope. A head that
 * a declaration cannot stand for stays the head of a loop, of one round.
 */
function withElement(
  out: Output,
  { initializer }: ForOfStatement,
  value: Value,
  reserved: ReadonlySet<string> | undefined,
  body: (variables: Variables) => void,
): void {
  if (!ts.isVariableDeclarationList(initializer)) {
    out.set(out.code.leaf(initializer, NO_VARIABLES), codeOf(value));
    out.scope(() => body(new Map()));
    return;
  }
  const [{ name }] = initializer.declarations;
  const keyword = keywordOf(initializer);
  if (isPlainPattern(name) && !boundNames(name).some(({ text }) => reserved?.has(text))) {
    const bindings = bindingsOf(name, expose(out, name, value));
    out.scope(() => {
      const variables: Variables = new Map();
      for (const binding of bindings) declare(out, keyword, binding, variables);
      body(variables);
    });
    return;
  }
  const own = variablesIn(name, keyword);
  const leaf = out.code.leaf(name, own);
  out.emit({
    kind: 'forOf',
    label: { hint: 'round' },
    target: { kind: 'pattern', keyword, leaf, variables: [...own.values()] },
    iterable: array(codeOf(value)),
    body: out.detached(() => out.scope(() => body(own)))[0],
    once: true,
  });
}

/** The statements of a body, without its braces if they can share a block with the head. */
function statementsOf(body: Statement, head: Variables): readonly Statement[] {
  if (!ts.isBlock(body) || !isMovable(body)) return [body];
  const hidesHead = body.statements.flatMap(declaredBy).some(({ text }) => head.has(text));
  return hidesHead ? [body] : body.statements;
}

function emitBody(out: Output, body: Statement, head: Variables, edits: Map<Node, Edit>): void {
  const statements = statementsOf(body, head);
  const locals = statements.map((statement) =>
    statement === body ? [] : declaredBy(statement).map(({ text }) => fixedVariable(text, true)),
  );
  const variables = new Map(head);
  for (const local of locals.flat()) variables.set(local.hint, local);
  statements.forEach((statement, position) => {
    out.userStatement(statement, variables, locals[position], edits);
  });
}

export function emitForOf(
  out: Output,
  range: Range,
  { loop, labels }: { loop: ForOfStatement; labels: readonly string[] },
  reserved?: ReadonlySet<string>,
): void {
  const jumps = jumpsOf(loop, labels);
  const editOf = (jump: BreakOrContinueStatement, stop: Leave, skip: Leave): Edit => {
    const keyword = ts.isBreakStatement(jump) ? 'break' : 'continue';
    const [body] = out.detached(keyword === 'break' ? stop : skip);
    return { body, bare: jump.label ? undefined : keyword };
  };
  // `for await` waits for each element of a sync range, and for its end.
  const awaits = loop.awaitModifier !== undefined && !range.stream.isAsync;
  versions(out, range, (stream) =>
    out.section('done', (stop) =>
      stream.each((value, _index, skip) => {
        const edits = new Map<Node, Edit>(jumps.map((jump) => [jump, editOf(jump, stop, skip)]));
        const element = awaits ? out.hold('settled', awaited(codeOf(value))) : value;
        withElement(out, loop, element, reserved, (head) =>
          emitBody(out, loop.statement, head, edits),
        );
      }),
    ),
  );
  if (awaits) out.run(awaited(UNDEFINED));
}
