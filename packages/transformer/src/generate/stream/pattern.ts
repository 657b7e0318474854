import type { ArrayBindingPattern, BindingName, BindingPattern, Identifier } from 'typescript';
import { ts } from '../../syntax/compiler.js';
import { boundNames } from '../../syntax/nodes.js';
import type { Output } from '../code/output.js';
import { allocate, type Value } from './value.js';

/** How a pattern is declared. */
export interface Binder {
  keyword(name: BindingName): string;
  /** Whether anything reads a variable. */
  isUsed(name: string): boolean;
  /**
   * A function that binds `pattern` as the original code does, and returns `result`. An engine
   * words its errors by where a pattern stands, so all that can fail goes through one.
   */
  unpack(pattern: string, result: string): string;
}

function elementAt(pattern: ArrayBindingPattern, position: number): BindingName | undefined {
  const element = pattern.elements[position];
  return element && ts.isBindingElement(element) ? element.name : undefined;
}

/** Allocates the tuples in `value` that `pattern` does not take apart. */
export function expose(out: Output, pattern: BindingName | undefined, value: Value): Value {
  if (typeof value === 'string' || !pattern) return value;
  if (!ts.isArrayBindingPattern(pattern)) return allocate(out, value);
  return value.map((part, position) => expose(out, elementAt(pattern, position), part));
}

function isFlat(pattern: BindingPattern): boolean {
  return pattern.elements.every((item) => !ts.isBindingElement(item) || ts.isIdentifier(item.name));
}

function destructure(
  out: Output,
  binder: Binder,
  pattern: BindingPattern,
  value: string,
  depth: number,
): void {
  const { file } = out;
  const keyword = binder.keyword(pattern);
  const wrap = (code: string): string => '['.repeat(depth) + code + ']'.repeat(depth);
  const unpack = (result: string): string =>
    `${binder.unpack(wrap(file.splice(pattern)), result)}(${wrap(value)})`;
  if (!isFlat(pattern)) {
    const names = (): string =>
      `[${boundNames(pattern)
        .map((it) => file.splice(it))
        .join(', ')}]`;
    out.line(`${keyword} ${names()} = ${unpack(names())};`);
  } else if (ts.isObjectBindingPattern(pattern)) {
    out.line(`if (${value} == null) ${unpack('0')};`);
    out.line(`${keyword} ${file.splice(pattern)} = ${value};`);
  } else {
    const parts = pattern.elements.map((it) =>
      ts.isBindingElement(it) ? file.splice(it.name) : '0',
    );
    const other = unpack(`[${parts.join(', ')}]`);
    out.line(`${keyword} ${file.splice(pattern)} = Array.isArray(${value}) ? ${value} : ${other};`);
  }
}

/** Declares a variable of the user's. */
export function declare(out: Output, keyword: string, name: Identifier, text: string): void {
  out.push({ text, binds: { keyword, name: out.file.splice(name), own: name.text } });
}

/** Declares the variables of a plain pattern. `value` has been through `expose`. */
export function bind(
  out: Output,
  binder: Binder,
  name: BindingName,
  value: Value,
  depth = 0,
): void {
  if (typeof value !== 'string') {
    const pattern = name as ArrayBindingPattern;
    pattern.elements.forEach((_, position) => {
      const element = elementAt(pattern, position);
      if (element) bind(out, binder, element, value[position] ?? 'undefined', depth + 1);
    });
  } else if (!ts.isIdentifier(name)) destructure(out, binder, name, value, depth);
  else if (binder.isUsed(name.text)) declare(out, binder.keyword(name), name, value);
}
