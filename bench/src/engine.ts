import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, totalmem } from 'node:os';

/** A binary that is measured. */
export interface Engine {
  /** Such as `Node 20`. */
  label: string;
  /** Such as `Node 20.19.0`. */
  release: string;
  isBun: boolean;
  /** The version of Node that it is, or imitates. */
  nodeVersion: string;
  execPath: string;
  flags: string[];
}

// The memory reducer would collect garbage in an idle process while another is being timed.
const nodeFlags = ['--expose-gc', '--max-old-space-size=4096', '--no-memory-reducer'];
const bunPackage = 'bun@1.5.0';

interface Binary {
  execPath: string;
  versions: { node: string; bun?: string };
}

function fromNpm(spec: string, command: string): Binary {
  const script = 'JSON.stringify({ execPath: process.execPath, versions: process.versions })';
  const args = ['-y', '-p', spec, command, '-p', script];
  return JSON.parse(execFileSync('npx', args, { encoding: 'utf8' }));
}

function locate(name: string): Binary {
  if (name === 'bun') return fromNpm(bunPackage, 'bun');
  return `${process.versions.node}.`.startsWith(`${name}.`)
    ? process
    : fromNpm(`node@${name}`, 'node');
}

/** `bun`, or a version of Node. Any but this process's comes from its npm package. */
export function findEngine(name: string): Engine {
  const { execPath, versions } = locate(name);
  const { node, bun } = versions;
  return {
    label: bun ? 'Bun' : `Node ${Number.parseInt(node, 10)}`,
    release: bun ? `Bun ${bun}` : `Node ${node}`,
    isBun: bun !== undefined,
    nodeVersion: node,
    execPath,
    flags: bun ? [] : nodeFlags,
  };
}

export function describeHardware(): string {
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  const processor = cpus()[0]?.model.trim() ?? 'unknown processor';
  return `${processor}, ${availableParallelism()} cores, ${gigabytes} GB, ${process.platform} ${process.arch}`;
}
