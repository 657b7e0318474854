// The places in which a chain can stand.

import { binding } from './callbacks.js';
import { consumed, lengthAt, range } from './chains.js';
import { type Context, SCALAR } from './context.js';
import { annotation } from './hints.js';
import { later } from './lowered.js';
import { markedIf, released } from './marks.js';
import { namedViews, unpacked } from './named-views.js';
import { wordsOf } from './names.js';
import { hiding } from './own-steps.js';
import { leaf } from './sources.js';
import { statement, statements } from './statements.js';
import { counter } from './values.js';

/** In these, `@` is the chain, `?log` is a call of `log`, and `n` is a shared counter. */
const EXPRESSIONS = [
  '?log > 2 && @',
  '?log > 2 || @',
  '(?log > 2 ? null : 1) ?? @',
  '?log > 2 ? @ : 0',
  '@ ? ?log : ?log',
  '(?log > 2 ? null : note)?.(@)',
  '(?log > 2 ? null : [])?.[typeof @]',
  'note(n, @)',
  'note(1, @, ?log)',
  '({ note }).note(@)',
  '[n, @, n]',
  '[n++, @]',
  '({ n, chain: @ })',
  '({ [?log]: @ })',
  'n + typeof @',
  '(n += typeof @ === "number")',
  '(n ||= void @)',
  '(n = +!@)',
  '(?log, @)',
  `\`\${n}\${typeof @}\``,
  `note\`\${@}\``,
  '@?.length',
  'new note(@)',
  '@?.[0]?.length',
  '(@?.none)?.length',
  'delete @?.none',
  '-@',
  '2 * @',
  '@ - 1',
  '@ instanceof note',
  'typeof @ in { number: 1 }',
  '@ ?? ?log',
  '[...[@]]',
  '({ [typeof @]: 1 })',
];

/** tsc lowers these to `Math.pow`, without looking whether `Math` is shadowed. */
const POWERS = ['@ ** 2', '2 ** @', '(-@) ** 2'];

/** In these, `@` is a chain that gives the function `made`. */
const CALLEES = [
  '@(1)',
  '(@)(1)',
  '@?.(1)',
  '@`tagged`',
  'new (@)(1)',
  'new (class extends @ { })(1)',
];

/** These put the chain in another function. */
const FUNCTIONS = [
  '(() => @)()',
  '(() => [?log, @])()',
  '(() => @?.length)()',
  '(() => ({ chain: @ }).chain)()',
  '((given = @) => given)()',
  '(({ given = @ }) => given)({})',
  'new (class { field = @; })().field',
  '(class { static toString() { return "class"; } static field = @; }).field',
  '({ get field() { return @; } }).field',
];

/** Methods and async functions, each with what its chain may use. */
const METHODS = [
  ['new (class { #own = 3; read() { return @; } })().read(4)', 'this.#own', 'this.#own++'],
  ['({ __proto__: { field: 3 }, read() { return @; } }).read(4)', 'super.field'],
  ['new (function () { this.field = @; })(4).field', 'typeof new.target'],
  ['(async function () { return @; })(4)', 'arguments[0]'],
  ['({ __proto__: { field: 3 }, async read() { return @; } }).read(4)', 'super.field'],
];

/** In these, `;` ends a statement, and `r` is free to declare. */
const STATEMENTS = [
  'if (@) ?log; else ?log;',
  'if (?log > 2) n = +!@; else ?log;',
  'if (?log > 2) ?log; else if (@) ?log;',
  'switch (@) { case 1: ?log; default: ?log; }',
  'switch (?log % 2) { case 0: const r = @; note(r); case 1: ?log; }',
  '{ let r = 0; while (r++ < 2 && note(@)) ?log; }',
  '{ let r = 0; do r += 1 + !@; while (r < 2) }',
  '{ const q = ?log, r = @; note(q, r); }',
  '{ let r; [r = @] = [?log > 2 ? 1 : void 0]; note(r); }',
  '{ let r; [[r = @]] = [[?log > 2 ? 1 : void 0]]; note(r); }',
  '{ const r = {}; r.field = @; note(r); }',
  'for (const r in @) note(r);',
  'switch (1) { case @: ?log; default: ?log; }',
  'try { throw @; } catch (r) { note(r); }',
];

const LOOP_HEADS = [
  'for (let r = @, q = 0; q < 2; q++) keep(() => r);',
  'for (let q = 0; q < 2 && note(@); q++) keep(() => q);',
  'for (let q = 0; q < 2; q++, note(@)) keep(() => q);',
];

function fill(at: Context, template: string, chain: string): string {
  if (/\bn\b/.test(template)) counter(at);
  if (template.includes('note'))
    at.shared('note', "function note(...args) { return log('note', ...args) + 1; }");
  return template.replaceAll('?log', () => at.log()).replace('@', () => chain);
}

/** A chain as what is called, constructed or extended, where few expressions may stand bare. */
function callee(at: Context): string {
  const made = at.shared('made', "function made(...args) { log('made', this, ...args); }");
  const functions = at.call('concat', `[${made}]`, range(at, { tame: true }).code);
  const spread = `[...${functions}][0]`;
  if (at.choices.chance(0.3)) return `new ${spread}(1)`;
  const chain = at.choices.weigh(
    [1, () => spread],
    [1, () => at.call('first', functions)],
    [1, () => `${at.call('toArray', functions)}[0]`],
  );
  return fill(at, at.choices.pick(CALLEES), chain);
}

function inFunction(outer: Context): string {
  const template = outer.choices.pick(FUNCTIONS);
  const at = outer.body({ hasArguments: false, privileges: [], depth: outer.depth });
  at.isInClass ||= template.includes('class');
  return fill(at, template, consumed(at));
}

