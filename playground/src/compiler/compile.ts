// `fuse()` is a thin layer over this function, and leaves out each chain's extent and advice.
import { transformText } from '../../../packages/transformer/dist/esm/hosts/text/transform.js';
import { Excerpt } from './excerpt.js';
import { importProblem } from './imports.js';
import { minifiedBytes, toJavaScript } from './javascript.js';
import type { Compiled, CompileRequest } from './messages.js';
import { nameProblem } from './names.js';
import { FILE_NAME, parse } from './syntax.js';
import { tracesOf } from './traces.js';

export async function compile({ source, optimize, runtimeUrl }: CompileRequest): Promise<Compiled> {
  const unfused = toJavaScript(source, runtimeUrl);
  if (unfused.syntaxError) return { problem: unfused.syntaxError };
  // The transformer would take a wrong name for a custom step, and give advice that misleads.
  const before = parse(source);
  const problem = importProblem(before) ?? nameProblem(before);
  if (problem) return { problem };

  const {
    code,
    map,
    chains: reports,
    syntaxError,
  } = transformText(source, FILE_NAME, { optimize });
  if (syntaxError) return { problem: { from: 0, to: 0, message: syntaxError.message } };
  const chains = reports.map(({ start, end, line, status, reason, advice }) => {
    return { from: start, to: end, line, status, reason, advice };
  });

  const fusionMap = map().toString();
  const fused = toJavaScript(code, runtimeUrl);
  const after = parse(code);
  const loop = new Excerpt(before, after, chains);
  const all = await minifiedBytes(loop.text);
  const helpers = await minifiedBytes(loop.helpers);
  return {
    output: {
      loop: loop.text,
      helpersFrom: loop.text.length - loop.helpers.length,
      chains,
      traces: tracesOf(before, after, fusionMap, chains, loop),
      bytes: all ? { all, helpers: helpers ?? 0 } : undefined,
      programs: {
        fused: { code: fused.code, maps: [fused.map, fusionMap] },
        unfused: { code: unfused.code, maps: [unfused.map] },
      },
    },
  };
}
