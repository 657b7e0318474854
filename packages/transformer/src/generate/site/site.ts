import type { Node } from 'typescript';
import { inlineOf } from '../../plan/inline.js';
import type { Fusion } from '../../plan/sites.js';
import { LIMITS, reasons, Unfusable } from '../../reasons.js';
import { ts } from '../../syntax/compiler.js';
import { unwrap } from '../../syntax/nodes.js';
import type { FileOutput } from '../code/file-output.js';
import { Output } from '../code/output.js';
import { print } from '../code/print.js';
import { CalledCallback, InlinedCallback } from '../stream/callback.js';
import { type Lowering, terminalUse, type Use } from '../stream/lowering.js';
import { asRange, type Operand, type Plain, type Range } from '../stream/range.js';
import { ChainWriter } from './chain.js';
import { emitForOf } from './for-of.js';

/** What the generator needs of the lowerings. */
export interface Operators {
  lowerings: ReadonlyMap<string, Lowering>;
  /** Collects a range into an array, even if it is endless. */
  collect(use: ReturnType<typeof terminalUse>): string;
}

/** Emits a spread or `Array.from`, and returns the name of the array. */
function emitArray(out: Output, operators: Operators, { consumer }: Fusion, view: Range): string {
  const { file } = out;
  const use: Use = { out, ranges: [{ ...view, unless: undefined }], values: [], callee: () => '' };
  let rest = '';
  if (consumer.kind === 'from' && consumer.mapper) {
    const inline = view.unless ? undefined : inlineOf(consumer.mapper);
    const name = inline ? '' : out.evaluate('callback', file.assigned(consumer.mapper));
    const callback = inline
      ? new InlinedCallback(out, inline, new Map())
      : new CalledCallback(out, name);
    use.ranges = [operators.lowerings.get('map')?.apply({ ...use, callback }) as Range];
    rest = `, ${name}`;
  }
  const array = operators.collect(terminalUse(use));
  if (view.unless) {
    const { when, code } = view.unless;
    out.runIf(
      when,
      `${array} = ${consumer.kind === 'from' ? `Array.from(${code}${rest})` : `[...${code}]`};`,
    );
  }
  return array;
}

/** Emits what reads `operand`, and returns the code for its value, if it has one. */
function emitConsumer(out: Output, operators: Operators, fusion: Fusion, operand: Operand): string {
  const { consumer } = fusion;
  if (consumer.kind === 'value') return (operand as Plain).code;
  if (consumer.kind !== 'for-of') return emitArray(out, operators, fusion, operand as Range);
  const range = asRange(out, operand, (bad) => `[...${bad}]`);
  emitForOf(out, range, consumer.loop, consumer.labels);
  return 'undefined';
}

function isWholeStatement(anchor: Node | undefined, node: Node): boolean {
  return (
    anchor !== undefined && ts.isExpressionStatement(anchor) && unwrap(anchor.expression) === node
  );
}

/**
 * Generates one site, which stands `depth` blocks deep in generated code, and returns the depth
 * that it reaches. If it throws, the file is left as it was.
 */
export function generateSite(
  file: FileOutput,
  operators: Operators,
  fusion: Fusion,
  copies: number,
  depth: number,
): number {
  const { plan, consumer, anchor, hints } = fusion;
  const out = new Output(file, copies, { ...hints, light: hints.light && copies > 2 });
  for (const node of fusion.invariants) out.invariants.add(out, node);
  const passed = fusion.passed && { node: fusion.passed, name: file.name('source') };
  const operand = new ChainWriter(out, operators.lowerings, passed).operand(plan);
  const result = emitConsumer(out, operators, fusion, operand);
  const statement =
    consumer.kind === 'for-of' ? consumer.node : isWholeStatement(anchor, consumer.node) && anchor;
  const printed = print(out.root, statement ? out.kept : [...out.kept, result]);
  if (depth + printed.depth > LIMITS.blockDepth) throw new Unfusable(reasons.tooManyBlocks);

  if (statement) file.replace(statement, printed.code || ';');
  else if (anchor) {
    file.precede(anchor, printed.code);
    file.replace(consumer.node, result);
  } else {
    const body = `${printed.code}\nreturn ${result};`.replace(/^/gm, '  ');
    const argument = passed ? file.assigned(passed.node) : '';
    file.replace(consumer.node, `((${passed?.name ?? ''}) => {\n${body}\n})(${argument})`);
  }
  return depth + printed.depth;
}
