import { markdownTable } from 'markdown-table';

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function formatRatio(ratio: number): string {
  return ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0);
}

export function formatTime(ms: number): string {
  if (ms >= 1000) return `${formatRatio(ms / 1000)} s`;
  if (ms >= 1) return `${formatRatio(ms)} ms`;
  return ms >= 0.001 ? `${formatRatio(ms * 1e3)} µs` : `${formatRatio(ms * 1e6)} ns`;
}

export function formatBytes(bytes: number): string {
  return `${formatCount(bytes)} B`;
}

export function caseLabel({ name, size }: { name: string; size: number }): string {
  return `${name} ${formatCount(size)}`;
}

/** A Markdown table, padded to be read in a terminal too, with figures aligned to the right. */
export function figureTable(rows: string[][]): string {
  return markdownTable(rows, { align: rows[0].map((_, column) => (column === 0 ? 'l' : 'r')) });
}

export function paragraphs(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('\n\n');
}
