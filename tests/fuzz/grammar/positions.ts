// The places in which a chain can stand.
import { binding } from './callbacks.js';
import { consumed, lengthAt, range } from './chains.js';
import { type Context, SCALAR } from './context.js';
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
];

/** These put the chain in another function. */
const FUNCTIONS = [
  '(() => @)()',
  '(() => [?log, @])()',
  '((given = @) => given)()',
  '(({ given = @ }) => given)({})',
  'new (class { field = @; })().field',
  '(class { static toString() { return "class"; } static field = @; }).field',
  '({ get field() { return @; } }).field',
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

function positioned(at: Context): string {
  const { choices } = at;
  return choices.weigh(
    [10, () => consumed(at)],
    [4, () => fill(at, choices.pick(EXPRESSIONS), consumed(at))],
    [
      2,
      () =>
        fill(
          at,
          choices.pick(FUNCTIONS),
          consumed(at.body({ hasArguments: false, depth: at.depth })),
        ),
    ],
  );
}

function forOf(outer: Context): string {
  const { choices, draft } = outer;
  const { code, shape } = range(outer, { most: lengthAt(outer) });
  const at = outer.inner();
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
  if ([...at.declared].some((name) => code.includes(name))) at.excuse('loopVariable');
  const seen = at.log(...at.declared);
  const body = choices.weigh(
    [5, () => `{\n${at.end(seen)}\n${statements(at.inner(), 3)} }`],
    [1, () => at.end(seen)],
    [1, () => `if (${seen} > 3) ${at.end(choices.pick(at.jumps)())}`],
    [1, () => `if (${seen} > 1) { ${statement(at.inner())} }`],
  );
  return `${label && `${label}: `}for (${head} of ${code}) ${body}`;
}

/** Statements that hold a consumed chain. */
export function site(at: Context): string {
  const { choices } = at;
  const stripped = (template: string): string =>
    at.draft.dialect.semicolons ? template : template.replaceAll(';', '\n');
  return choices.part('site', () =>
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
      [1, () => at.end(consumed(at))],
      [4, () => forOf(at)],
      [2, () => fill(at, stripped(choices.pick(STATEMENTS)), consumed(at))],
      [0.4, () => fill(at, choices.pick(LOOP_HEADS), consumed(at))],
    ),
  );
}
