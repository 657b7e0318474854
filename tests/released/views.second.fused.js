// Fused code reads a view by `isRangefuseView`, `traits`, `extent()`, `reader(free, { add })` and
// the symbol for the end, and closes what the reader has added.
import {
  drop,
  first,
  flatMap,
  last,
  pipe,
  reverse,
  slide,
  take,
  toArray,
  zip,
} from '@rangefuse/runtime';

export const iterated = (range) => {
  let _array;
  if (_isArray(range)) {
    const _size = range.length;
    const _size2 = Math.min(_size, 3);
    _array = _size2 < 33554432 ? new Array(_size2) : [];
    let _filled = 0;
    for (let _i = 0; _i < 3 && _i < range.length; _i++) {
      _array[_filled++] = range[_i];
    }
    if (_filled < _size2) _array.length = _filled;
  } else {
    _array = [];
    let _left = 3;
    for (const _item of _range(range, 'take')) {
      _array.push(_item);
      if (--_left < 1) break;
    }
  }
  return _array;
};
export const jumped = (range) => {
  let _first;
  if (_isArray(range)) {
    for (let _i = 0; _i + 2 < range.length; _i++) {
      const _item = range[_i + 2];
      _first = _item; break;
    }
  } else if (_isPlain(range)) {
    let _count = 0;
    for (const _item2 of range) {
      const _index = _count++;
      if (_index < 2) continue;
      _first = _item2; break;
    }
  } else {
    _range(range, 'drop');
    const _view = drop(range, 2);
    for (const _item3 of _view) {
      _first = _item3; break;
    }
  }
  return _first;
};
export const fromTheBack = (range) => {
  let _array;
  if (_isArray(range)) {
    const _size = range.length;
    const _size2 = Math.min(_size, 2);
    _array = _size2 < 33554432 ? new Array(_size2) : [];
    let _filled = 0;
    const _size3 = range.length;
    for (let _i = 0; _i < 2 && _i < _size3 && _size3 - 1 - _i < range.length; _i++) {
      _array[_filled++] = range[_size3 - 1 - _i];
    }
    if (_filled < _size2) _array.length = _filled;
  } else {
    _finite(range, 'reverse', 'reverse');
    const _view = reverse(range);
    _array = [];
    let _left = 2;
    for (const _item of _view) {
      _array.push(_item);
      if (--_left < 1) break;
    }
  }
  return _array;
};
export const lastOnly = (range) => {
  let _last;
  if (_isArray(range)) {
    const _size = range.length;
    for (let _i = 0; _i < _size && _size - 1 - _i < range.length; _i++) {
      const _item = range[_size - 1 - _i];
      _last = _item;
      break;
    }
  } else if (_isPlain(range)) {
    for (const _item2 of range) _last = _item2;
  } else {
    _finite(range, 'last', 'last');
    _last = last(range);
  }
  return _last;
};
export const pulled = (range) => {
  const _source = [1, 2];
  let _array;
  if (_isArray(range)) {
    const _size = _source.length;
    const _size2 = range.length;
    const _size3 = Math.min(_size, _size2);
    _array = _size3 < 33554432 ? new Array(_size3) : [];
    let _filled = 0;
    for (let _i = 0; _i < _source.length; _i++) {
      const _item = _source[_i];
      if (!(_i < range.length)) break;
      const _item2 = range[_i];
      _array[_filled++] = [_item, _item2];
    }
    if (_filled < _size3) _array.length = _filled;
  } else {
    _range(range, 'zip');
    const _view = zip(_source, range);
    _array = [];
    for (const _item3 of _view) {
      const _part = _item3[0];
      const _part2 = _item3[1];
      _array.push([_part, _part2]);
    }
  }
  return _array;
};
export const pulledToTheEnd = (range) => {
  const _source = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  let _array;
  if (_isArray(range)) {
    const _size = _source.length;
    const _size2 = range.length;
    const _size3 = Math.min(_size, _size2);
    _array = _size3 < 33554432 ? new Array(_size3) : [];
    let _filled = 0;
    for (let _i = 0; _i < _source.length; _i++) {
      const _item = _source[_i];
      if (!(_i < range.length)) break;
      const _item2 = range[_i];
      _array[_filled++] = [_item, _item2];
    }
    if (_filled < _size3) _array.length = _filled;
  } else {
    _range(range, 'zip');
    const _view = zip(_source, range);
    _array = [];
    for (const _item3 of _view) {
      const _part = _item3[0];
      const _part2 = _item3[1];
      _array.push([_part, _part2]);
    }
  }
  return _array;
};
export const windows = (range) => {
  let _array;
  if (_isArray(range)) {
    const _size = range.length;
    const _size2 = Math.max(_size - 2 + 1, 0);
    const _size3 = Math.min(_size2, 2);
    _array = _size3 < 33554432 ? new Array(_size3) : [];
    let _filled = 0;
    let _window = 0;
    let _window2 = 0;
    let _following = 0;
    _loop: for (let _i = 0; _i < 2; _i++) {
      while (true) {
        const _index = _following++;
        if (!(_index < range.length)) break _loop;
        const _item = range[_index];
        _window = _window2;
        _window2 = _item;
        if (_following >= 2) break;
      }
      _array[_filled++] = [_window, _window2];
    }
    if (_filled < _size3) _array.length = _filled;
  } else {
    _array = [];
    let _left = 2;
    let _window3 = 0;
    let _window4 = 0;
    let _count = 0;
    for (const _item2 of _range(range, 'slide')) {
      const _index2 = _count++;
      _window3 = _window4;
      _window4 = _item2;
      if (_index2 < 1) continue;
      _array.push([_window3, _window4]);
      if (--_left < 1) break;
    }
  }
  return _array;
};
export const inner = (range) => {
  const _source = [range];
  let _first;
  _done: {
    for (let _i = 0; _i < _source.length; _i++) {
      const it = _source[_i];
      const _inner = it;
      if (_isArray(_inner)) {
        for (let _i2 = 0; _i2 < _inner.length; _i2++) {
          const _item = _inner[_i2];
          _first = _item; break _done;
        }
      } else {
        for (const _item2 of _range(_inner, 'flatMap', 'the result of fn')) {
          _first = _item2; break _done;
        }
      }
    }
  }
  return _first;
};

function _isArray(range) {
  return Array.isArray(range) ? range[Symbol.iterator] === Array.prototype[Symbol.iterator] || _isForeign(range)
    : ArrayBuffer.isView(range) && (range[Symbol.iterator] === Int8Array.prototype[Symbol.iterator] || _isForeign(range));
}
function _range(range, name, argument = 'range') {
  return _isIterable(range) ? range : _refuse(name, argument, 'iterable', range);
}
function _isPlain(range) {
  return !_isArray(range) && _isIterable(range) && !range.isRangefuseView;
}
function _finite(range, first, last, argument) {
  _bounded(_range(range, first, argument).isRangefuseView && range.traits.endless, last, argument);
  return range;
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
