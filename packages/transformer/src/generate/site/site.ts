// Generates one site, and puts its code in one of four places:
//
//     in place of a statement:        for (const x of chain) …      forEach(xs, fn);
//     in place of a `return`:         return pipe(…);               () => pipe(…)
//     in front of a statement:        <loop> const n = _count + 1;
//     in an arrow that is called:     a && (() => { <loop> return _count; })()

import type { Identifier, Node } from 'typescript';
import type { Value } from '../../plan/plan.js';
import type { Fusion } from '../../plan/site.js';
import { strategyOf } from '../../plan/strategy.js';
import { LIMITS, reasons, Unfusable } from '../../reasons.js';
import { ts } from '../../syntax/compiler.js';
import { unwrap } from '../../syntax/nodes.js';
import { mayBeInComponent } from '../../syntax/react.js';
import { array, arrow, binary, call, helper, UNDEFINED } from '../code/build.js';
import { declaredBy } from '../code/traverse.js';
import { type Expr, is, type Statement, type Variable } from '../code/tree.js';
import { loopDepth, weigh } from '../code/weight.js';
import { Output } from '../stream/output.js';
import { NO_VARIABLES } from '../stream/user-code.js';
import { tidy } from '../tidy/pipeline.js';
import { ChainWriter } from './chain.js';
import { emitConsumer, type Operators } from './consumer.js';
import type { FileOutput } from './file-output.js';
import { keep, readKeptInPlace } from './kept.js';
import { described, Surroundings } from './surroundings.js';

type Form = 'statement' | 'return' | 'prelude' | 'arrow';

function formOf(file: FileOutput, { consumer, anchor }: Fusion): Form {
  if (['for-of', 'yield', 'name'].includes(consumer.kind)) return 'statement';
  if (!anchor) return 'arrow';
  const isWhole = (node: Node | undefined): boolean =>
    node !== undefined && ts.isExpression(node) && unwrap(node) === consumer.node;
  if (ts.isExpressionStatement(anchor) && isWhole(anchor.expression)) return 'statement';
  const isReturned = isWhole(ts.isReturnStatement(anchor) ? anchor.expression : anchor);
  return isReturned && file.keepsReturns(anchor) ? 'return' : 'prelude';
}

/** The operand of the plan whose expression is `node`. */
function valueAt({ plan }: Fusion, node: Node): Value | undefined {
  let first = plan;
  while (first.kind === 'pipe') first = first.input;
  return first.kind === 'value' && first.node === node ? first : undefined;
}

/** Emits the statements of a site, and returns its value. */
function emitSite(
  own: Surroundings,
  chain: ChainWriter,
  operators: Operators,
  fusion: Fusion,
): Expr {
  const { out } = own;
  for (const value of fusion.invariants) {
    const name = unwrap(value.node) as Identifier;
    out.invariants.add(value.node, name.text, () =>
      value.settled ? own.settled(value) : out.hold('inner', own.expression(name)),
    );
  }
  return emitConsumer(out, operators, fusion, chain.operand(fusion.plan));
}

/** An arrow around `body`, whose parameter is the variable of `declaration`. */
function procedureOf(body: Statement[], declaration: Statement | undefined): Expr {
  const parameters = declaration ? declaredBy(declaration) : [];
  return { kind: 'procedure', parameters, body: body.filter((it) => it !== declaration) };
}

function declaresPromises(statement: Statement): boolean {
  return declaredBy(statement).some(({ hint, own }) => hint === 'promises' && !own);
}

/** The call of an arrow that runs `body`. */
function calledAtOnce(file: FileOutput, fusion: Fusion, body: Statement[], given?: Variable): Expr {
  const { passed, purity, parenthesised } = fusion;
  const procedure = procedureOf(
    body,
    body.find((it) => it.kind === 'declare' && it.target === given),
  );
  const called = call(procedure, ...(passed ? [file.code.expression(passed, NO_VARIABLES)] : []));
  const result: Variable = { kind: 'variable', hint: 'result', name: 'result', mutable: false };
  const masked = purity === 'masked' ? call(arrow([result], result), called) : called;
  return parenthesised ? binary(0, ',', masked) : masked;
}

/** `code`, with the call that gives a promise in the place of its deferred end. */
function withPromise(code: Statement[], form: Form, { consumer }: Fusion): Statement[] {
  const last = code.at(-1);
  if (last?.kind !== 'deferred') return code;
  const end = last.body.at(-1);
  const body =
    end?.kind === 'return' && end.value === UNDEFINED ? last.body.slice(0, -1) : last.body;
  const value =
    consumer.kind === 'promises'
      ? helper('combine', consumer.combinator, procedureOf(body, body.find(declaresPromises)))
      : call({ kind: 'procedure', parameters: [], body, isAsync: true });
  return [...code.slice(0, -1), { kind: form === 'statement' ? 'effect' : 'return', value }];
}

