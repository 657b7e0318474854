// Each pass by itself, on a small tree. A call of `f` stands for any effect.

import typescript from 'typescript';
import { describe, expect, test } from 'vitest';
import { Fragments, textOf } from '../../hosts/text/fragments.js';
import { Printer } from '../../hosts/text/print.js';
import { useCompiler } from '../../syntax/compiler.js';
import {
  array,
  assign,
  call,
  choose,
  global,
  helper,
  increment,
  less,
  method,
  not,
  or,
  UNDEFINED,
} from '../code/build.js';
import { Writer } from '../code/writer.js';
import { fixedVariable } from '../stream/output.js';
import { keepAnonymous } from './anonymous.js';
import { sinkChecks } from './checks.js';
import { markConstants } from './constants.js';
import { mergeCopies } from './copies.js';
import { foldFlags } from './flags.js';
import { forwardValues } from './forward.js';
import { shapeGuards } from './guards.js';
import { hoist } from './hoist.js';
import { shortenJumps } from './jumps.js';
import { joinMemberChecks } from './members.js';
import { nameAll } from './names.js';
import { prune } from './prune.js';
import { joinPushes } from './pushes.js';
import { release } from './release.js';
import { returnEarly } from './returns.js';
import { openScopes } from './scopes.js';
import { verify } from './verify.js';

useCompiler(typescript);

const f = (...args) => call(global('f'), ...args);
const never = () => false;
const namespace = (isTaken = never) => ({ isTaken, isReserved: never, counts: new Map() });

/** The user's expression `text`, which mentions `names`. */
function leaf(text, names = [], more = {}) {
  const facts = {
    mentions: new Set(names),
    size: 1,
    generated: new Set(),
    depth: 0,
    ...more.facts,
  };
  const node = typescript.factory.createIdentifier(text);
  return { kind: 'leaf', node, bound: new Map(), ...more, facts };
}

/** The code that `emit` writes, after `pass`, on one line. */
function after(pass, emit, isTaken = never) {
  const writer = new Writer();
  emit(writer);
  pass(writer.root);
  nameAll(writer.root, namespace(isTaken));
  const out = new Fragments(undefined);
  const rewrite = { shadows: never, nameOf: (name) => name };
  const user = { leaf: ({ node }) => out.generate(node.text, 0) };
  new Printer(out, rewrite, user, 0, '').statements(writer.root);
  return textOf(out.list).replace(/\s+/g, ' ');
}

describe('foldFlags', () => {
  const flagOf = (out) => out.hold('flag', helper('canJump', global('xs')));

  test('answers a test that the code around it has answered', () => {
    const code = after(foldFlags, (out) => {
      const flag = flagOf(out);
      out.when(flag, () => {
        out.when(not(flag), () => out.run(f(1)));
        out.run(f(choose(flag, 2, 3)));
      });
      out.run(f(or(flag, choose(flag, 4, 5))));
    });
    expect(code).toBe('const _flag = canJump(xs); if (_flag) f(2); f(_flag || 5);');
  });

  test('learns from a guard, and joins two equal jumps', () => {
    const code = after(foldFlags, (out) => {
      const flag = flagOf(out);
      out.loop(({ next, exit }) => {
        out.when(f(), () => out.when(flag, exit, exit));
        out.when(flag, next);
        out.run(f(choose(flag, 1, 2)));
      });
    });
    expect(code).toBe(
      'const _flag = canJump(xs); while (true) { if (f()) break; if (_flag) continue; f(2); }',
    );
  });

  test('learns nothing about a variable that changes', () => {
    const code = after(foldFlags, (out) => {
      const flag = out.state('flag', true);
      out.when(flag, () => {
        out.set(flag, false);
        out.run(f(choose(flag, 1, 2)));
      });
    });
    expect(code).toContain('f(_flag ? 1 : 2)');
  });
});

describe('prune', () => {
  test('drops a counter that nothing reads', () => {
    const code = after(prune, (out) => {
      const counter = out.counter();
      out.forOf(global('xs'), (item) => {
        out.count(counter);
        out.run(f(item));
      });
    });
    expect(code).toMatchInlineSnapshot(`"for (const _item of xs) f(_item);"`);
  });

  test('keeps the effect of a value that nothing reads', () => {
    expect(after(prune, (out) => out.hold('value', f()))).toMatchInlineSnapshot(`"f();"`);
  });
});

test('markConstants tells what is set again from what is not', () => {
  const code = after(markConstants, (out) => {
    out.variable('kept', 1);
    out.run(increment(out.variable('changed', 1)));
  });
  expect(code).toMatchInlineSnapshot(`"const _kept = 1; let _changed = 1; _changed++;"`);
});

