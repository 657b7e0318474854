// The exports of a CommonJS module, as people write them and as tsc does.
import type { Expression, SourceFile, Statement } from 'typescript';
import { accessOf, type Reference } from '../recognise/imports.js';
import { ts } from '../syntax/compiler.js';
import { unwrap } from '../syntax/nodes.js';
import { type Exports, wordsOf } from './exports.js';
import { argumentsOfHelper, type Locals } from './locals.js';

const TSC_HELPERS = ['__createBinding', '__exportStar', '__importStar', '__setModuleDefault'];

/** The members after `exports` or `module.exports`. */
function exportedBy(node: Expression | undefined): string[] | undefined {
  if (!node) return undefined;
  const { root, members } = accessOf(node);
  if (!ts.isIdentifier(root)) return undefined;
  if (root.text === 'exports') return members;
  return root.text === 'module' && members[0] === 'exports' ? members.slice(1) : undefined;
}

/** The `a.b` of `{ get: function () { return a.b; } }`. */
function gottenBy(descriptor: Expression): Expression | undefined {
  if (!ts.isObjectLiteralExpression(descriptor)) return undefined;
  const get = descriptor.properties.find(
    ({ name }) => name && ts.isIdentifier(name) && name.text === 'get',
  );
  const getter = get && ts.isPropertyAssignment(get) ? get.initializer : get;
  if (!getter || !ts.isFunctionLike(getter) || !('body' in getter) || !getter.body)
    return undefined;
  if (!ts.isBlock(getter.body)) return getter.body;
  const [first] = getter.body.statements;
  return first && ts.isReturnStatement(first) ? first.expression : undefined;
}

class Reader {
  readonly exports: Exports = { named: new Map(), stars: [], starsMayWin: true };
  /** The code that may export in other ways. */
  readonly rest: Statement[] = [];

  constructor(private readonly locals: Locals) {}

  statement(node: Statement): void {
    if (ts.isVariableStatement(node)) {
      const [{ name }] = node.declarationList.declarations;
      if (ts.isIdentifier(name) && TSC_HELPERS.includes(name.text)) return;
    }
    const understood = ts.isExportAssignment(node)
      ? this.whole(node.expression)
      : ts.isExpressionStatement(node) && this.expression(node.expression);
    if (!understood) this.rest.push(node);
  }

  private expression(node: Expression): boolean {
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      const members = exportedBy(node.left);
      if (!members || members.length > 1) return false;
      const [name] = members;
      if (name === undefined)
        return !ts.isIdentifier(node.left) && this.isFirst() && this.whole(node.right);
      // tsc opens with `exports.a = exports.b = void 0`.
      let value = node.right;
      while (ts.isBinaryExpression(value) && exportedBy(value.left)) value = value.right;
      if (ts.isVoidExpression(value)) return true;
      this.name(name, this.locals.referenceOf(node.right));
      return value === node.right;
    }
    const [passed, target] = argumentsOfHelper(node, '__exportStar') ?? [];
    if (exportedBy(target)?.length === 0) return this.star(passed);
    const [receiver, ...sources] = argumentsOfHelper(node, 'assign') ?? [];
    if (exportedBy(receiver)?.length === 0) return sources.every((source) => this.whole(source));
    const [holder, key, descriptor] = argumentsOfHelper(node, 'defineProperty') ?? [];
    if (exportedBy(holder)?.length !== 0 || !descriptor || !ts.isStringLiteral(key)) return false;
    const value = gottenBy(descriptor);
    if (key.text !== '__esModule') this.name(key.text, value && this.locals.referenceOf(value));
    return true;
  }

  /** A second `module.exports = …` takes back what was exported before. */
  private isFirst(): boolean {
    return this.exports.named.size === 0 && this.exports.stars.length === 0;
  }

  private whole(value: Expression): boolean {
    const node = unwrap(value);
    if (!ts.isObjectLiteralExpression(node)) return this.star(node);
    return node.properties.every((item) => {
      if (ts.isSpreadAssignment(item)) return this.star(item.expression);
      if (!ts.isIdentifier(item.name) && !ts.isStringLiteral(item.name)) return false;
      const held = ts.isPropertyAssignment(item)
        ? item.initializer
        : ts.isShorthandPropertyAssignment(item) && item.name;
      this.name(item.name.text, held ? this.locals.referenceOf(held) : undefined);
      return true;
    });
  }

  private star(node: Expression): boolean {
    const reference = this.locals.referenceOf(node);
    if (reference) this.exports.stars.push(reference);
    return reference !== undefined;
  }

  private name(name: string, reference: Reference | undefined): void {
    const { named } = this.exports;
    named.set(name, named.has(name) ? undefined : reference);
  }
}

export function commonJsExportsOf(file: SourceFile, locals: Locals): Exports {
  const reader = new Reader(locals);
  for (const statement of file.statements) reader.statement(statement);
  const rest = reader.rest.map((node) => file.text.slice(node.getStart(file), node.end)).join('\n');
  const isComplete = !/\bexports\b|\bexport\s*=/.test(rest);
  return isComplete ? reader.exports : { ...reader.exports, unread: wordsOf(rest) };
}
