// Three kinds of async source. Each lane gives the total of the paid orders, or the failures by status.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Order {
  paid: boolean;
  cents: number;
}

export interface AsyncLane {
  rows(source: AsyncIterable<Order>): Promise<number>;
  pages(source: AsyncIterable<Order[]>): Promise<number>;
  lines(path: string): Promise<Map<string, number>>;
}

const ROWS = 50_000;
const PAGE = 100;
const LINES = 100_000;

const orders: Order[] = Array.from({ length: 4 * ROWS }, (_, i) => ({
  paid: (i * 7919) % 10 < 7,
  cents: (i * 104_729) % 10_000,
}));

async function* each<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

function logFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'rangefuse-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const statuses = [200, 200, 200, 304, 200, 404, 200, 500, 200, 200, 503];
  const lineAt = (i: number): string =>
    `${statuses[(i * 31) % statuses.length]} GET /api/orders/${(i * 7919) % 100_000}?page=${i % 40} ${i % 900} ms\n`;
  const path = join(folder, 'access.log');
  writeFileSync(path, Array.from({ length: LINES }, (_, i) => lineAt(i)).join(''));
  return path;
}

const rows = orders.slice(0, ROWS);
const pages = Array.from({ length: orders.length / PAGE }, (_, i) =>
  orders.slice(i * PAGE, (i + 1) * PAGE),
);
const path = logFile();

export const workloads: Record<keyof AsyncLane, (lane: AsyncLane) => Promise<unknown>> = {
  rows: (lane) => lane.rows(each(rows)),
  pages: (lane) => lane.pages(each(pages)),
  lines: async (lane) => [...(await lane.lines(path))],
};
