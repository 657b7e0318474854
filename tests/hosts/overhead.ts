// Measures what the plugin adds to builds in which no file imports rangefuse.
// `npm run overhead -- [--runs 11] [host…]`
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BUILDS, BYSTANDERS, configsOf, PACKAGES } from './support/bystanders.js';
import { npmInstall, Project, pack } from './support/project.js';

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

async function time(project: Project, host: string, config: string): Promise<number> {
  const start = performance.now();
  await project.succeed(...BUILDS[host].command, config);
  return performance.now() - start;
}

/** The builds take turns, so that a change in the machine's load meets all of them. */
async function compare(project: Project, host: string, runs: number): Promise<string> {
  await time(project, host, 'with.mjs');
  const rounds: Record<'plain' | 'ours' | 'idle', number>[] = [];
  for (let run = 0; run < runs; run++) {
    const ours = await time(project, host, 'with.mjs');
    const plain = await time(project, host, 'without.mjs');
    rounds.push({ ours, plain, idle: await time(project, host, 'idle.mjs') });
  }
  return [
    `${median(rounds.map(({ plain }) => plain)).toFixed(0)} ms`,
    `${median(rounds.map(({ ours, plain }) => ours - plain)).toFixed(0)} ms`,
    median(rounds.map(({ ours, plain }) => ours / plain)).toFixed(2),
    median(rounds.map(({ idle, plain }) => idle / plain)).toFixed(2),
  ].join(' | ');
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '11' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
const hosts = positionals.length > 0 ? positionals : Object.keys(BUILDS);
if (!(runs >= 1) || !hosts.every((host) => Object.hasOwn(BUILDS, host))) {
  console.error(`Usage: npm run overhead -- [--runs 11] [${Object.keys(BUILDS).join('] [')}]`);
  process.exit(2);
}

const home = new Project(mkdtempSync(join(realpathSync(tmpdir()), 'rangefuse-')));
try {
  await npmInstall(home, ...(await pack(home)), ...PACKAGES);
  console.log(
    '| Host | Project | Without | Added | Ratio | An idle plugin |\n|---|---|---|---|---|---|',
  );
  for (const host of hosts) {
    for (const [name, files] of Object.entries(BYSTANDERS)) {
      const project = home.create({ ...files, ...configsOf(host) });
      console.log(`| ${host} | ${name} | ${await compare(project, host, runs)} |`);
    }
  }
} finally {
  rmSync(home.path, { recursive: true, force: true });
}
