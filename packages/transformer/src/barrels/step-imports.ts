// Finds the imports that stand where a step, or a function that returns a chain, would. Only their
// modules are read.

import type { Expression, Node, SourceFile } from 'typescript';
import { RUNTIME_MODULES } from '../options.js';
import { isFunction, soleResultOf } from '../recognise/definitions.js';
import {
  accessOf,
  type Import,
  importsIn,
  keyOf,
  type Meanings,
  memberOf,
  type Reference,
} from '../recognise/imports.js';
import { ts } from '../syntax/compiler.js';
import { branchesOf, unwrap, walk } from '../syntax/nodes.js';

/** What a place takes. A bare name that stands for a range is data, and no definition. */
type Role = 'step' | 'range';

/** It goes by names alone, since a wrong guess only costs the reading of a module. */
class Search {
  readonly found = new Map<string, Reference>();
  private readonly values = new Map<string, Node[]>();
  private readonly pending: [Node, Role][] = [];
  private readonly followed = new Set<string>();

  constructor(
    private readonly imports: ReadonlyMap<string, Import>,
    private readonly meanings: Meanings,
  ) {}

  run(file: SourceFile): void {
    walk(file, (node) => this.note(node));
    for (const [node, role] of this.pending) this.visit(node, role);
  }

  private referenceOf(node: Expression): Reference | undefined {
    const { root, members } = accessOf(node);
    const found = ts.isIdentifier(root) ? this.imports.get(root.text) : undefined;
    return found && memberOf(found, ...members);
  }

  private operatorOf(callee: Expression): string | undefined {
    const reference = this.referenceOf(callee);
    if (!reference || RUNTIME_MODULES.includes(reference.specifier)) return reference?.path[0];
    const meaning = this.meanings[keyOf(reference)];
    return typeof meaning === 'string' ? meaning : undefined;
  }

  private note(node: Node): void {
    const isNamed = ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
    if (isNamed && node.name && ts.isIdentifier(node.name)) {
      const value = ts.isVariableDeclaration(node) ? node.initializer : node;
      const others = this.values.get(node.name.text) ?? [];
      if (value) this.values.set(node.name.text, others.concat(value));
    } else if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) this.addCall(node.expression);
    else if (ts.isYieldExpression(node) && node.asteriskToken) this.addCall(node.expression);
    else if (ts.isCallExpression(node)) {
      const operator = this.operatorOf(node.expression);
      if (!operator) return;
      for (const [position, argument] of node.arguments.entries()) {
        const isStep = operator === 'compose' || (operator === 'pipe' && position > 0);
        const isCallback = isFunction(unwrap(argument)) && !/flatMap|adaptor/.test(operator);
        if (isStep || !isCallback) this.pending.push([argument, isStep ? 'step' : 'range']);
      }
    }
  }

  private addCall(node: Expression | undefined): void {
    if (node && ts.isCallExpression(unwrap(node))) this.pending.push([node, 'range']);
  }

  private visit(node: Node, role: Role): void {
    const value = ts.isExpression(node) ? unwrap(node) : node;
    if (isFunction(value)) {
      const result = soleResultOf(value);
      for (const branch of result ? branchesOf(result) : []) this.pending.push([branch, role]);
      return;
    }
    const call = ts.isCallExpression(value) ? value : undefined;
    const name = unwrap(call?.expression ?? (value as Expression));
    if (this.operatorOf(name)) return;
    const reference = this.referenceOf(name);
    const [input] = call?.arguments ?? [];
    if (reference) {
      const isCandidate = reference.path.length > 0 && (call !== undefined || role === 'step');
      if (isCandidate) this.found.set(keyOf(reference), reference);
    } else if (ts.isIdentifier(name) && !this.followed.has(`${role} ${name.text}`)) {
      this.followed.add(`${role} ${name.text}`);
      for (const defined of this.values.get(name.text) ?? []) this.pending.push([defined, role]);
    }
    if (input && role === 'range') this.addCall(input);
  }
}

/** `meanings` says which imports are operators of the runtime. */
export function stepImportsOf(file: SourceFile, meanings: Meanings): Reference[] {
  const all = file.statements.flatMap(importsIn);
  const isRuntime = ({ specifier }: Reference): boolean => RUNTIME_MODULES.includes(specifier);
  const usesRuntime = all.some(isRuntime) || Object.keys(meanings).length > 0;
  const usable = all.filter((it) => isRuntime(it) || ts.isImportDeclaration(it.statement));
  if (!usesRuntime || usable.every(isRuntime)) return [];
  const search = new Search(new Map(usable.map((it) => [it.name, it])), meanings);
  search.run(file);
  return [...search.found.values()];
}
