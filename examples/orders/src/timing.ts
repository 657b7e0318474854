import type { Order, Report } from './orders.js';

const rounds = 15;

/** Each report's median time in milliseconds. They take turns, so noise hits all of them alike. */
export function timeReports(reports: Report[], orders: Order[]): number[] {
  const few = orders.slice(0, 200);
  for (const report of reports) {
    for (let i = 0; i < 2000; i++) report(few);
  }
  const times = reports.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, report] of reports.entries()) {
      // Untimed, so that no report finds the caches as another one left them.
      report(orders);
      const start = performance.now();
      report(orders);
      times[index].push(performance.now() - start);
    }
  }
  return times.map((samples) => samples.sort((a, b) => a - b)[rounds >> 1]);
}
