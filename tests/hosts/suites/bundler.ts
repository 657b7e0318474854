import { expect, test } from 'vitest';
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
