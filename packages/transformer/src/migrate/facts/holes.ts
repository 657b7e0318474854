// Types do not show holes, so this looks for the code that makes them.
import ts from '../../hosts/shared/own-compiler.cjs';
import { calleesOf } from './callees.js';
import { type Context, isAssignment, lastName, returnsOf, unwrap } from './context.js';

/** The methods whose result has the holes of their receiver. */
const KEEPS_HOLES = /^Array\.(map|slice|concat|sort|reverse|fill)$/;

/** Whether `use` is the array of `delete xs[i]`, `xs[i] = x` or `xs.length = n`. */
function makesHoles(use: ts.Node): boolean {
  const access = use.parent;
  const change = access.parent;
  const isSet = isAssignment(change) && change.left === access;
  if (ts.isElementAccessExpression(access) && access.expression === use) {
    return isSet || ts.isDeleteExpression(change);
  }
  const isLength = ts.isPropertyAccessExpression(access) && access.name.text === 'length';
  return isLength && isSet && change.right.getText() !== '0';
}

/** The value that `use` is given there, if it is being declared or assigned. */
function valueGiven(use: ts.Node): ts.Expression | undefined {
  const { parent } = use;
  if (isAssignment(parent) && parent.left === use) return parent.right;
  return ts.hasOnlyExpressionInitializer(parent) && parent.name === use
    ? parent.initializer
    : undefined;
}

class HoleSearch {
  private readonly seen = new Set<ts.Node | ts.Symbol>();

  constructor(private readonly context: Context) {}

  /** An array of arrays counts if an inner one does, since `flat` would read it. */
  in(expression: ts.Expression): boolean {
    const node = unwrap(expression);
    if (this.seen.has(node)) return false;
    this.seen.add(node);
    if (ts.isOmittedExpression(node)) return true;
    if (ts.isArrayLiteralExpression(node)) return node.elements.some((each) => this.in(each));
    if (ts.isConditionalExpression(node)) return this.in(node.whenTrue) || this.in(node.whenFalse);
    if (ts.isBinaryExpression(node)) return this.in(node.left) || this.in(node.right);
    if (ts.isAwaitExpression(node)) return this.in(node.expression);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.inCall(node);
    return this.inVariable(lastName(node));
  }

  inResultOf(callee: ts.Expression): boolean {
    return calleesOf(this.context, callee).some(
      (each) => each.kind === 'source' && returnsOf(each.node).some((result) => this.in(result)),
    );
  }

  private inCall(call: ts.CallExpression | ts.NewExpression): boolean {
    const { expression: callee } = call;
    const args: readonly ts.Expression[] = call.arguments ?? [];
    const name = this.context.standardName(callee) ?? '';
    if (name === 'Array') return args.length === 1;
    if (!KEEPS_HOLES.test(name) || !ts.isPropertyAccessExpression(callee)) {
      return this.inResultOf(callee);
    }
    if (name === 'Array.fill' && args.length === 1) return false;
    if (name === 'Array.map' && args.some((fn) => this.inResultOf(fn))) return true;
    return [callee.expression, ...args].some((each) => this.in(each));
  }

  private inVariable(name: ts.Node): boolean {
    const { context } = this;
    const symbol = ts.isMemberName(name) ? context.symbolOf(name) : undefined;
    if (!symbol || this.seen.has(symbol)) return false;
    this.seen.add(symbol);
    const declared = symbol.valueDeclaration;
    const names = new Set([name.getText(), symbol.name]);
    return [...names]
      .flatMap((text) => context.occurrences(text))
      .some((each) => {
        const { parent } = each;
        const use = ts.isPropertyAccessExpression(parent) && parent.name === each ? parent : each;
        const value = valueGiven(use);
        if (!value && !makesHoles(use)) return false;
        if (!declared || context.symbolOf(each)?.valueDeclaration !== declared) return false;
        return !value || this.in(value);
      });
  }
}

export function mayHaveHoles(context: Context, array: ts.Expression): boolean {
  return new HoleSearch(context).in(array);
}

export function mayReturnHoles(context: Context, callback: ts.Expression): boolean {
  return new HoleSearch(context).inResultOf(callback);
}
