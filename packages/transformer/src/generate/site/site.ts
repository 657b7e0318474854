import type { Identifier, Node } from 'typescript';
import type { Fusion } from '../../plan/sites.js';
import type { Nesting } from '../../plan/strategy.js';
import { LIMITS, reasons, Unfusable } from '../../reasons.js';
import { ts } from '../../syntax/compiler.js';
import { unwrap } from '../../syntax/nodes.js';
import type { FileOutput } from '../code/file-output.js';
import { print } from '../code/print.js';
import { tidy } from '../code/tidy.js';
import { Writer } from '../stream/writer.js';
import { ChainWriter } from './chain.js';
import { emitConsumer, type Operators } from './consumer.js';
import { Surroundings } from './surroundings.js';

function isWholeStatement(anchor: Node | undefined, node: Node): boolean {
  return (
    anchor !== undefined && ts.isExpressionStatement(anchor) && unwrap(anchor.expression) === node
  );
}

function indented(code: string): string {
  return code.replace(/^/gm, '  ');
}

/** The call of an arrow that runs `code` and returns `result`. */
function calledAtOnce(file: FileOutput, fusion: Fusion, body: string, parameter = ''): string {
  const { passed, purity, parenthesised } = fusion;
  const call = `((${parameter}) => {\n${indented(body)}\n})(${passed ? file.assigned(passed) : ''})`;
  const masked = purity === 'masked' ? `((result) => result)(${call})` : call;
  return parenthesised ? `(${masked})` : masked;
}

/** Emits the statements of a site, and returns the code for its value. */
function emitSite(out: Writer, operators: Operators, fusion: Fusion, parameter?: string): string {
  for (const { node, settled } of fusion.invariants) {
    const code = out.file.splice(unwrap(node));
    out.invariants.add(node, (unwrap(node) as Identifier).text, () =>
      settled ? out.copy('inner', code, settled) : out.constant('inner', code),
    );
  }
  const own = new Surroundings(out);
  const { passed, plan } = fusion;
  const surroundings = passed && parameter ? own.giving(passed, parameter) : own;
  const operand = new ChainWriter(surroundings, operators.lowerings).operand(plan);
  const result = emitConsumer(out, operators, fusion, operand);
  for (const name of own.released) if (name !== result) out.line(`${name} = undefined;`);
  return result;
}

/**
 * Generates one site, which stands `depth` blocks deep in generated code, and returns the depth
 * that it reaches. If it throws, the file is left as it was.
 */
export function generateSite(
  file: FileOutput,
  operators: Operators,
  fusion: Fusion,
  { strategy, region }: Nesting,
  depth: number,
): number {
  const { consumer, anchor } = fusion;
  file.begin(region);
  const out = new Writer(file, strategy);
  const parameter = fusion.passed && file.name('source');
  const result = emitSite(out, operators, fusion, parameter);
  const statement =
    consumer.kind === 'for-of' ? consumer.node : isWholeStatement(anchor, consumer.node) && anchor;
  const kept = statement ? out.kept : [...out.kept, result];
  const { code, depth: own } = print(tidy(out.root, kept, file.mentions), kept);
  if (depth + own > LIMITS.blockDepth) throw new Unfusable(reasons.tooManyBlocks);

  if (statement) file.replace(statement, fusion.topLevel ? `{\n${indented(code)}\n}` : code || ';');
  else if (anchor) {
    file.precede(anchor, code);
    file.replace(consumer.node, result);
  } else {
    const body = result === 'undefined' ? code : `${code}\nreturn ${result};`;
    file.replace(consumer.node, calledAtOnce(file, fusion, body, parameter));
    if (fusion.purity) file.markPure(consumer.node);
  }
  return depth + own;
}