test('joinPushes appends constants in one call, and nothing that could see the list', () => {
  const code = after(joinPushes, (out) => {
    const [list, other] = [out.hold('list', array()), out.hold('other', array())];
    const [a, b] = [out.hold('a', f()), out.hold('b', f())];
    for (const value of [a, b, a, f(list)]) out.run(method(list, 'push', value));
    out.run(method(list, 'push', a));
    out.run(method(other, 'push', b));
  });
  expect(code).toContain(
    '_list.push(_a, _b, _a); _list.push(f(_list)); _list.push(_a); _other.push(_b);',
  );
});

describe('shortenJumps', () => {
  const stopping = (out) =>
    out.section('done', (stop) => out.forOf(global('xs'), (item) => out.when(f(item), stop)));

  test('leaves the loop in place of the block around it', () => {
    expect(after(shortenJumps, stopping)).toMatchInlineSnapshot(
      `"for (const _item of xs) { if (f(_item)) break; }"`,
    );
  });

  test('keeps the block if code follows the loop in it', () => {
    const code = after(shortenJumps, (out) =>
      out.section('done', (stop) => {
        out.forOf(global('xs'), (item) => out.when(f(item), stop));
        out.run(f());
      }),
    );
    expect(code).toMatchInlineSnapshot(
      `"_done: { for (const _item of xs) { if (f(_item)) break _done; } f(); }"`,
    );
  });
});

describe('openScopes', () => {
  const opened = (root) => openScopes(root, never);
  const callback = (out, name, facts = {}) =>
    out.scope(() => {
      const variable = out.declare(fixedVariable(name), f());
      out.run(leaf(`use(${name})`, [name], { bound: new Map([[name, variable]]), facts }));
    });

  test('joins the blocks of two callbacks', () => {
    expect(
      after(opened, (out) => out.loop(() => ['a', 'b'].map((it) => callback(out, it)))),
    ).toMatchInlineSnapshot(`"while (true) { const a = f(); use(a); const b = f(); use(b); }"`);
  });

  test('keeps a block whose variable would hide one that later code means', () => {
    const code = after(opened, (out) =>
      out.loop(() => {
        callback(out, 'k', { closes: true });
        out.run(leaf('outer(k)', ['k']));
      }),
    );
    expect(code).toMatchInlineSnapshot(`"while (true) { { const k = f(); use(k); } outer(k); }"`);
  });

  test('keeps two callbacks apart that make closures', () => {
    const emit = (out) =>
      out.loop(() => ['a', 'b'].map((it) => callback(out, it, { closes: true })));
    expect(after(opened, emit)).toMatchInlineSnapshot(
      `"while (true) { { const a = f(); use(a); } { const b = f(); use(b); } }"`,
    );
  });
});

test('hoist declares a variable where its later uses see it', () => {
  const code = after(hoist, (out) => {
    const item = out.loop(({ exit }) => {
      const value = out.hold('item', f());
      exit();
      return value;
    });
    out.run(f(item));
  });
  expect(code).toMatchInlineSnapshot(
    `"let _item = 0; while (true) { _item = f(); break; } f(_item);"`,
  );
});

describe('sinkChecks', () => {
  const checked = (out) => {
    const items = out.hold('source', f());
    out.run(helper('iterable', items, 'map'));
    return items;
  };
  const loop = (out, items) => out.forOf(helper('iterable', items), (item) => out.run(f(item)));

  test('moves a check into the head of the loop', () => {
    expect(after(sinkChecks, (out) => loop(out, checked(out)))).toMatchInlineSnapshot(
      `"const _source = f(); for (const _item of iterable(_source, 'map')) f(_item);"`,
    );
  });

  test('moves none past an effect', () => {
    const code = after(sinkChecks, (out) => {
      const items = checked(out);
      out.run(f());
      loop(out, items);
    });
    expect(code).toMatchInlineSnapshot(
      `"const _source = f(); iterable(_source, 'map'); f(); for (const _item of iterable(_source)) f(_item);"`,
    );
  });
});

describe('joinMemberChecks', () => {
  const over = (reader, check, ...names) =>
    after(joinMemberChecks, (out) => {
      const pairs = helper(check, helper('pairsOf', names[0], f()), ...names);
      out.forOf(helper(reader, pairs), (item) => out.run(f(item)));
    });

  test('leaves the checks to the helper that reads the members', () => {
    expect(over('keysOf', 'iterable', 'keys')).toBe('for (const _item of keysIn(f())) f(_item);');
    expect(over('valuesOf', 'finite', 'values', 'sum')).toContain("of valuesIn(f(), 'sum'))");
    expect(over('valuesOf', 'finite', 'values')).toContain("of valuesIn(f(), 'values'))");
  });

  test('keeps the checks of another step, whose name the errors give', () => {
    expect(over('valuesOf', 'iterable', 'entries')).toContain("pairsOf('entries', f())");
  });
});

