// Fuses the text of a file, and gives Babel the tree of the result. That happens in `pre`, ahead of
// every visitor, so the order of plugins does not matter. `parserOverride` would not do: Babel
// allows only one, React Native's preset has it, and tools that only parse would get loops too.
import { resolve } from 'node:path';
import { raiseProblems } from '../bundler/diagnostics.js';
import type { Fused } from '../bundler/fuser.js';
import { loadEngine } from '../bundler/load-engine.js';
import type { BabelPlugin } from '../bundler/types.js';
import { StandaloneFuser } from '../node/standalone-fuser.js';
import type { Source } from '../text/barrels.js';
import type { Babel, File } from './types.js';

/** The syntax is the one that Babel was told to read, whatever the file is called. */
function sourceOf({ code, opts }: File): Source {
  const path = resolve(opts.filename ?? 'unknown');
  const syntax = opts.parserOpts.plugins.flat();
  const typeScript = syntax.includes('jsx') ? 'tsx' : 'ts';
  const extension = syntax.includes('typescript') ? typeScript : 'js';
  return { text: code, path, parseAs: `${path}.${extension}` };
}

/** A loop has branches that the chain has not, and they would count as code without tests. */
function isMeasured({ opts }: File): boolean {
  if (process.env.NODE_V8_COVERAGE) return true;
  return opts.plugins.some(({ key }) => key?.includes('babel-plugin-istanbul'));
}

export function babelPlugin(babel: Babel, options: unknown): BabelPlugin {
  babel.assertVersion('^7.0.0 || ^8.0.0');
  // The caches of Metro, babel-jest and babel-loader go by the text of one file.
  const fuser = new StandaloneFuser(options, false);

  function apply(file: File, fused: Fused): Fused {
    if (!fused.output || isMeasured(file)) return fused;
    const obstacle = loadEngine().replaceTree(babel, file, fused.output);
    return obstacle ? fuser.refuse(fused, obstacle) : fused;
  }

  const plugin = {
    name: 'rangefuse',
    visitor: {},
    pre(file: File): void {
      if (!fuser.concerns(file.code)) return;
      const source = sourceOf(file);
      const { problems } = apply(file, fuser.unlessRunes(fuser.fuseFile(source)));
      raiseProblems(source.path, problems);
    },
  };
  return plugin;
}
