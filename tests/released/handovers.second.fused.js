// Fused code leaves a part of a chain to the runtime, and goes on with what that returns.
import {
  begin,
  counted,
  distinct,
  drop,
  end,
  first,
  max,
  next,
  pipe,
  subrange,
  take,
  toArray,
} from '@rangefuse/runtime';

const skipOne = (range) => drop(range, 1);

export const ownStep = (range) => {
  skipOne;
  let _array;
  if (_isArray(range)) {
    const _size = range.length;
    const _size2 = Math.max(_size - 1, 0);
    const _size3 = Math.min(_size2, 2);
    _array = _size3 < 33554432 ? new Array(_size3) : [];
    let _filled = 0;
    for (let _i = 0; _i < 2 && _i + 1 < range.length; _i++) {
      _array[_filled++] = range[_i + 1];
    }
    if (_filled < _size3) _array.length = _filled;
  } else if (_isPlain(range)) {
    _array = [];
    let _left = 2;
    let _count = 0;
    for (const _item of range) {
      const _index = _count++;
      if (_index < 1) continue;
      _array.push(_item);
      if (--_left < 1) break;
    }
  } else {
    _range(range, 'drop');
    const _view = drop(range, 1);
    _array = [];
    let _left2 = 2;
    for (const _item2 of _view) {
      _array.push(_item2);
      if (--_left2 < 1) break;
    }
  }
  return _array;
};
export const spreadSteps = (range) => {
  const _steps2 = [...[drop(1), take(2)]];
  const _piped = pipe(range, ..._steps2);
  let _array2;
  if (_isArray(_piped)) {
    const _size4 = _piped.length;
    _array2 = _size4 < 33554432 ? new Array(_size4) : [];
    let _filled2 = 0;
    for (let _i2 = 0; _i2 < _piped.length; _i2++) {
      _array2[_filled2++] = _piped[_i2];
    }
    if (_filled2 < _size4) _array2.length = _filled2;
  } else {
    _array2 = [];
    for (const _item3 of _finite(_piped, 'toArray', 'toArray')) {
      _array2.push(_item3);
    }
  }
  return _array2;
};
export const betweenCursors = (range) => {
  const _argument = next(begin(range));
  const _argument2 = end(range);
  const _source = subrange(_argument, _argument2);
  let _first;
  for (const _item4 of _iterable(_range(_source, 'subrange'))) {
    _first = _item4; break;
  }
  return _first;
};
export const fromCursor = (range) => {
  const _argument3 = begin(range);
  const _source2 = counted(_argument3, 2);
  let _array3;
  _array3 = [];
  for (const _item5 of _iterable(_finite(_source2, 'counted', 'toArray'))) {
    _array3.push(_item5);
  }
  return _array3;
};
export const terminalOrStep = (rangeOrCallback) => {
  let _result;
  if (typeof rangeOrCallback === 'function') {
    _result = max(rangeOrCallback);
  } else {
    let _best = 0;
    let _found = false;
    if (_isArray(rangeOrCallback)) {
      for (let _i3 = 0; _i3 < rangeOrCallback.length; _i3++) {
        const _item6 = rangeOrCallback[_i3];
        if (_found) {
          if (!(_item6 > _best)) continue;
        }
        _best = _item6;
        _found = true;
      }
    } else {
      for (const _item7 of _finite(rangeOrCallback, 'max', 'max')) {
        if (_found) {
          if (!(_item7 > _best)) continue;
        }
        _best = _item7;
        _found = true;
      }
    }
    const _result2 = _found ? _best : undefined;
    _result = _result2;
  }
  return _result;
};
export const adaptorOrStep = (rangeOrCallback) => {
  const _notRange = typeof rangeOrCallback === 'function' ? distinct(rangeOrCallback) : null;
  const _source3 = typeof rangeOrCallback === 'function' ? [] : rangeOrCallback;
  _range(_source3, 'distinct');
  const _indexed = _isArray(_source3);
  if (typeof rangeOrCallback === 'function') _range(_notRange, 'first');
  let _first2;
  if (_indexed) {
    const _seen = new Set();
    for (let _i4 = 0; _i4 < _source3.length; _i4++) {
      const _item8 = _source3[_i4];
      if (_seen.size < _seen.add(_item8).size) {
        _first2 = _item8; break;
      }
    }
  } else {
    const _seen2 = new Set();
    for (const _item9 of _source3) {
      if (_seen2.size < _seen2.add(_item9).size) {
        _first2 = _item9; break;
      }
    }
  }
  return _first2;
};

function _isArray(range) {
  return Array.isArray(range) ? range[Symbol.iterator] === Array.prototype[Symbol.iterator] || _isForeign(range)
    : ArrayBuffer.isView(range) && (range[Symbol.iterator] === Int8Array.prototype[Symbol.iterator] || _isForeign(range));
}
function _isPlain(range) {
  return !_isArray(range) && _isIterable(range) && !range.isRangefuseView;
}
function _range(range, name, argument = 'range') {
  return _isIterable(range) ? range : _refuse(name, argument, 'iterable', range);
}
function _finite(range, first, last, argument) {
  _bounded(_range(range, first, argument).isRangefuseView && range.traits.endless, last, argument);
  return range;
}
function _iterable(range) {
  let index = 0;
  return Array.isArray(range) || !_isArray(range) ? range
    : { [Symbol.iterator]: () => ({ next: () => ({ done: !(index < range.length), value: range[index++] }) }) };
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
function _bounded(isEndless, name, argument = 'range') {
  if (isEndless) throw new RangeError(`${name}: ${argument} must be finite, received an endless view; use take first`);
}