describe('forwardValues', () => {
  test('leaves out a variable that is read once, at once', () => {
    const code = after(forwardValues, (out) => {
      const total = out.variable('sum', 0);
      out.run(assign(total, out.hold('mapped', f()), '+='));
    });
    expect(code).toMatchInlineSnapshot(`"let _sum = 0; _sum += f();"`);
  });

  test('keeps the order of effects, and a callee apart from its object', () => {
    const code = after(forwardValues, (out) => {
      const first = out.hold('first', f(1));
      out.run(array(f(2), first));
      out.run(call(out.hold('callee', leaf('a.b', ['a']))));
    });
    expect(code).toMatchInlineSnapshot(
      `"const _first = f(1); [f(2), _first]; const _callee = a.b; _callee();"`,
    );
  });
});

test("mergeCopies gives the loop the user's variable", () => {
  const code = after(mergeCopies, (out) =>
    out.forOf(global('xs'), (item) => out.run(f(out.declare(fixedVariable('x'), item)))),
  );
  expect(code).toMatchInlineSnapshot(`"for (const x of xs) f(x);"`);
});

test('returnEarly returns a result where it is found', () => {
  const code = after(returnEarly, (out) => {
    const found = out.variable('found', UNDEFINED);
    out.forOf(global('xs'), (item, { exit }) =>
      out.when(f(item), () => {
        out.set(found, item);
        exit();
      }),
    );
    out.emit({ kind: 'return', value: found });
  });
  expect(code).toMatchInlineSnapshot(
    `"for (const _item of xs) { if (f(_item)) return _item; } return undefined;"`,
  );
});

test("shapeGuards makes a loop's test and a condition of two jumps", () => {
  const code = after(shapeGuards, (out) =>
    out.counted((index, { next, exit }) => {
      out.guard(less(index, 9), exit);
      out.guard(f(index), next);
      out.run(f());
    }),
  );
  expect(code).toMatchInlineSnapshot(`"for (let _i = 0; _i < 9; _i++) { if (f(_i)) f(); }"`);
});

describe('release', () => {
  const buffering = (out) => out.run(f(out.hold('items', array())));

  test('clears a buffer in a frame that is kept', () => {
    expect(after((root) => release(root, 'is kept'), buffering)).toMatchInlineSnapshot(
      `"let _items = []; f(_items); _items = undefined;"`,
    );
  });

  test('clears none in a frame that ends', () => {
    expect(after((root) => release(root, 'ends'), buffering)).toMatchInlineSnapshot(
      `"const _items = []; f(_items);"`,
    );
  });
});

test('keepAnonymous keeps a name off a function', () => {
  const emit = (out) => out.hold('callback', leaf('() => 1', [], { isAnonymous: true }));
  expect(after(keepAnonymous, emit)).toMatchInlineSnapshot(`"const _callback = (0, () => 1);"`);
});

describe('nameAll', () => {
  const unchanged = () => undefined;

  test("keeps clear of the file's names", () => {
    const emit = (out) => out.hold('sum', 0);
    expect(after(unchanged, emit, (name) => name === '_sum')).toMatchInlineSnapshot(
      `"const _sum2 = 0;"`,
    );
  });

  test("gives the user's name only where it hides nothing", () => {
    const code = after(unchanged, (out) =>
      out.loop(() => {
        for (const own of ['x', 'k']) Object.assign(out.hold('item', f()), { own });
        out.run(leaf('outer(k)', ['k']));
      }),
    );
    expect(code).toMatchInlineSnapshot(
      `"while (true) { const x = f(); const k2 = f(); outer(k); }"`,
    );
  });
});

describe('verify', () => {
  const verified = (emit) => () => {
    const out = new Writer();
    emit(out);
    nameAll(out.root, namespace());
    return verify(out.root, () => false);
  };

  test('refuses a variable that is out of scope', () => {
    const emit = (out) => out.run(f(out.scope(() => out.hold('item', f()))));
    expect(verified(emit)).toThrow('is out of scope');
  });

  test("refuses a variable that captures a name of the user's", () => {
    const emit = (out) =>
      out.scope(() => {
        out.declare(fixedVariable('k'), 1);
        out.run(leaf('outer(k)', ['k']));
      });
    expect(verified(emit)).toThrow(/^k /);
  });
});
