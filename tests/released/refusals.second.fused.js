// Fused code throws by calling the runtime's own function, with stand-ins for the good arguments.
import {
  chunk,
  codeUnits,
  compose,
  concat,
  concatWith,
  count,
  filter,
  first,
  flatMap,
  flatten,
  flattenWith,
  includes,
  iota,
  join,
  map,
  min,
  pipe,
  reduce,
  repeat,
  sum,
  take,
  to,
  toMap,
  values,
} from '@rangefuse/runtime';

export const rangeOfTerminal = (range) => {
  let _sum = 0;
  if (_isArray(range)) {
    for (let _i = 0; _i < range.length; _i++) _sum += range[_i];
  } else {
    for (const _item of _finite(range, 'sum', 'sum')) _sum += _item;
  }
  return _sum;
};
export const rangeWithCallback = (range) => {
  let _first;
  if (_isArray(range)) {
    for (let _i = 0; _i < range.length; _i++) {
      const x = range[_i];
      if (x) {
        _first = x; break;
      }
    }
  } else {
    for (const x of _range(range, 'filter')) {
      if (x) {
        _first = x; break;
      }
    }
  }
  return _first;
};
export const rangeWithCount = (range) => {
  let _first;
  if (_isArray(range)) {
    for (let _i = 0; _i < 1 && _i < range.length; _i++) {
      const _item = range[_i];
      _first = _item; break;
    }
  } else {
    let _left = 1;
    for (const _item2 of _range(range, 'take')) {
      _first = _item2; break;
      if (--_left < 1) break;
    }
  }
  return _first;
};
export const rangeWithValue = (range) => {
  let _includes = false;
  if (_isArray(range)) {
    for (let _i = 0; _i < range.length; _i++) {
      const _item = range[_i];
      if (_item === 1) { _includes = true; break; }
    }
  } else {
    for (const _item2 of _range(range, 'includes')) {
      if (_item2 === 1) { _includes = true; break; }
    }
  }
  return _includes;
};
export const rangeOfPairs = (range) => {
  const _source = _pairs(range);
  let _first;
  if (_isArray(_source)) {
    for (let _i = 0; _i < _source.length; _i++) {
      const _item = _source[_i];
      const _part = _item[1];
      _first = _part; break;
    }
  } else {
    _range(_source, 'values');
    const _ofMap = _isMap(_source);
    for (const _item2 of _ofMap ? Map.prototype.values.call(_source) : _source) {
      const _part2 = _ofMap ? _item2 : _item2[1];
      _first = _part2; break;
    }
  }
  return _first;
};
export const rangeOfSource = (range) => {
  const _source = [];
  let _first;
  if (_isArray(range)) {
    _done: {
      for (let _i = 0; _i < _source.length; _i++) {
        const _item = _source[_i];
        _first = _item; break _done;
      }
      for (let _i2 = 0; _i2 < range.length; _i2++) {
        const _item2 = range[_i2];
        _first = _item2; break;
      }
    }
  } else {
    _range(range, 'concat');
    const _view = concat(_source, range);
    for (const _item3 of _view) {
      _first = _item3; break;
    }
  }
  return _first;
};
export const rangeOfStep = (range) => {
  const _source = [1];
  let _first;
  if (_isArray(range)) {
    _done: {
      for (let _i = 0; _i < range.length; _i++) {
        const _item = range[_i];
        _first = _item; break _done;
      }
      for (let _i2 = 0; _i2 < _source.length; _i2++) {
        const _item2 = _source[_i2];
        _first = _item2; break;
      }
    }
  } else {
    _range(range, 'concatWith');
    const _view = concatWith(_source)(range);
    for (const _item3 of _view) {
      _first = _item3; break;
    }
  }
  return _first;
};
export const rangeArgument = (range) => {
  const _source = [[], [1]];
  let _first;
  if (_isArray(range)) {
    _done: {
      let _held = [];
      for (const _once of _closing(_held)) {
        let _inner = 0;
        let _indexed = false;
        let _reader = 0;
        let _active = false;
        let _separating = false;
        let _outerCount = 0;
        let _innerCount = 0;
        _loop: while (true) {
          let _item;
          while (true) {
            if (!_active) {
              const _index = _outerCount++;
              if (!(_index < _source.length)) break _loop;
              const _item2 = _source[_index];
              _active = true;
              _separating = _index > 0;
              _innerCount = 0;
              _inner = _item2;
              _range(_inner, 'flattenWith', 'each element');
              _indexed = _isArray(_inner);
              _reader = _indexed ? null : _open(_inner, false, _held);
            }
            if (_separating) {
              const _index2 = _innerCount++;
              if (_index2 < range.length) {
                const _item3 = range[_index2];
                _item = _item3;
                break;
              }
              _separating = false;
              _innerCount = 0;
            }
            _missed: {
              const _index3 = _innerCount++;
              let _item4;
              if (_indexed) {
                if (!(_index3 < _inner.length)) break _missed;
                _item4 = _inner[_index3];
              } else {
                _item4 = _reader.read(_index3);
                if (_item4 === _reader.end) break _missed;
              }
              _item = _item4;
              break;
            }
            if (_held.length > 0) _close(_held);
            _active = false;
          }
          _first = _item; break _done;
        }
      }
    }
  } else {
    _range(range, 'flattenWith', 'separator');
    const _view = flattenWith(_source, range);
    for (const _item5 of _view) {
      _first = _item5; break;
    }
  }
  return _first;
};
export const callback = (fn) => {
  const _source = [1];
  _typed(fn, 'function', 'map', 'fn');
  let _first;
  for (let _i = 0; _i < _source.length; _i++) {
    const _item = _source[_i];
    const _mapped = fn(_item, _i);
    _first = _mapped; break;
  }
  return _first;
};
export const target = (Target) => {
  const _source = [1];
  _typed(Target, 'function', 'to', 'Constructor');
  let _array;
  const _size = _source.length;
  _array = _size < 33554432 ? new Array(_size) : [];
  let _filled = 0;
  for (let _i = 0; _i < _source.length; _i++) {
    _array[_filled++] = _source[_i];
  }
  if (_filled < _size) _array.length = _filled;
  const _result = typeof Target.from === 'function' ? Target.from(_array) : new Target(_array);
  return _result;
};
export const amount = (n) => {
  const _source = [1, 2];
  const _count = _whole(n, 0, 'take', 'count');
  let _count2 = 0;
  const _size = _source.length;
  const _size2 = Math.min(_size, _count);
  _count2 = _size2;
  return _count2;
};
export const size = (n) => {
  const _source = [1, 2];
  const _count = _whole(n, 1, 'chunk', 'size');
  const _size = Math.min(_count, 9007199254740991);
  let _first;
  let _drained = false;
  for (let _i = 0; !_drained; _i++) {
    const _group = [];
    while (_group.length < _size) {
      const _at = _i * _size + _group.length;
      if (!(_at < _source.length)) break;
      const _item = _source[_at];
      _group.push(_item);
    }
    _drained = _group.length < _size;
    if (_group.length === 0) break;
    _first = _group; break;
  }
  return _first;
};
export const separator = (text) => {
  const _source = [1, 2];
  _typed(text, 'string', 'join', 'separator');
  let _joined = '';
  let _gap = '';
  for (let _i = 0; _i < _source.length; _i++) {
    const _item = _source[_i];
    _joined += _gap + `${_item ?? ''}`;
    _gap = text;
  }
  return _joined;
};
export const text = (text) => {
  _typed(text, 'string', 'codeUnits', 'text');
  let _first;
  for (let _i = 0; _i < text.length; _i++) {
    const _item = text[_i];
    _first = _item; break;
  }
  return _first;
};
export const start = (n) => {
  const _count = _span(n, 9);
  let _first;
  for (let _i = 0; _i < _count; _i++) {
    const _item = n + _i;
    _first = _item; break;
  }
  return _first;
};
export const end = (n) => {
  const _count = _span(0, n);
  _bounded(_count === Infinity, 'count');
  let _count2 = 0;
  _count2 = _count;
  return _count2;
};
export const times = (n) => {
  const _count = _whole(n === undefined ? Infinity : n, 0, 'repeat', 'count');
  _bounded(_count === Infinity, 'count');
  let _count2 = 0;
  _count2 = _count;
  return _count2;
};
export const returnedRange = (range) => {
  const _source = [1];
  let _first;
  _done: {
    for (let _i = 0; _i < _source.length; _i++) {
      const _item = _source[_i];
      const _inner = range;
      if (_isArray(_inner)) {
        for (let _i2 = 0; _i2 < _inner.length; _i2++) {
          const _item2 = _inner[_i2];
          _first = _item2; break _done;
        }
      } else {
        for (const _item3 of _range(_inner, 'flatMap', 'the result of fn')) {
          _first = _item3; break _done;
        }
      }
    }
  }
  return _first;
};
export const innerRange = (range) => {
  const _source = [range];
  let _first;
  _done: {
    for (let _i = 0; _i < _source.length; _i++) {
      const _item = _source[_i];
      if (_isArray(_item)) {
        for (let _i2 = 0; _i2 < _item.length; _i2++) {
          const _item2 = _item[_i2];
          _first = _item2; break _done;
        }
      } else {
        for (const _item3 of _range(_item, 'flatten', 'each element')) {
          _first = _item3; break _done;
        }
      }
    }
  }
  return _first;
};
export const innerRangeWithSeparator = (range) => {
  const _source = [range];
  const _source2 = [0];
  let _first;
  _done: {
    let _held = [];
    for (const _once of _closing(_held)) {
      let _inner = 0;
      let _indexed = false;
      let _reader = 0;
      let _active = false;
      let _separating = false;
      let _outerCount = 0;
      let _innerCount = 0;
      _loop: while (true) {
        let _item;
        while (true) {
          if (!_active) {
            const _index = _outerCount++;
            if (!(_index < _source.length)) break _loop;
            const _item2 = _source[_index];
            _active = true;
            _separating = _index > 0;
            _innerCount = 0;
            _inner = _item2;
            _range(_inner, 'flattenWith', 'each element');
            _indexed = _isArray(_inner);
            _reader = _indexed ? null : _open(_inner, false, _held);
          }
          if (_separating) {
            const _index2 = _innerCount++;
            if (_index2 < _source2.length) {
              const _item3 = _source2[_index2];
              _item = _item3;
              break;
            }
            _separating = false;
            _innerCount = 0;
          }
          _missed: {
            const _index3 = _innerCount++;
            let _item4;
            if (_indexed) {
              if (!(_index3 < _inner.length)) break _missed;
              _item4 = _inner[_index3];
            } else {
              _item4 = _reader.read(_index3);
              if (_item4 === _reader.end) break _missed;
            }
            _item = _item4;
            break;
          }
          if (_held.length > 0) _close(_held);
          _active = false;
        }
        _first = _item; break _done;
      }
    }
  }
  return _first;
};
export const entry = (entry) => {
  const _source = [entry];
  const _map = new Map();
  for (let _i = 0; _i < _source.length; _i++) {
    const _item = _source[_i];
    const _key = _pair(_item, 'toMap')[0];
    const _value = _item[1];
    _map.set(_key, _value);
  }
  return _map;
};
export const nothingToReduce = (n) => {
  const _source = [1];
  const _count = _whole(n, 0, 'take', 'count');
  let _total = 0;
  let _started = false;
  for (let _i = 0; _i < _count && _i < _source.length; _i++) {
    const _item = _source[_i];
    if (_started) {
      const a = _total;
      const b = _item;
      _total = a + b;
    } else {
      _total = _item; _started = true;
    }
  }
  if (!_started) throw new TypeError('reduce: initial must be given when the range is empty, received none');
  return _total;
};
export const stepOfPipe = (compare) => {
  const _source = [2, 1];
  const _notStep = typeof compare !== 'function' ? min(compare) : null;
  if (typeof compare !== 'function') _typed(_notStep, 'function', 'pipe', 'each step');
  let _best = 0;
  let _found = false;
  for (let _i = 0; _i < _source.length; _i++) {
    const _item = _source[_i];
    if (_found) {
      const _order2 = compare(_item, _best);
      if (!(_order2 < 0)) continue;
    }
    _best = _item;
    _found = true;
  }
  const _result = _found ? _best : undefined;
  return _result;
};
export const stepOfCompose = (compare) => {
  const _source = [2, 1];
  const _notStep = typeof compare !== 'function' ? min(compare) : null;
  if (typeof compare !== 'function') _typed(_notStep, 'function', 'compose', 'each step');
  let _best = 0;
  let _found = false;
  for (let _i = 0; _i < _source.length; _i++) {
    const _item = _source[_i];
    if (_found) {
      const _order2 = compare(_item, _best);
      if (!(_order2 < 0)) continue;
    }
    _best = _item;
    _found = true;
  }
  const _result = _found ? _best : undefined;
  return _result;
};

