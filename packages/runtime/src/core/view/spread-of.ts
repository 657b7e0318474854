/** Whether `flat` spreads it: an array, or a view of any copy of this package. */
function isNested(value: unknown): value is Iterable<unknown> {
  return (
    Array.isArray(value) ||
    (value as { isRangefuseView?: unknown } | undefined)?.isRangefuseView === true
  );
}

/** The range that `flat` reads for one element. */
export function spreadOf(value: unknown): Iterable<unknown> {
  return isNested(value) ? value : [value];
}
