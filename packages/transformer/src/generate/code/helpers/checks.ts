// Helpers that refuse a bad argument with the runtime's own error.
export const CHECKS = {
  refuse: `function #refuse(name, argument, expected, value, Kind = TypeError) {
  const type = typeof value;
  const received = type === 'function' ? 'a function'
    : type === 'string' ? JSON.stringify(value)
    : type === 'object' && value ? (Array.isArray(value) ? 'an array' : 'an object')
    : String(value) + (type === 'bigint' ? 'n' : '');
  throw new Kind(\`\${name}: \${argument} must be \${expected}, received \${received}\`);
}`,

  range: `function #range(range, name, argument = 'range') {
  return #isIterable(range) ? range : #refuse(name, argument, 'iterable', range);
}`,

  bounded: `function #bounded(isEndless, name, argument = 'range') {
  if (isEndless) throw new RangeError(\`\${name}: \${argument} must be finite, received an endless view; use take first\`);
}`,

  /** The two above, for the first function of a chain and for the one that needs its end. */
  finite: `function #finite(range, first, last, argument) {
  #bounded(#range(range, first, argument).isRangefuseView && range.traits.endless, last, argument);
  return range;
}`,

  typed: `function #typed(value, type, name, argument) {
  return typeof value === type ? value : #refuse(name, argument, 'a ' + type, value);
}`,

  whole: `function #whole(value, least, name, argument) {
  const count = Math.trunc(#typed(value, 'number', name, argument)) + 0;
  return count >= least ? count : #refuse(name, argument, 'at least ' + least, value, RangeError);
}`,

  offset: `function #offset(value, name, argument) {
  const offset = Math.trunc(#typed(value, 'number', name, argument)) + 0;
  return offset === offset ? offset : #refuse(name, argument, 'a number', value, RangeError);
}`,

  pair: `function #pair(value, name) {
  return typeof value === 'object' && value ? value : #refuse(name, 'each element', 'a [key, value] pair', value);
}`,

  /** The number of elements of an iota. */
  span: `function #span(start, end = Infinity) {
  if (start === 0 && Number.isSafeInteger(end)) return end > 0 ? end : 0;
  if (!Number.isFinite(start)) #refuse('iota', 'start', 'finite', #typed(start, 'number', 'iota', 'start'), RangeError);
  if (#typed(end, 'number', 'iota', 'end') !== end) #refuse('iota', 'end', 'a number', end, RangeError);
  const count = Math.ceil(end - start);
  return count > 0 ? count - (start + (count - 1) < end ? 0 : 1) : 0;
}`,

  /** The same with a step. Without an end it has none in either direction. */
  steps: `function #steps(start, end, step) {
  #span(start, end);
  if (!Number.isFinite(step) || step === 0) #refuse('iota', 'step', 'finite and not 0', #typed(step, 'number', 'iota', 'step'), RangeError);
  if (end === undefined) return Infinity;
  const count = Math.ceil((end - start) / step);
  const last = start + (count - 1) * step;
  return count > 0 ? count - ((step > 0 ? last < end : last > end) ? 0 : 1) : 0;
}`,
};
