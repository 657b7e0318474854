export function exchange(items: unknown[], a: number, b: number): void {
  const value = items[a];
  items[a] = items[b];
  items[b] = value;
}
