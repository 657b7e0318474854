// The marked definitions that a file imports, as a small file of their own. From there on they are
// read like the file's own steps. Each name in it is one that the file does not have, and its text
// begins where that of the file ends, so a position tells which of the two a node is from.

import type { Identifier, Node, SourceFile } from 'typescript';
import { ts } from '../syntax/compiler.js';
import type { Meanings } from './imports.js';
import type { Copy, Link } from './marked.js';

/** Where a piece of a definition was written. The line and the column count from 0. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** What a loop must import, if it holds code that uses it. */
export interface External {
  link: Exclude<Link, { kind: 'copy' }>;
  /** The import, by its key in the meanings, that brought it. */
  key: string;
}

const ASYNC_PREFIX = 'async.';

/** The entry point of the package `runtime` that has an operator, and the operator's name there. */
export function homeOf(operator: string, runtime: string): { specifier: string; name: string } {
  return operator.startsWith(ASYNC_PREFIX)
    ? { specifier: `${runtime}/async`, name: operator.slice(ASYNC_PREFIX.length) }
    : { specifier: runtime, name: operator };
}

export class Annex {
  readonly file: SourceFile;
  readonly externals = new Map<string, External>();
  /** The names of the definitions, and what their authors call them. */
  readonly definitions = new Map<string, string>();
  /** The length of the importer's text. */
  readonly start: number;
  private text: string;
  private readonly places: [offset: number, place: Place][] = [];
  private readonly namesByKey = new Map<string, string>();
  private readonly namesByLink = new Map<string, string>();
  private readonly declared = new Map<string, Identifier>();
  private readonly taken: Set<string>;

  /** Returns nothing if the file imports no definition. */
  static of(importer: SourceFile, meanings: Meanings = {}): Annex | undefined {
    const imported = Object.entries(meanings).flatMap(([key, meaning]): [string, Copy[]][] =>
      typeof meaning === 'object' && 'copies' in meaning ? [[key, meaning.copies]] : [],
    );
    return imported.length > 0 ? new Annex(importer, imported) : undefined;
  }

  private constructor(importer: SourceFile, imported: [key: string, copies: Copy[]][]) {
    const texts = imported.flatMap(([, copies]) => copies.map(({ text }) => text));
    this.taken = new Set([importer.text, ...texts].join(' ').match(/[\w$]+/g));
    this.start = importer.text.length;
    this.text = `${' '.repeat(this.start)}\nexport {};\n`;
    for (const [key, copies] of imported) this.add(key, copies);
    for (const [name, { link }] of this.externals) this.text += declarationOf(name, link);
    this.file = ts.createSourceFile('/annex.ts', this.text, ts.ScriptTarget.ESNext, true);
    for (const statement of this.file.statements) {
      const { name } = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations[0]
        : (statement as { name?: Node });
      if (name && ts.isIdentifier(name)) this.declared.set(name.text, name);
    }
  }

  /** The name of the definition that is imported as `key`, where it is declared. */
  nameOf(key: string): Identifier | undefined {
    return this.declared.get(this.namesByKey.get(key) ?? '');
  }

  holds(node: Node): boolean {
    return node.pos >= this.start && node.end > this.start;
  }

  /** Where the code at `offset` was written. */
  placeOf(offset: number): Place | undefined {
    return this.places.findLast(([start]) => start <= offset)?.[1];
  }

  private add(key: string, copies: readonly Copy[]): void {
    const names = copies.map(({ name }) => this.freshName(name));
    this.namesByKey.set(key, names[0]);
    for (const [position, copy] of copies.entries()) {
      this.definitions.set(names[position], copy.name);
      this.write(copy, (link) =>
        link.kind === 'copy' ? names[link.position] : this.externalName({ link, key }),
      );
    }
  }

  private write({ file, text, origins, links }: Copy, nameFor: (link: Link) => string): void {
    let position = 0;
    let origin = 0;
    const copyTo = (end: number): void => {
      for (; origins[origin]?.[0] <= end; origin++) {
        const [offset, line, column] = origins[origin];
        if (offset < position) continue;
        this.places.push([this.text.length + offset - position, { file, line, column }]);
      }
      this.text += text.slice(position, end);
    };
    for (const { start, end, isShorthand, to } of links) {
      copyTo(start);
      // Written out without brackets, the key `__proto__` would set the prototype.
      const own = text.slice(start, end);
      const key = own === '__proto__' ? "['__proto__']" : own;
      this.text += isShorthand ? `${key}: ${nameFor(to)}` : nameFor(to);
      position = end;
    }
    copyTo(text.length);
    this.text += '\n';
  }

  private externalName(external: External): string {
    const { link } = external;
    const id = JSON.stringify(external);
    const name = this.namesByLink.get(id) ?? this.freshName(link.name.replace(/\W/g, '_'));
    if (!this.externals.has(name)) this.externals.set(name, external);
    this.namesByLink.set(id, name);
    return name;
  }

  private freshName(own: string): string {
    const stem = own.replace(/^_+/, '');
    // It must not look like a name that tsc makes up: `_a`, `_this`, `_super` or `__awaiter`.
    const base = /^(.?$|this$|super)/.test(stem) ? `_$${stem}` : `_${stem}`;
    let name = base;
    for (let count = 2; this.taken.has(name); count++) name = `${base}${count}`;
    this.taken.add(name);
    return name;
  }
}

/** A declaration that says as much of an external as the recogniser asks. It is never emitted. */
function declarationOf(name: string, link: External['link']): string {
  if (link.kind === 'export')
    return `const ${name} = ${link.isFunction ? '() => {}' : 'unknown'};\n`;
  const home = homeOf(link.name, 'rangefuse');
  return `import { ${home.name} as ${name} } from '${home.specifier}';\n`;
}
