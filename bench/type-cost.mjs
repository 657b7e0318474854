// Counts the type instantiations that the compiler makes for the same 400 five-step chains, written
// with rangefuse and with remeda. Run `npm run -s setup`, then `node bench/type-cost.mjs`.
import { join } from 'node:path';
import ts from 'typescript';

const CHAINS = 400;

/** The steps of each shape of chain: for rangefuse, and where they differ for remeda. */
const SHAPES = [
  {
    steps: [
      'L.filter((row) => row.paid)',
      'L.map((row) => ({ id: row.id, own: row.OWN }))',
      'L.drop(1)',
      'L.take(10)',
    ],
    last: ['L.toArray()', 'L.reverse()'],
  },
  {
    steps: [
      'L.map((row) => ({ row, total: row.cents * 2 }))',
      'L.filter((item) => item.total > 10)',
      'L.take(100)',
      'L.map((item) => item.row.OWN)',
    ],
    last: ['L.sum()', 'L.sum()'],
  },
  {
    steps: [
      'L.flatMap((row) => row.lines)',
      'L.filter((line) => line.OWN > 0)',
      'L.map((line) => ({ line, name: line.sku.trim() }))',
      'L.takeWhile((item) => item.name.length > 0)',
    ],
    last: ['L.groupBy((item) => item.name)', 'L.groupBy((item) => item.name)'],
  },
  {
    steps: [
      'L.dropWhile((row) => row.cents < 0)',
      'L.filter((row) => row.OWN > 1)',
      'L.map((row) => ({ id: row.id, size: row.lines.length }))',
      'L.filter((item) => item.size > 0)',
    ],
    last: ['L.find((item) => item.id > 7)', 'L.find((item) => item.id > 7)'],
  },
];

/** Each chain has an element type of its own, so that the compiler's caches do not answer for it. */
function chain(number, column) {
  const { steps, last } = SHAPES[number % SHAPES.length];
  const text = `
    interface Row${number} {
      id: number; paid: boolean; cents: number; OWN: number; lines: { sku: string; OWN: number }[];
    }
    declare const rows${number}: Row${number}[];
    export const result${number} = L.pipe(rows${number}, ${[...steps, last[column]].join(', ')});`;
  return text.replaceAll('OWN', `field${number}`);
}

function instantiations(library, column) {
  const chains = Array.from({ length: CHAINS }, (_, number) => chain(number, column));
  const text = `import * as L from '${library}';${chains.join('')}`;
  const file = join(import.meta.dirname, 'chains.ts').replaceAll('\\', '/');
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
  return program.getInstantiationCount();
}

const ours = instantiations('@rangefuse/runtime', 0);
const theirs = instantiations('remeda', 1);
console.log(`TypeScript ${ts.version}, instantiations for ${CHAINS} chains of five steps`);
console.log(`rangefuse ${ours}, remeda ${theirs}, ratio ${(ours / theirs).toFixed(2)}`);
