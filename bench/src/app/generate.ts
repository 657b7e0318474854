// Writes out the application whose bundle is measured. It is JavaScript, and every source is a
// parameter, so nothing tells the transformer what kind of range a chain reads.
import { randomLcg } from 'd3-random';
import { chunk, uniq } from 'es-toolkit';
import { type Chain, choose, drawChains, type Random, type Step } from './chains.js';
import { type Callback, isConsumed, type Shape } from './steps.js';

const chainCount = 150;
const chainsPerFile = 2;

/** The variables of a chain's function that its callbacks may read. */
const variables = ['limit', 'query', 'log'] as const;

export type Variable = (typeof variables)[number];

export interface App {
  /** The text of each file, by its name. `main.js` exports an array of a function for each chain. */
  files: Map<string, string>;
  chains: Chain[];
}

/** The places where a chain stands. */
const uses: ((chain: string) => string)[] = [
  (chain) => `return ${chain};`,
  (chain) => `return ${chain};`,
  (chain) => `const result = ${chain};\n  return { result };`,
  (chain) => `return source ? ${chain} : undefined;`,
];

function variablesOf(callback?: Callback): Variable[] {
  const words = callback?.body.split(/\W+/) ?? [];
  return variables.filter((variable) => words.includes(variable));
}

/** What a chain's function takes, in order: its ranges, and then the variables that it reads. */
export function parametersOf({ source, steps }: Chain): { ranges: Shape[]; reads: Variable[] } {
  return {
    ranges: [source, ...steps.flatMap(({ other }) => other ?? [])],
    reads: uniq(steps.flatMap(({ callback }) => variablesOf(callback))),
  };
}

/** The named callbacks that one chain uses, by where they are declared. */
interface Declarations {
  inFunction: string[];
  inFile: string[];
  imported: string[];
}

class Writer {
  /** The declarations of the callbacks that the files import. */
  readonly shared: string[] = [];
  private callbacks = 0;

  constructor(private readonly random: Random) {}

  file(chains: Chain[]): string {
    const inFile: string[] = [];
    const imported: string[] = [];
    const functions = chains.map((chain, index) =>
      this.chainFunction(`run${index}`, chain, { inFunction: [], inFile, imported }),
    );
    const operators = uniq(['pipe', ...chains.flatMap(operatorsOf)]).sort();
    const imports = [`import { ${operators.join(', ')} } from '@rangefuse/runtime';`];
    if (imported.length > 0) imports.push(`import { ${imported.join(', ')} } from './shared.js';`);
    return `${[imports.join('\n'), ...inFile, ...functions].join('\n\n')}\n`;
  }

  private chainFunction(name: string, chain: Chain, declarations: Declarations): string {
    const ranges = ['source'];
    const calls = chain.steps.map(({ operator, callback, literal = '', other }) => {
      if (callback) return `${operator}(${this.callback(callback, declarations)})`;
      if (other) ranges.push(`other${ranges.length}`);
      return `${operator}(${other ? ranges.at(-1) : literal})`;
    });
    if (endsAsView(chain.steps)) calls.push('toArray()');
    const use = choose(uses, this.random)(`pipe(\n    source,\n    ${calls.join(',\n    ')},\n  )`);
    const parameters = [...ranges, ...parametersOf(chain).reads].join(', ');
    const body = [...declarations.inFunction, use].join('\n  ');
    return `export function ${name}(${parameters}) {\n  ${body}\n}`;
  }

  /** Every third callback is a named function. */
  private callback(callback: Callback, { inFunction, inFile, imported }: Declarations): string {
    const { parameters, body } = callback;
    if (++this.callbacks % 3 !== 0) return `(${parameters}) => ${body}`;
    const name = `callback${this.callbacks / 3}`;
    const declaration = `function ${name}(${parameters}) { return ${body}; }`;
    if (variablesOf(callback).length > 0) {
      inFunction.push(declaration);
    } else if (this.random() < 0.5) {
      inFile.push(declaration);
    } else {
      this.shared.push(`export ${declaration}\n`);
      imported.push(name);
    }
    return name;
  }
}

function endsAsView(steps: Step[]): boolean {
  const last = steps[steps.length - 1];
  return !isConsumed(last.operator, last);
}

function operatorsOf({ steps }: Chain): string[] {
  return [...steps.map(({ operator }) => operator), ...(endsAsView(steps) ? ['toArray'] : [])];
}

/** An array keeps every function alive, and adds no exported names to dilute a ratio of sizes. */
function mainFile(groups: Chain[][]): string {
  const imports = groups.map((_, file) => `import * as module${file} from './module${file}.js';`);
  const members = groups.flatMap((chains, file) =>
    chains.map((_, index) => `  module${file}.run${index},`),
  );
  return [...imports, '', 'export default [', ...members, '];', ''].join('\n');
}

/** The same seed, which lies in [0, 1), gives the same application. */
export function generateApp(seed = 0.5): App {
  const random = randomLcg(seed);
  const chains = drawChains(chainCount, random);
  const groups = chunk(chains, chainsPerFile);
  const writer = new Writer(random);
  const files = new Map(groups.map((group, index) => [`module${index}.js`, writer.file(group)]));
  files.set('shared.js', writer.shared.join(''));
  files.set('main.js', mainFile(groups));
  return { files, chains };
}