/** Chains in a function that their callbacks and arguments call again while they are running. */
function inRecursion(outer: Context): string {
  const { choices } = outer;
  const name = `again${outer.draft.tag()}`;
  const again = `(${outer.log('level')}, level > 0 && ${name}(level - 1))`;
  const at = outer.body({ depth: outer.depth, hasArguments: true, privileges: [again] });
  const first = choices.chance(0.4) ? site(at.inner()) : '';
  const result = choices.pick(['@', `[@, ${again}]`]).replace('@', () => consumed(at));
  return `(function ${name}(level) {\n${first}\nreturn ${result}; })(${choices.pick([1, 2])})`;
}

function inMethod(outer: Context): string {
  // What tsc makes of `super` in an async method names `Object`.
  const methods = outer.draft.dialect.shadows ? METHODS.slice(0, -1) : METHODS;
  const [template, ...privileges] = outer.choices.pick(methods);
  const suspend = template.includes('async') ? 'await' : undefined;
  const at = outer.body({ depth: outer.depth, hasArguments: true, privileges, suspend });
  at.isInClass ||= template.includes('class');
  const code = fill(at, template, consumed(at));
  return suspend ? later(at, at.having('async', code)) : code;
}

/** A chain over a parameter, whose annotation may lie. */
function overParameter(outer: Context): string {
  const { code, shape } = leaf(outer);
  const at = outer.body({ depth: outer.depth });
  const name = at.variable({ each: shape });
  at.subject = { code: name, shape };
  const fn = `(${name}${annotation(at)}) => ${consumed(at)}`;
  return `(${at.draft.names.lend(at.declared, fn)})(${code})`;
}

function positioned(at: Context): string {
  const { choices } = at;
  const { shadows, typed, compiler } = at.draft.dialect;
  return choices.weigh(
    [12, () => consumed(at)],
    [5, () => fill(at, choices.pick(EXPRESSIONS), consumed(at))],
    [!shadows && 0.4, () => fill(at, choices.pick(POWERS), consumed(at))],
    [at.roomy && (at.draft.favourites.includes('adaptor') ? 6 : 0.1), () => hiding(at)],
    [1, () => at.having('callees', callee(at))],
    [2, () => inFunction(at)],
    [at.roomy && 1, () => at.having('recursion', inRecursion(at))],
    [compiler ? 2 : 0.5, () => inMethod(at)],
    [typed ? 3 : 0.3, () => at.having('hints', overParameter(at))],
  );
}

function forOf(outer: Context): string {
  const { choices, draft } = outer;
  const at = outer.inner();
  const inHead = outer.inner({ declared: at.declared, depth: outer.depth });
  const { code, shape } = range(inHead, { most: lengthAt(outer) });
  const label = choices.chance(0.3)
    ? `${choices.pick(['outer', '_loop', '_done'])}${draft.tag()}`
    : '';
  const targets = label ? ['', ` ${label}`] : [''];
  at.jumps = [
    ...targets.flatMap((to) => [() => `break${to}`, () => `continue${to}`]),
    ...outer.jumps,
  ];
  const fresh = (declare: (name: string) => string) => (): string => {
    const name = `v${draft.tag()}`;
    at.declared.add(name);
    return declare(name);
  };
  const declared = (name: string): string => at.shared(name, `let ${name} = {}`);
  const head = choices.weigh(
    [8, () => `const ${binding(at, shape, choices.chance(0.03))}`],
    [3, () => `let ${binding(at, shape, true)}`],
    [1, fresh((name) => `var ${name}`)],
    [1, fresh(declared)],
    [0.5, fresh((name) => `${declared(name)}[${at.log()}]`)],
    [shape.each ? 1 : 0.02, fresh((name) => `[, ${declared(name)}]`)],
    [shape.each ? 1 : 0.02, fresh((name) => `var [${name}]`)],
  );
  const isCircular = wordsOf(code).some((word) => at.declared.has(word));
  const chain = markedIf(isCircular, 'loopVariable', isCircular ? released(code) : code);
  const seen = at.log(...at.declared);
  const body = choices.weigh(
    [5, () => `{\n${at.end(seen)}\n${statements(at.inner(), 3)} }`],
    [1, () => at.end(seen)],
    [1, () => `if (${seen} > 3) ${at.end(choices.pick(at.jumps)())}`],
    [1, () => `if (${seen} > 1) { ${statement(at.inner())} }`],
  );
  // When tsc lowers a rest element of the head, it declares the names in the block of the body.
  const apart = head.includes('...') ? `{ ${body} }` : body;
  const loop = `${label && `${label}: `}for (${head} of ${chain}) ${apart}`;
  return /^(const|let) /.test(head) ? draft.names.lend(at.declared, loop) : loop;
}

/** Statements that hold a consumed chain. */
export function site(at: Context): string {
  const { choices } = at;
  const stripped = (template: string): string =>
    at.draft.dialect.semicolons ? template : template.replaceAll(';', '\n');
  return choices.part(
    'site',
    () =>
      at.hot() +
      choices.weigh(
        [2, () => at.end(at.log(positioned(at)))],
        [
          10,
          () => {
            const code = positioned(at);
            const name = at.depth === 0 ? `r${at.draft.tag()}` : at.variable(SCALAR);
            return `${at.end(`const ${name} = ${code}`)} ${at.end(at.log(name))}`;
          },
        ],
        [1.5, () => at.end(positioned(at))],
        [4, () => forOf(at)],
        [at.roomy && 3, () => namedViews(at)],
        [at.suspend === 'yield' ? 4 : 0.6, () => unpacked(at, range(at, { tame: true }).code)],
        [2, () => fill(at, stripped(choices.pick(STATEMENTS)), consumed(at))],
        [0.4, () => fill(at, choices.pick(LOOP_HEADS), consumed(at))],
      ),
  );
}
