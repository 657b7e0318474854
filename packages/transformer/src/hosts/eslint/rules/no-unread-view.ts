import { RUNTIME_MODULES } from '../../../options.js';
import { reasons } from '../../../reasons.js';
import { defineRule, type LintedFile, type Use } from '../linted-file.js';
import { importAt, referenceOf } from '../references.js';
import { rangeOf, unwrap, variableAt } from '../syntax.js';
import type { Edit, Node, Rule } from '../types.js';

/** The steps whose callback `forEach` would call with the same arguments. */
const LIKE_FOR_EACH = ['tap', 'map', 'transform'];

/** The parts of an expression whose value is lost if that of the whole is. */
function resultsOf(expression: Node): Node[] {
  const node = unwrap(expression);
  switch (node.type) {
    case 'AwaitExpression':
      return resultsOf(node.argument);
    case 'UnaryExpression':
      return node.operator === 'void' ? resultsOf(node.argument) : [];
    case 'LogicalExpression':
      return resultsOf(node.right);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(resultsOf);
    case 'SequenceExpression':
      return node.expressions.flatMap(resultsOf);
    default:
      return [node];
  }
}

/** The ends of the chains that give a view. Parentheses can move a start, but a call ends itself. */
function viewEnds(file: LintedFile): Set<number> {
  const views = file.outcome?.chains.filter(({ reason }) => reason === reasons.escapes.text);
  return new Set(views?.map(({ end }) => end));
}

function lastStepOf(file: LintedFile, chain: Node): Use | undefined {
  const use = file.useOf(chain);
  const last = use?.name === 'pipe' ? use.args?.at(-1) : undefined;
  return last ? file.useOf(last) : use;
}

/** Turns a step into `forEach`, which it imports if need be. A barrel may not have that name. */
function toForEach(file: LintedFile, { callee }: Use): Edit[] | undefined {
  const { code } = file;
  const specifier = referenceOf(code, callee)?.specifier ?? '';
  const isDirect = RUNTIME_MODULES.includes(specifier.replace(/\/async$/, ''));
  if (callee.type === 'MemberExpression') {
    const rename = { range: rangeOf(callee.property), text: 'forEach' };
    return isDirect && !callee.computed ? [rename] : undefined;
  }
  if (callee.type !== 'Identifier') return undefined;

  const rename = { range: rangeOf(callee), text: 'forEach' };
  if (variableAt(code, callee, 'forEach')) {
    const held = importAt(code, callee, 'forEach');
    const isOurs = held?.specifier === specifier && file.operatorOf(held)?.name === 'forEach';
    return isOurs ? [rename] : undefined;
  }
  const declaration = variableAt(code, callee, callee.name)?.defs[0].node;
  if (!isDirect || declaration?.type !== 'ImportSpecifier') return undefined;
  const [start] = rangeOf(declaration);
  return [{ range: [start, start], text: 'forEach, ' }, rename];
}

export const noUnreadView: Rule = defineRule(
  {
    type: 'problem',
    docs: { description: 'Disallow a statement that builds a view and never reads it' },
    messages: {
      unread:
        'This view is never read, so its steps do not run. End the chain in a terminal such as forEach, or use its result.',
      forEach: 'Replace {{step}} with forEach.',
    },
    hasSuggestions: true,
  },
  (file, context) => {
    let ends: Set<number> | undefined;
    return {
      ExpressionStatement({ expression }) {
        for (const node of resultsOf(expression)) {
          if (node.type !== 'CallExpression') continue;
          ends ??= viewEnds(file);
          // A call with a view as its last argument ends later than that view.
          if (!ends.has(rangeOf(node)[1])) continue;
          const step = lastStepOf(file, node);
          const edits = step && LIKE_FOR_EACH.includes(step.name) && toForEach(file, step);
          const suggest = edits
            ? [{ messageId: 'forEach', data: { step: step.name }, fix: () => edits }]
            : [];
          context.report({ node, messageId: 'unread', suggest });
        }
      },
    };
  },
);
