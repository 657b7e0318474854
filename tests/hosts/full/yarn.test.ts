import { expect, test } from 'vitest';
import { succeed } from '../support/process.js';
import { npmInstall, pack, temporaryProject } from '../support/project.js';
import * as s from '../support/sample.js';
import { WEBPACK, YARN } from '../support/versions.js';

const tools = temporaryProject();
const project = temporaryProject();

test("webpack fuses under Yarn's Plug'n'Play", async () => {
  await npmInstall(tools, YARN);
  const [runtime, transformer] = await pack(tools);
  project.env.YARN_NPM_REGISTRY_SERVER = (
    await succeed(tools, 'npm', 'config', 'get', 'registry')
  ).trim();
  project.env.YARN_ENABLE_TELEMETRY = '0';
  project.write({
    'package.json': '{}',
    'yarn.lock': '',
    'webpack.config.js': `const rangefuse = require('@rangefuse/transformer/webpack').default;
      module.exports = { mode: 'production', plugins: [rangefuse()] };`,
    'src/index.js': `${s.probe()}console.log(fused());`,
  });
  const yarn = (...args: string[]) =>
    succeed(project, `${tools.path}/node_modules/.bin/yarn`, ...args);
  const ours = [`@rangefuse/runtime@file:${runtime}`, `@rangefuse/transformer@file:${transformer}`];
  await yarn('add', ...ours, ...WEBPACK.filter((spec) => spec.startsWith('webpack')));
  await yarn('webpack');
  expect(await s.outcome(project)).toBe(true);
});
