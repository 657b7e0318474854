// toMap()  →  const map = new Map(); … map.set(item[0], item[1]);
// toObject() is the same with an object, and mapObject(fn) is mapValues(fn) and then toObject().

import { construct, EMPTY_OBJECT, global, helper, method } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, pairOf, type Value } from '../../generate/stream/value.js';
import { mappedPair } from '../adaptor/map-values.js';

/** Emits what takes an element apart, or refuses it. */
export type Split = (element: Value, index: Expr) => readonly [key: Value, value: Value];

export function collectMap({ out, each }: TerminalUse, split: Split): Expr {
  const map = out.hold('map', construct(global('Map')));
  each((entry, index) => out.run(method(map, 'set', ...split(entry, index).map(codeOf))));
  return map;
}

export function collectObject({ out, each }: TerminalUse, split: Split): Expr {
  const object = out.hold('object', EMPTY_OBJECT);
  each((entry, index) => out.run(helper('define', object, ...split(entry, index).map(codeOf))));
  return object;
}

function checked({ out, name }: TerminalUse): Split {
  return (element) => pairOf(out, element, name);
}

export const toMap = terminal({ parameters: {}, finite: true, makes: 'map' }, (use) =>
  collectMap(use, checked(use)),
);

export const toObject = terminal({ parameters: {}, finite: true }, (use) =>
  collectObject(use, checked(use)),
);

export const toRecord = toObject;

export const mapObject = terminal(
  { parameters: { fn: 'callback' }, finite: true, readsObjects: true },
  (use) => collectObject(use, (element) => mappedPair(use, element)),
);
