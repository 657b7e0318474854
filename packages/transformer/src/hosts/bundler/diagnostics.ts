// Hands problems to a bundler in the form in which it shows a position.
import { originalPositionFor, type SourceMapInput, TraceMap } from '@jridgewell/trace-mapping';
import type { UnpluginContext, UnpluginContextMeta } from 'unplugin';
import type { Problem } from '../problems.js';

type Framework = UnpluginContextMeta['framework'];

interface RollupContext extends UnpluginContext {
  getCombinedSourcemap(): SourceMapInput;
}

function located({ message, line, column }: Problem, file: string): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** A plugin such as @rollup/plugin-typescript compiles as it loads, before any transform. */
function inOriginal(context: RollupContext, problem: Problem): Problem {
  const map = new TraceMap(context.getCombinedSourcemap());
  const { line, column } = originalPositionFor(map, { ...problem, column: problem.column - 1 });
  return line === null ? problem : { ...problem, line, column: column + 1 };
}

export function reportProblems(
  context: UnpluginContext,
  framework: Framework,
  file: string,
  found: readonly Problem[],
): void {
  if (framework === 'webpack' || framework === 'rspack') {
    for (const problem of found) {
      // They show only the text. A stack would be printed as details.
      const message = { message: located(problem, file), stack: '' };
      context[problem.severity === 'error' ? 'error' : 'warn'](message);
    }
    return;
  }
  const problems = found.map((problem) =>
    framework === 'rollup' ? inOriginal(context as RollupContext, problem) : problem,
  );
  const loc = ({ line, column }: Problem) => ({ file, line, column: column - 1 });
  for (const warning of problems.filter(({ severity }) => severity === 'warning')) {
    // `vite build` prints only the text of a warning.
    const message = framework === 'vite' ? located(warning, file) : warning.message;
    context.warn({ message, loc: loc(warning) });
  }
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (framework === 'esbuild') {
    for (const error of errors) context.error({ message: error.message, loc: loc(error) });
  } else if (errors.length > 0) {
    // Rollup's `error` throws, so the first must carry the rest.
    const [first, ...rest] = errors;
    const message = [first.message, ...rest.map((error) => located(error, file))].join('\n');
    context.error({ message, loc: loc(first) });
  }
}
