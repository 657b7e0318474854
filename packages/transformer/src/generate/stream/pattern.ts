// Gives an element to a parameter, or to the head of a loop.
import type { ArrayBindingPattern, BindingName } from 'typescript';
import { ts } from '../../syntax/compiler.js';
import { boundNames } from '../../syntax/nodes.js';
import type { Expr, Keyword, Variable } from '../code/tree.js';
import { fixedVariable, type Output } from './output.js';
import { allocate, isTuple, partOf, type Value } from './value.js';

/** A name or a pattern, and what it is given. */
export type Binding = [name: BindingName, value: Expr];

function elementAt(pattern: ArrayBindingPattern, position: number): BindingName | undefined {
  const element = pattern.elements[position];
  return element && ts.isBindingElement(element) ? element.name : undefined;
}

/** Allocates the tuples in `value` that `pattern` does not take apart. */
export function expose(out: Output, pattern: BindingName | undefined, value: Value): Value {
  if (!isTuple(value) || !pattern) return value;
  if (!ts.isArrayBindingPattern(pattern)) return allocate(out, value);
  return value.map((part, position) => expose(out, elementAt(pattern, position), part));
}

/** Matches the parts of a tuple with those of a pattern. `value` has been through `expose`. */
export function bindingsOf(name: BindingName, value: Value): Binding[] {
  if (!isTuple(value)) return [[name, value]];
  const pattern = name as ArrayBindingPattern;
  return pattern.elements.flatMap((_, position) => {
    const element = elementAt(pattern, position);
    return element ? bindingsOf(element, partOf(value, position)) : [];
  });
}

/** The variables that `name` declares, by their names. */
export function variablesIn(name: BindingName, keyword: Keyword): Map<string, Variable> {
  return new Map(
    boundNames(name).map(({ text }) => [text, fixedVariable(text, keyword !== 'const')]),
  );
}

/** Declares the variables of a plain pattern, and adds them to `variables`. */
export function declare(
  out: Output,
  keyword: Keyword,
  [name, value]: Binding,
  variables: Map<string, Variable>,
): void {
  const own = variablesIn(name, keyword);
  const list = [...own.values()];
  for (const [text, variable] of own) variables.set(text, variable);
  if (ts.isIdentifier(name) && keyword !== 'var') out.declare(list[0], value);
  else {
    const leaf = out.code.leaf(name, own);
    out.emit({
      kind: 'declare',
      target: { kind: 'pattern', keyword, leaf, variables: list },
      value,
    });
  }
}
