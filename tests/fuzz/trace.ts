import { createHash } from 'node:crypto';
import { types } from 'node:util';
import { comparableMessage } from './accepted.js';

/** Every loop that could go on for ever logs, and logging throws after this many events. */
const FUEL = 250;
/** Of a longer list, the rest is shown as a hash. */
const WIDEST = 24;
const DEEPEST = 4;

function listed(parts: string[]): string {
  if (parts.length <= WIDEST) return parts.join();
  const rest = createHash('sha1').update(parts.join()).digest('hex').slice(0, 8);
  return `${parts.slice(0, WIDEST)} of ${parts.length} ${rest}`;
}

/** All that one run of a program lets the outside see. */
export class Trace {
  readonly events: string[] = [];
  /** What to call when the program has ended. */
  readonly closures: (() => unknown)[] = [];
  /** It has made a source whose kind another run can change. */
  varies = false;
  /** It is looking at a value, which is none of the program's doing. */
  private busy = false;
  private readonly identities = new Map<object, number>();

  /** Records an event, and returns a number from 0 to 5 for the program to branch on. */
  log(tag: unknown, ...values: unknown[]): number {
    if (this.busy) return 0;
    const { length } = this.events;
    if (length > FUEL) throw new Error('out of fuel');
    this.record(tag, ...values);
    return (Math.imul(length + 1, 0x9e3779b1) >>> 13) % 6;
  }

  record(tag: unknown, ...values: unknown[]): void {
    this.busy = true;
    this.events.push(`${tag}(${values.map((value) => this.show(value, 0)).join(', ')})`);
    this.busy = false;
  }

  outcome(run: () => unknown): void {
    try {
      this.record('returned', run());
    } catch (error) {
      this.record('threw', error);
    }
  }

  /** Records how a promise ends, when it does. */
  follow(promise: Promise<unknown>, fulfilled: string, rejected: string): void {
    promise.then(
      (value) => this.record(fulfilled, value),
      (error) => this.record(rejected, error),
    );
  }

  callClosures(): void {
    for (const closure of this.closures) this.outcome(closure);
  }

  finish(exports = {}): string[] {
    for (const name of Object.keys(exports).sort()) {
      try {
        this.record(`export ${name}`, exports[name]);
      } catch (error) {
        this.record(`export ${name} throws`, error);
      }
    }
    return this.events;
  }

  /** An object is numbered when it is first seen, so a copy differs from the original. */
  private show(value, depth: number): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
    if (value === globalThis) return 'globalThis';
    if (value instanceof Error) return `${value.name}: ${comparableMessage(value)}`;
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    const identity = `#${this.identities.get(value)}`;
    if (typeof value === 'function') return `${identity} function ${value.name}/${value.length}`;
    if (value.isRangefuseView) return `${identity} view ${value.name}/${value.flags}`;
    if (types.isPromise(value)) return `${identity} Promise`;
    if (depth >= DEEPEST) return identity;
    const show = (part) => this.show(part, depth + 1);
    const byIndex = (): string =>
      listed(Array.from({ length: value.length }, (_, at) => (at in value ? show(value[at]) : '')));
    if (Array.isArray(value))
      return `${identity}${value.constructor === Array ? '' : ' odd'}[${byIndex()}]`;
    if (types.isTypedArray(value)) return `${identity} ${value.constructor.name}{${byIndex()}}`;
    if (types.isDate(value)) return `${identity} Date ${Date.prototype.getTime.call(value)}`;
    if (value instanceof Map) return `${identity} Map{${listed([...value].flat().map(show))}}`;
    if (value instanceof Set) return `${identity} Set{${listed([...value].map(show))}}`;
    // A getter is not run, since it may hold a chain.
    const properties = Reflect.ownKeys(value).map((key) => {
      const { get, value: part, enumerable } = Object.getOwnPropertyDescriptor(value, key);
      return `${enumerable ? '' : 'hidden '}${String(key)}: ${get ? 'get' : show(part)}`;
    });
    return `${identity}${Object.getPrototypeOf(value) ? '' : ' bare'}{${listed(properties)}}`;
  }
}
