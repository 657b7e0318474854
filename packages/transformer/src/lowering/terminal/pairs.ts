// toMap()  →  const map = new Map(); … map.set(item[0], item[1]);
// toObject() is the same with an object.
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, pairOf, type Value } from '../../generate/stream/value.js';

/** Emits what takes an element apart, or refuses it. */
export type Split = (element: Value) => [key: Value, value: Value];

export function collectMap({ out, each }: TerminalUse, split: Split): string {
  const map = out.constant('map', 'new Map()');
  each((entry) => out.line(`${map}.set(${split(entry).map(codeOf).join(', ')});`));
  return map;
}

export function collectObject({ out, each }: TerminalUse, split: Split): string {
  const object = out.constant('object', '{}');
  each((entry) => out.line(`${out.file.call('define', object, ...split(entry).map(codeOf))};`));
  return object;
}

function checked({ out, name }: TerminalUse): Split {
  return (element) => pairOf(out, element, name);
}

export const toMap = terminal({ parameters: {}, finite: true }, (use) =>
  collectMap(use, checked(use)),
);

export const toObject = terminal({ parameters: {}, finite: true }, (use) =>
  collectObject(use, checked(use)),
);
