// Sources whose syntax or type suggests what kind of range they are, truly or not.
import { UNAWAITED } from '../exotic.js';
import { type Context, type Range, SCALAR, tupleOf } from './context.js';
import { arrayLiteral, leaf } from './sources.js';

const TYPES = [
  'number[]',
  'Set<number>',
  'string',
  'Iterable<number>',
  'readonly number[]',
  'Array<number[]>',
  'ReadonlyArray<string>',
  '[number, number]',
  'Map<number, number>',
  'ReadonlySet<number>',
  'Generator<number>',
  'IterableIterator<number>',
  'Float64Array',
  'number[] | Set<number>',
  'number[] | undefined',
  'any',
];

/** An annotation, in a dialect that has them. It has nothing to do with the value. */
export function annotation({ choices, draft }: Context): string {
  return draft.dialect.typed ? `: ${choices.pick(TYPES)}` : '';
}

/** An array, a Set, a string or an iterable, for a declaration at the top of the program. */
function constant(at: Context): string {
  return at.choices.pick([
    '[2, 0, 1, 3]',
    'new Set([2, 0, 1])',
    "'a😀b'",
    'iterable(0, [1, 2, 3])',
    'indexedView(0, [1, 2, 3])',
  ]);
}

function declared(at: Context): Range {
  const name = `held${at.draft.tag()}`;
  const type = annotation(at);
  const declare = (code: string): string => at.shared(name, code);
  const code = at.choices.weigh(
    [4, () => declare(`const ${name}${type} = ${constant(at)}`)],
    [1, () => declare(`let ${name}${type} = ${constant(at)}; ${name} = ${constant(at)}`)],
    [
      1,
      () => {
        const shape = type && `: { items${type} }`;
        return `${declare(`const ${name}${shape} = { items: ${constant(at)} }`)}.items`;
      },
    ],
    [1, () => `${declare(`function ${name}()${type} { return ${constant(at)}; }`)}()`],
  );
  return { code, shape: SCALAR };
}

/** In a dialect that shadows, often gives a global's name to something that makes another kind of range. */
export function disguise(at: Context): void {
  const { shadows, modules } = at.draft.dialect;
  if (!shadows || modules || !at.choices.chance(0.6)) return;
  const [name, declaration] = at.choices.pick([
    ['Set', 'function Set(items) { return items; }'],
    ['Map', 'function Map(items) { return items; }'],
    [
      'Array',
      'const Array = { from: (items) => generator(0, items), of: (...items) => items.values() }',
    ],
    [
      'Object',
      'const Object = { keys: (items) => items.keys(), values: (items) => items.values(), fromEntries: (items) => [...items] }',
    ],
  ]);
  if (!at.draft.declarations.has(name)) at.shared(name, declaration);
}

function suggestive(at: Context): Range {
  const { choices, draft } = at;
  disguise(at);
  const { code: items, shape } = arrayLiteral(at);
  const over = (code: string): Range => ({ code, shape });
  const scalars = (code: string): Range => ({ code, shape: SCALAR });
  const method = choices.pick(['split', 'slice', 'map', 'filter', 'values']);
  const generator = (name: string, rest = ''): Range =>
    over(`${at.shared(name, `function* ${name}(items) { yield* items; }${rest}`)}(${items})`);
  return choices.weigh(
    [3, () => over(`new Set(${items})`)],
    [1, () => ({ code: 'new Map([[1, 2], [0, 3]])', shape: tupleOf(SCALAR, SCALAR) })],
    [2, () => scalars(`Object.${choices.pick(['keys', 'values'])}(${items})`)],
    [1, () => over(choices.pick([`Array.from(${items})`, `Array.of(...${items})`]))],
    [1, () => over(`[...${items}]`)],
    [1, () => over(`${items}.${choices.pick(['slice()', 'values()', 'filter(() => true)'])}`)],
    [1, () => scalars(choices.pick(["'a,b,,c'.split(',')", `\`a\${${at.log()}}\``]))],
    [
      1.5,
      () => over(`({ ${method}: (items) => iterable(${draft.tag()}, items) }).${method}(${items})`),
    ],
    [2, () => generator('yielding')],
    [1, () => generator('replaced', ' replaced = (items) => items')],
  );
}

/** A promise or an async iterable of `items`. Some look like calls that give an array or a generator. */
export function asynchronous(at: Context, items: string): string {
  const { choices, draft } = at;
  const called = (name: string, declaration: string) => (): string =>
    `${at.shared(name, declaration)}(${items})`;
  const code = choices.weigh(
    [4, () => `unawaited(${draft.tag()}, ${items}, '${choices.pick(UNAWAITED)}')`],
    [1, called('loading', `async function loading(items)${annotation(at)} { return items; }`)],
    [1, called('streaming', 'async function* streaming(items) { yield* items; }')],
  );
  return at.having('unawaited', code);
}

export function hinted(at: Context): Range {
  const asserted = (): Range => {
    const { code, shape } = leaf(at);
    const type = at.choices.pick(TYPES);
    return { code: at.choices.pick([`(${code} as ${type})`, `(<${type}>${code})`]), shape };
  };
  return at.choices.weigh(
    [4, () => suggestive(at)],
    [3, () => declared(at)],
    [at.draft.dialect.typed && 5, asserted],
  );
}
