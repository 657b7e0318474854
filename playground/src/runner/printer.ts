import { Expander } from './expand.js';
import { describe, shorten } from './show.js';

const MAX_LINES = 200;
const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table'] as const;

export function redirectConsole(print: (...values: unknown[]) => void): void {
  for (const method of CONSOLE_METHODS) console[method] = print;
}

/** Collects what a program prints. */
export class Printer {
  readonly lines: string[] = [];
  /** How many of the lines hold something that can be compared. */
  comparable = 0;
  hasUnreadView = false;

  constructor(private readonly show?: (line: string) => void) {}

  print(values: readonly unknown[]): void {
    if (this.lines.length > MAX_LINES) return;
    const line =
      this.lines.length < MAX_LINES ? this.format(values) : '… further lines are left out';
    this.lines.push(line);
    this.show?.(shorten(line));
  }

  private format(values: readonly unknown[]): string {
    const expander = new Expander('unread');
    const copies = values.map((value) => expander.expand(value));
    if (expander.hasData) this.comparable++;
    if (expander.lazyDepth >= 0) this.hasUnreadView = true;
    return copies.map((copy) => (typeof copy === 'string' ? copy : describe(copy))).join(' ');
  }
}
