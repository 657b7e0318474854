// Syntax that tsc rewrites after the transformer has run, for an older target or for CommonJS.
import type { Context } from './context.js';
import { variable } from './values.js';

/** In these, `@` is a variable, `?log` is a call of `log`, and `?own` is `arguments` or `this`. */
const EXPRESSIONS = [
  '(@?.[0] ?? ?log)',
  '(({ 0: head, ...rest }) => log(0, head, rest))([@, 1])',
  '({ @ })',
  `((strings) => log(0, strings.raw[0]))\`\\u\${@}\``,
  'new (class { #own = @; field = this.#own; })().field',
  '(class { static toString() { return "class"; } static own = @; static field = this.own; }).field',
];

/** What tsc makes of these names `Object` or `Math`, without looking whether they are shadowed. */
const WITH_GLOBALS = ['({ ...[@], field: ?log })', '(?log ** 2)'];

const PROMISES = [
  '(async () => [@, ?own])()',
  '(async () => log(0, await @, ?own, @))()',
  '(async ({ 0: head, ...rest }) => [head, rest, ?own])([@, 1])',
  '(async () => { for await (const part of [@, ?own]) log(0, part); })()',
  '(async function* () { yield @; })().next()',
];

const IMPORTS = [
  "import('./dynamic.ts')",
  `import(\`./dynamic\${small(@)}.ts\`)`,
  "import(pass(0, './dynamic.mts'))",
];

function fill(at: Context, templates: readonly string[]): string {
  const { code } = variable(at);
  return at.choices
    .pick(templates)
    .replaceAll('?log', () => at.log())
    .replaceAll('?own', at.hasArguments ? 'arguments[0]' : 'this')
    .replaceAll('@', code);
}

/** An expression that has the outcome of `promise` recorded. */
export function later(at: Context, promise: string): string {
  at.draft.waits = true;
  return `later(${promise})`;
}

export function loweredExpression(at: Context): string {
  const { shadows, typed } = at.draft.dialect;
  return at.choices.weigh(
    [3, () => fill(at, EXPRESSIONS)],
    [!shadows && 1, () => fill(at, WITH_GLOBALS)],
    [3, () => later(at, at.having('async', fill(at, PROMISES)))],
    [2, () => later(at, at.having('import', fill(at, IMPORTS)))],
    [typed && 0.7, () => `${at.shared('Fixed', 'const enum Fixed { two = 2 }')}.two`],
  );
}

export function loweredStatement(at: Context): string {
  const { compiler, typed } = at.draft.dialect;
  const disposes = compiler !== undefined && compiler.target !== 'ESNext';
  return at.choices.weigh(
    [6, () => at.end(at.log(loweredExpression(at)))],
    [1, () => fill(at, ['{ const { 0: head, ...rest } = [@, 1]; log(0, head, rest); }'])],
    [1, () => fill(at, ['try { risk(0); } catch { log(0, @); }'])],
    [typed && 0.5, () => fill(at, ['{ enum Local { one = 1, other = small(@) } log(0, Local); }'])],
    [disposes && 0.5, () => `{ using held = disposable(${at.draft.tag()}); ${at.log()}; }`],
  );
}
