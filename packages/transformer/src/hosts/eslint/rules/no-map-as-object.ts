import type { CallExpression } from 'estree';
import { defineRule, type LintedFile, type Use } from '../linted-file.js';
import { globalName, originOf, rangeOf, unwrap } from '../syntax.js';
import type { Edit, Node, Rule, SourceCode, Suggestion } from '../types.js';

const GIVES_MAP = new Set(['countBy', 'groupBy', 'keyBy', 'reduceBy', 'toMap']);

/** A Map has a method of the same name. */
const LISTERS = ['Object.entries', 'Object.keys', 'Object.values'];

/** The functions that read the properties of their first argument. */
const READERS = new Set([
  ...LISTERS,
  'Object.getOwnPropertyNames',
  'Object.hasOwn',
  'Reflect.ownKeys',
  'JSON.stringify',
]);

/** The built-in that gives the result of a step, or of a chain. */
function lastUseOf(file: LintedFile, expression: Node): Use | undefined {
  const node = originOf(file.code, expression);
  const use = file.useOf(node);
  if (use?.name === 'pipe' || use?.name === 'compose') {
    const last = use.args?.at(-1);
    return last && lastUseOf(file, last);
  }
  // A step that is applied by hand: `groupBy(key)(rows)`.
  return use ?? (node.type === 'CallExpression' ? file.useOf(node.callee) : undefined);
}

/** The name of the terminal, if the value is a Map that one has made. */
function makerOf(file: LintedFile, expression: Node): string | undefined {
  const node = originOf(file.code, expression);
  const isAwaited = node.type === 'AwaitExpression';
  const use = lastUseOf(file, isAwaited ? node.argument : node);
  return use && GIVES_MAP.has(use.name) && (isAwaited || !use.isAsync) ? use.name : undefined;
}

/** A value, and those in it if it is a literal, which `JSON.stringify` also reads. */
function withParts(value: Node): Node[] {
  const node = unwrap(value);
  if (node.type === 'ArrayExpression') return node.elements.flatMap((e) => (e ? withParts(e) : []));
  if (node.type !== 'ObjectExpression') return [value];
  return node.properties.flatMap((item) => (item.type === 'Property' ? withParts(item.value) : []));
}

function argumentsReadBy(reader: string, args: readonly Node[]): readonly Node[] {
  if (reader === 'Object.assign') return args.slice(1);
  if (!READERS.has(reader) || args.length === 0) return [];
  if (reader !== 'JSON.stringify') return [args[0]];
  // A replacer may know what to do with a Map.
  const replacer = args.at(1);
  const isNull = replacer?.type === 'Literal';
  const isUndefined = replacer?.type === 'Identifier' && replacer.name === 'undefined';
  return !replacer || isNull || isUndefined ? withParts(args[0]) : [];
}

function convert(range: Edit['range'], text: string): Suggestion {
  return { messageId: 'convert', fix: () => [{ range, text }] };
}

function toObject(code: SourceCode, map: Node): Suggestion {
  const text = code.getText(map);
  const { parent } = map as { parent?: Node };
  const key = parent?.type === 'Property' && parent.shorthand ? `${text}: ` : '';
  return convert(rangeOf(map), `${key}Object.fromEntries(${text})`);
}

/** `Object.keys(map)` becomes `Array.from(map.keys())`. */
function toMethod(code: SourceCode, call: Node, map: Node, reader: string): Suggestion {
  const method = reader.slice('Object.'.length);
  const isTight = map.type === 'Identifier' || map.type === 'CallExpression';
  const holder = isTight ? code.getText(map) : `(${code.getText(map)})`;
  const edit = { range: rangeOf(call), text: `Array.from(${holder}.${method}())` };
  return { messageId: 'method', data: { method }, fix: () => [edit] };
}

export const noMapAsObject: Rule = defineRule(
  {
    type: 'problem',
    docs: { description: 'Disallow reading the Map of groupBy and its kin as a plain object' },
    messages: {
      map: '{{maker}} gives a Map, and {{reader}} sees none of its entries. Read it as a Map, or convert it with toObject().',
      convert: 'Convert the Map with Object.fromEntries.',
      method: "Use the Map's own {{method}}().",
    },
    hasSuggestions: true,
  },
  (file, context) => {
    const { code } = file;

    function check(value: Node, reader: string, suggest: () => Suggestion, node = value): void {
      const maker = makerOf(file, value);
      if (!maker) return;
      context.report({ node, messageId: 'map', data: { maker, reader }, suggest: [suggest()] });
    }

    function checkArguments(call: CallExpression): void {
      const reader = globalName(code, call.callee) ?? '';
      for (const value of argumentsReadBy(reader, call.arguments)) {
        check(value, reader, () =>
          LISTERS.includes(reader) ? toMethod(code, call, value, reader) : toObject(code, value),
        );
      }
    }

    /** `pipe(rows, groupBy(key), Object.entries)` */
    function checkSteps(call: CallExpression): void {
      for (const [index, step] of call.arguments.entries()) {
        const reader = index > 0 ? globalName(code, step) : undefined;
        if (!reader || !READERS.has(reader)) continue;
        const name = file.useOf(call)?.name;
        if (name !== 'pipe' && name !== 'compose') return;
        const [start] = rangeOf(step);
        const suggest = () => convert([start, start], 'Object.fromEntries, ');
        check(call.arguments[index - 1], reader, suggest, step);
      }
    }

    return {
      CallExpression(call) {
        checkArguments(call);
        checkSteps(call);
      },
      ObjectExpression({ properties }) {
        for (const item of properties) {
          if (item.type !== 'SpreadElement') continue;
          check(item.argument, 'an object spread', () => toObject(code, item.argument));
        }
      },
      ForInStatement({ right }) {
        check(right, 'for…in', () => toObject(code, right));
      },
    };
  },
);