function _isArray(range) {
  return Array.isArray(range) ? range[Symbol.iterator] === Array.prototype[Symbol.iterator] || _isForeign(range)
    : ArrayBuffer.isView(range) && (range[Symbol.iterator] === Int8Array.prototype[Symbol.iterator] || _isForeign(range));
}
function _finite(range, first, last, argument) {
  _bounded(_range(range, first, argument).isRangefuseView && range.traits.endless, last, argument);
  return range;
}
function _range(range, name, argument = 'range') {
  return _isIterable(range) ? range : _refuse(name, argument, 'iterable', range);
}
function _pairs(source) {
  return typeof source === 'object' && source && !_isIterable(source) ? Object.entries(source) : source;
}
function _isMap(range) {
  return range[Symbol.iterator] === Map.prototype.entries;
}
function* _closing(held) {
  try {
    yield;
  } finally {
    _close(held);
  }
}
function _open(range, free, held) {
  held.length = 0;
  const add = (resource) => (held.push(resource), resource);
  if (range.isRangefuseView) return { read: range.reader(free, { add }), end: Symbol.for('rangefuse.end') };
  const check = (result) => {
    if ((typeof result === 'object' && result !== null) || typeof result === 'function') return result;
    throw new TypeError('Iterator result ' + String(result) + ' is not an object');
  };
  const iterator = range[Symbol.iterator]();
  if (Object(iterator) !== iterator) throw new TypeError('Result of the Symbol.iterator method is not an object');
  const next = iterator.next;
  let open = true;
  const end = add({
    close() {
      if (!open) return;
      open = false;
      const close = iterator.return;
      if (close != null) check(close.call(iterator));
    },
  });
  const read = () => {
    open = false;
    const result = check(next.call(iterator));
    if (result.done) return end;
    const value = result.value;
    open = true;
    return value;
  };
  return { read, end };
}
function _close(held) {
  const errors = [];
  for (const member of held) {
    try {
      Array.isArray(member) ? _close(member) : member.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
function _typed(value, type, name, argument) {
  return typeof value === type ? value : _refuse(name, argument, 'a ' + type, value);
}
function _whole(value, least, name, argument) {
  const count = Math.trunc(_typed(value, 'number', name, argument)) + 0;
  return count >= least ? count : _refuse(name, argument, 'at least ' + least, value, RangeError);
}
function _span(start, end = Infinity) {
  if (start === 0 && Number.isSafeInteger(end)) return end > 0 ? end : 0;
  if (!Number.isFinite(start)) _refuse('iota', 'start', 'finite', _typed(start, 'number', 'iota', 'start'), RangeError);
  if (_typed(end, 'number', 'iota', 'end') !== end) _refuse('iota', 'end', 'a number', end, RangeError);
  const count = Math.ceil(end - start);
  return count > 0 ? count - (start + (count - 1) < end ? 0 : 1) : 0;
}
function _bounded(isEndless, name, argument = 'range') {
  if (isEndless) throw new RangeError(`${name}: ${argument} must be finite, received an endless view; use take first`);
}
function _pair(value, name) {
  return typeof value === 'object' && value ? value : _refuse(name, 'each element', 'a [key, value] pair', value);
}
function _isForeign(range) {
  return !(range instanceof Object) && _isIterable(range) && range[Symbol.iterator] === range.values;
}
function _isIterable(range) {
  return typeof range === 'string' || (range != null && typeof range[Symbol.iterator] === 'function');
}
function _refuse(name, argument, expected, value, Kind = TypeError) {
  const type = typeof value;
  const received = type === 'function' ? 'a function'
    : type === 'string' ? JSON.stringify(value)
    : type === 'object' && value ? (Array.isArray(value) ? 'an array' : 'an object')
    : String(value) + (type === 'bigint' ? 'n' : '');
  throw new Kind(`${name}: ${argument} must be ${expected}, received ${received}`);
}
