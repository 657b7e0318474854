import type { Expression } from 'typescript';
import { type Parameter, parameterAt, type Signature } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { isFunctionLiteral, numberOf, unwrap } from '../../syntax/nodes.js';
import { constantOf, type Flag } from '../code/expression.js';
import type { Output } from '../code/output.js';
import type { Plain } from '../stream/range.js';

/** Valid arguments, for a call that is made to fail on another. */
const STAND_INS: Record<Parameter, string> = {
  callback: '() => {}',
  function: '() => {}',
  count: '1',
  size: '1',
  string: "''",
  range: '[]',
  value: '0',
};

export function standIns(signature: Signature, count: number): string[] {
  return Array.from(
    { length: count },
    (_, position) => STAND_INS[parameterAt(signature, position)],
  );
}

const HINTS: Partial<Record<Parameter, string>> = {
  range: 'source',
  callback: 'callback',
  function: 'Target',
  string: 'text',
};

/** Evaluates an argument, once. A number literal stands for itself where a number can. */
export function evaluate(out: Output, node: Expression, parameter: Parameter): Plain {
  const number = parameter in HINTS ? undefined : numberOf(node);
  if (number !== undefined && number >= 0 && !Object.is(number, -0))
    return { code: String(number) };
  const code = out.evaluate(HINTS[parameter] ?? 'argument', out.file.assigned(node));
  return { code, isArray: ts.isArrayLiteralExpression(unwrap(node)) };
}

/** The condition under which the runtime refuses the argument `node`, which `code` holds. */
export function isRefused(parameter: Parameter, node: Expression, code: string): Flag {
  const inner = unwrap(node);
  if (parameter === 'callback' || parameter === 'function') {
    return !isFunctionLiteral(inner) && `typeof ${code} !== 'function'`;
  }
  if (parameter === 'string')
    return !ts.isStringLiteralLike(inner) && `typeof ${code} !== 'string'`;
  if (parameter !== 'count' && parameter !== 'size') return false;
  return isBadCount(code, parameter === 'size' ? 1 : 0);
}

export function isBadCount(code: string, least: number): Flag {
  const constant = constantOf(code);
  if (constant !== undefined) return constant < least;
  return `typeof ${code} !== 'number' || !(${code} >= ${least})`;
}

/** The argument as the runtime holds it once it is checked. */
export function convert(out: Output, parameter: Parameter, code: string): string {
  if (parameter !== 'count' && parameter !== 'size') return code;
  const most = parameter === 'size' ? Number.MAX_SAFE_INTEGER : Infinity;
  const constant = constantOf(code);
  if (constant !== undefined)
    return String(Math.min(Math.max(Math.trunc(constant), parameter === 'size' ? 1 : 0), most));
  const whole = `Math.trunc(${code})`;
  return out.constant(parameter, most === Infinity ? whole : `Math.min(${whole}, ${most})`);
}
