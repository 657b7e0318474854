// The statements of callbacks and of loop bodies.
import { sharedFunction } from './callbacks.js';
import type { Context } from './context.js';
import { loweredStatement } from './lowered.js';
import { marked } from './marks.js';
import { site } from './positions.js';
import { sharedObject } from './sources.js';
import { counter, sharedArray, value, variable } from './values.js';

function declaration(at: Context): string {
  const { code, shape } = value(at);
  const assignable = at.choices.chance(0.4);
  return `${assignable ? 'let' : 'const'} ${at.variable(shape, assignable)} = ${code}`;
}

export function assignment(at: Context): string {
  const assignable = at.variables.filter((it) => it.assignable);
  const exported = assignable.filter((it) => it.exported);
  const targets = exported.length > 0 && at.choices.chance(0.8) ? exported : assignable;
  const target = targets.length > 0 ? at.choices.pick(targets).code : counter(at);
  const assigned = (): string => (at.choices.chance(0.3) ? value(at).code : at.log(target));
  const code = at.choices.weigh(
    [6, () => `${target} = ${assigned()}`],
    [2, () => `${target} ${at.choices.pick(['+=', '||=', '&&=', '??='])} ${assigned()}`],
    [1, () => at.log(at.choices.pick([`${target}++`, `--${target}`]))],
    [1, () => `[${target}] = [${assigned()}]`],
  );
  return marked('assigns', code);
}

export function mutation(at: Context): string {
  return at.choices.weigh(
    [3, () => `poke(${variable(at).code})`],
    [3, () => `${sharedArray(at)}.pop()`],
    [3, () => `${sharedArray(at)}.length < 9 && xs.push(${at.log()})`],
    [1, () => `${sharedArray(at)}.length = ${at.log()}`],
    [1, () => `${sharedArray(at)}.reverse()`],
    [1, () => `${counter(at)}++`],
    [
      at.draft.used.has('objects') && 8,
      () => `${sharedObject(at)}.${at.choices.pick(['c', 'd'])} = ${at.log()}`,
    ],
    [1, () => `${sharedFunction(at)} = (a) => ${at.log('a')}`],
  );
}

function compound(at: Context): string {
  const { choices } = at;
  const block = (jumps = at.jumps): string => `{ ${statements(at.inner({ jumps }), 2)} }`;
  const tag = at.draft.tag();
  return choices.weigh(
    [3, () => `if (${at.log()} > 2) ${block()} else ${block()}`],
    // The finally block logs first, so that it cannot swallow the end of the fuel.
    [3, () => `try ${block()} finally { ${at.end(at.log())} ${block()} }`],
    [1, () => `try ${block()} catch (error) { ${at.end(at.log('error'))} }`],
    [
      1,
      () => `for (let k = 0; k < 2; k++) ${block([...at.jumps, () => 'break', () => 'continue'])}`,
    ],
    [1, () => `switch (${at.log()} % 2) { case 0: ${block([...at.jumps, () => 'break'])} }`],
    [1, () => `block${tag}: ${block([...at.jumps, () => `break block${tag}`])}`],
    [1, () => `${at.end(at.log(`v${tag}`))} ${at.end(`var v${tag} = ${value(at).code}`)}`],
    [1, () => `${at.end(`f${tag}()`)} function f${tag}() { return ${at.log(variable(at).code)}; }`],
  );
}

export function statement(at: Context): string {
  const { choices } = at;
  const simple = (make: () => string) => (): string => at.end(make());
  return choices.weigh(
    [2, simple(() => at.log(variable(at).code))],
    [3, simple(() => declaration(at))],
    [2, simple(() => assignment(at))],
    [5, simple(() => mutation(at))],
    [2, simple(() => `keep(() => ${variable(at).code})`)],
    [1.5, simple(() => `risk(${at.draft.tag()})`)],
    [at.jumps.length > 0 && 4, simple(() => `if (${at.log()} > 3) ${choices.pick(at.jumps)()}`)],
    [at.suspend !== undefined && 4, simple(() => at.log(`${at.suspend} ${variable(at).code}`))],
    [at.draft.dialect.compiler ? 4 : 0.4, () => loweredStatement(at)],
    [at.depth < 6 && 3, () => compound(at)],
    [at.roomy && 2.5, () => site(at)],
  );
}

export function statements(at: Context, most: number): string {
  return at.choices.list('statement', most, () => statement(at)).join('\n');
}
