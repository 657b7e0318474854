import { expect, test } from 'vitest';
import * as marked from '../support/marked.js';
import type { Files, Project } from '../support/project.js';
import * as s from '../support/sample.js';

export interface Bundler {
  /** The name of its configuration file in docs/setup.md. */
  config: string;
  command: [string, ...string[]];
  /** How it shows line 5, column 10 of probe.ts. Some count columns from 0. */
  position: RegExp;
}

/** What must hold in every bundler. */
export function bundlerSuite(home: Project, { config, command, position }: Bundler): void {
  const create = (options: object | undefined, files: Files = {}): Project => {
    const call = `rangefuse(${options ? JSON.stringify(options) : ''})`;
    const text = s.documented(config).replace('rangefuse()', call);
    return home.create(s.sample({ [config]: text, ...files }));
  };

  test('the documented set-up fuses, and maps an error back to its callback', async () => {
    const project = create(undefined);
    await project.succeed(...command);
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test('takes options, and files as people save them', async () => {
    const project = create(s.OPTIONS, s.asSaved());
    await project.succeed(...command);
    expect(await s.outcome(project)).toEqual(s.FUSED_WITH_OPTIONS);
  });

  test('takes only what a barrel really passes on, however `modules` spells it', async () => {
    const project = create(
      { modules: ['./utils.js'] },
      {
        'src/utils.ts': `export * from '@rangefuse/runtime';
          export const count = () => () => 'own';`,
        'src/deep/probe.ts': s.probe('../utils.js'),
        'node_modules/paths/package.json': '{ "type": "module", "main": "index.js" }',
        'node_modules/paths/index.d.ts': 'export const path: string;',
        'node_modules/paths/utils.js': `export const map = (list, fn) => list.map(fn);
          export const join = (list) => list.join('/');`,
        'node_modules/paths/index.js': `import { join, map } from './utils.js';
          export const path = join(map(['A', 'B'], (part) => part.toLowerCase()));`,
        'src/main.ts': `import { path } from 'paths';
          import { fused } from './deep/probe.js';
          import { count, map, pipe } from './utils.js';
          declare const console: { log(text: string): void };
          console.log(JSON.stringify([fused(), path, pipe([1], map((n) => n), count())]));`,
      },
    );
    await project.succeed(...command);
    expect(await s.outcome(project)).toEqual([true, 'a/b', 'own']);
  });

  test('puts a helper in the bundle once, however many files call it', async () => {
    const chain = (name) => `import { map, pipe, sum } from '@rangefuse/runtime';
      export const ${name} = (xs: Iterable<number>) => pipe(xs, map((x) => x * 2), sum());`;
    const project = create(undefined, {
      'src/a.ts': chain('a'),
      'src/deep/b.ts': chain('b'),
      'src/main.ts': `import { a } from './a.js';
        import { b } from './deep/b.js';
        declare const console: { log(text: string): void };
        console.log(JSON.stringify([a([1]), b(new Set([2]))]));`,
    });
    await project.succeed(...command);
    expect(await s.outcome(project)).toEqual([2, 4]);
    const bundle = project.read('dist/main.js');
    expect(bundle.match(/each term must be a number/g)).toHaveLength(1);
    expect(bundle).not.toContain('each key');
  });

  test('inlines a marked step, and maps it to its own file or else to the chain', async () => {
    const project = create({ strict: true }, marked.MARKED);
    await project.succeed(...command);
    const { definition, site } = marked.PLACES;
    const place = /^(vite|roll)/.test(config) ? site : definition;
    expect(await s.outcome(project)).toEqual({ ...marked.BEFORE, place });
  });

  test('fails under strict, at the chain', async () => {
    const project = create({ strict: true }, { 'src/probe.ts': s.UNFUSABLE });
    const { status, output } = await project.run(...command);
    expect(output).toContain(s.NOT_FUSED);
    expect(output).toMatch(position);
    expect(status).toBe(1);
  });

  test('warns of a fault in the transformer, and succeeds', async () => {
    const project = s.withFault(create(undefined));
    const { status, output } = await project.run(...command);
    expect(output).toContain('the transformer failed on it (planted)');
    expect(output).toMatch(/report\.ts\W+9:(9|10)/);
    expect(status).toBe(0);
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test('names an unknown option', async () => {
    const { status, output } = await create({ strcit: true }).run(...command);
    expect(output).toContain('rangefuse: unknown option "strcit"');
    expect(status).not.toBe(0);
  });
}