/** As a callee or an operand of `typeof` or `delete`, a reference is more than its value. */
function asValue(expr: Expr): Expr {
  const isReference = is(expr, 'leaf') || is(expr, 'member') || is(expr, 'element');
  return isReference ? binary(0, ',', expr) : expr;
}

function place(
  file: FileOutput,
  fusion: Fusion,
  form: Form,
  code: Statement[],
  given?: Variable,
): void {
  const { node } = fusion.consumer;
  const anchor = fusion.anchor ?? node;
  const last = code.at(-1);
  const result = last?.kind === 'return' ? last.value : UNDEFINED;
  const withoutResult = last?.kind === 'return' ? code.slice(0, -1) : code;
  const body = result === UNDEFINED && !ts.isReturnStatement(anchor) ? withoutResult : code;
  if (form === 'statement') {
    file.replaceStatement(anchor, fusion.topLevel ? [{ kind: 'block', body: code }] : code);
  } else if (form === 'return') file.replaceStatement(anchor, body);
  else if (form === 'prelude') {
    file.precede(anchor, withoutResult);
    file.replaceExpression(node, asValue(result));
  } else {
    file.replaceExpression(node, calledAtOnce(file, fusion, body, given));
    if (fusion.purity) file.markPure(node);
  }
}

/**
 * Returns the functions of the runtime that the code calls. If it throws, the file is left as it
 * was. The sites inside this one, and inside the code that it borrows, must be generated first.
 */
export function generateSite(file: FileOutput, operators: Operators, fusion: Fusion): string[] {
  const { code } = file;
  const { consumer, passed, afterlife } = fusion;
  const borrowed = fusion.borrowed.map((node) => code.factsOf(node));
  const size = borrowed.reduce((sum, it) => sum + it.size, code.factsOf(consumer.node).size);
  const out = new Output(code, strategyOf(fusion.optimize, size, fusion.readsText));
  let surroundings = new Surroundings(out);
  const given = passed && out.declare({ kind: 'variable', hint: 'source', mutable: false });
  if (passed && given) {
    const value = valueAt(fusion, passed);
    surroundings = surroundings.giving(passed, value ? described(value, given) : { value: given });
  }
  const keeps = new Set<string>();
  const form = formOf(file, fusion);
  const { kept } = file;
  const chain = new ChainWriter(surroundings, {
    lowerings: operators.lowerings,
    keeps,
    kept,
    fusion,
  });
  const { plan } = fusion;
  const slots =
    consumer.kind === 'name' && plan.kind === 'view'
      ? kept.declare(out, plan, () => chain.operand(plan.plan))
      : undefined;
  const result = slots
    ? array(...slots.values())
    : emitSite(surroundings, chain, operators, fusion);
  const isEffect = form === 'statement' && !fusion.isDeferred && !slots;
  out.emit({ kind: isEffect ? 'effect' : 'return', value: result });
  const readsViews = slots !== undefined || fusion.reads.length > 0;
  if (readsViews && form !== 'arrow' && !fusion.isDeferred) readKeptInPlace(out.root);

  const returns = form === 'return' || form === 'arrow';
  const home = form === 'arrow' ? undefined : (fusion.anchor ?? consumer.node);
  const namespace = file.namespaceAt(consumer.node, home);
  const declaresEach = code.declaresEach.bind(code);
  const { names, depth } = tidy(out.root, { afterlife, returns, declaresEach, ...namespace });
  if (depth > file.blocksLeftAt(consumer.node)) throw new Unfusable(reasons.tooManyBlocks);
  if (loopDepth(out.root) > LIMITS.loopsInComponent && mayBeInComponent(code.index, consumer.node))
    throw new Unfusable(reasons.inComponent);
  file.note(out.root, fusion, names);
  const weight = weigh(out.root);
  const mentions = new Set(borrowed.flatMap((it) => [...it.mentions]));
  code.addSite(consumer.node, {
    borrowed: fusion.borrowed,
    mentions,
    size: weight.own + weight.generated,
    generated: names,
    depth,
  });
  if (slots) file.replaceStatement(consumer.node, keep(out.root, [...slots.keys()]));
  else place(file, fusion, form, withPromise(out.root, form, fusion), given);
  return [...keeps];
}
