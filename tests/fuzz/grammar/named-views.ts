// Views that have a name, and the statements that read a view without a terminal.

import { consumed, lengthAt, range } from './chains.js';
import type { Context, Range } from './context.js';
import { marked, released } from './marks.js';
import { mutation, statement } from './statements.js';

/** Any use of its name may keep it on the runtime. */
const optional = (code: string): string => marked('optional', released(code));

const PATTERNS = ['[@]', '[@, @]', '[, @ = 7]', '[@, ...@]', '[@, , ,]', '[@ = log(0), [@]]'];

/** A pattern or a `yield*` that reads the view `code`. */
export function unpacked(at: Context, code: string): string {
  if (at.suspend === 'yield' && at.choices.chance(0.6)) return at.end(`yield* ${optional(code)}`);
  const names: string[] = [];
  const pattern = at.choices.pick(PATTERNS).replaceAll('@', () => {
    names.push(`p${at.draft.tag()}`);
    return names.at(-1);
  });
  return `${at.end(`const ${pattern} = ${optional(code)}`)} ${at.end(at.log(...names))}`;
}

/** A reader in a scope that is no block. */
function inCatch(outer: Context, view: Range): string {
  const at = outer.inner();
  return `try { throw {}; } catch ({ ${at.parameter()} = 5, read = ${at.call('toArray', view.code)} }) { ${at.end(at.log('read'))} }`;
}

function reader(at: Context, view: Range): string {
  const name = optional(view.code);
  const chain = (inner: Context): string => {
    inner.subject = view;
    return inner.end(inner.log(consumed(inner)));
  };
  const hiding = (): string => {
    const inner = at.inner();
    const first = statement(inner);
    return `{ ${first}\n${chain(inner)} }`;
  };
  return at.choices.weigh(
    [6, () => chain(at.inner())],
    [2, () => at.end(at.log(`[...${name}]`))],
    [2, () => at.end(at.log(at.call(at.choices.pick(['toArray', 'last', 'count']), view.code)))],
    [2, hiding],
    [0.5, () => inCatch(at, view)],
    [1, () => `for (const item of ${name}) { ${at.end(at.log('item'))} ${chain(at.inner())} }`],
    [1, () => `for (let round = 0; round < 2; round++) { ${chain(at.inner())} }`],
    [1, () => unpacked(at, view.code)],
    [0.2, () => at.end(`keep(() => [...${name}])`)],
  );
}

/** Declares a view, or several that build on each other, and reads them while their sources change. */
export function namedViews(outer: Context): string {
  const at = outer.inner({ depth: outer.depth });
  const { choices, draft } = at;
  const views: Range[] = [];
  const declare = (): string => {
    at.subject = views.length > 0 ? choices.pick(views) : undefined;
    const { code, shape } = range(at, { tame: true, most: lengthAt(at) });
    const name = `view${draft.tag()}`;
    views.push({ code: name, shape });
    return at.end(`const ${name} = ${optional(code)}`);
  };
  const read = (): string => {
    draft.budget += 2;
    const between = choices.chance(0.4) ? at.end(mutation(at)) : '';
    return `${between}\n${reader(at, choices.chance(0.7) ? views.at(-1) : choices.pick(views))}`;
  };
  const first = choices.part('view', declare);
  const more = choices.list('more', 3, () => (choices.chance(0.25) ? declare() : read()));
  return at.having('views', `{ ${[first, ...more, choices.part('reader', read)].join('\n')} }`);
}
