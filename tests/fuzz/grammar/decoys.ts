// A name that is declared twice, and used where the compiler's own lookup and JavaScript's may part:
// in the parameters and the computed name of a function, and around a function in a block.
import type { Context } from './context.js';
import { marked } from './marks.js';

/** In these, `@` uses the name, and `?decoy` declares it again. */
const PLACES = [
  '((given = @) => { ?decoy return given; })();',
  '(function ({ given = @ }) { ?decoy })({});',
  '({ [@]() { ?decoy } });',
  '(class { static [@]() { ?decoy } });',
  '(function () { if (?log > 2) { ?decoy } @; })();',
  '(function () { @; { ?decoy } })();',
  '(function () { { let ?name; { ?decoy } } @; })();',
  '{ ?decoy } @;',
];

/** The body of a function. */
export function decoys(at: Context): string {
  const { choices } = at;
  const mapped = (source: string): string =>
    marked('optional', at.call('map', source, `(x) => ${at.log('x')}`));
  const read = (view: string): string => at.log(marked('optional', at.call('toArray', view)));
  const step = (): string => `function twice(range) { return ${mapped('range')}; }`;
  const [declaration, use] = choices.weigh(
    [2, () => [step(), () => read('twice([1, 2])')]],
    [1, () => [`const twice = ${mapped('[1, 2]')};`, () => read('twice')]],
    [
      1,
      () => [
        `let twice = [1, 2]; const view = ${mapped('twice')};`,
        () => at.log('typeof (twice = [9])'),
      ],
    ],
  );
  const decoy = choices.weigh([3, step], [1, () => 'const twice = 0;']);
  const place = choices
    .pick(PLACES)
    .replace('?name', 'twice')
    .replace('?log', () => at.log())
    .replace('@', use)
    .replace('?decoy', () => decoy);
  return `${declaration}\n${place}\n${declaration.includes('const view') ? read('view') : use()};`;
}
