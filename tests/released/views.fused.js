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
  const _source = range;
  const _isArray = Array.isArray(_source) || (ArrayBuffer.isView(_source) && 'length' in _source);
  if (!_isArray && (_source === undefined || _source === null || typeof _source[Symbol.iterator] !== 'function')) take(_source, 1);
  const _traits = !_isArray && _source.isRangefuseView ? _source.traits : null;
  let _array;
  if (_isArray) {
    const _size = _source.length;
    const _size2 = Math.min(_size, 3);
    _array = _size2 < 33554432 ? new Array(_size2) : [];
    let _filled = 0;
    for (let _i = 0; _i < 3 && _i < _source.length; _i++) {
      const _item = _source[_i];
      _array[_filled++] = _item;
    }
    if (_array.length > _filled) _array.length = _filled;
  } else {
    _array = [];
    let _count = 0;
    for (const _item2 of _source) {
      const _index = _count++;
      _array.push(_item2);
      if (_index + 1 >= 3) break;
    }
  }
  return _array;
};
export const jumped = (range) => {
  const _source2 = range;
  const _isArray2 = Array.isArray(_source2) || (ArrayBuffer.isView(_source2) && 'length' in _source2);
  if (!_isArray2 && (_source2 === undefined || _source2 === null || typeof _source2[Symbol.iterator] !== 'function')) drop(_source2, 1);
  const _traits2 = !_isArray2 && _source2.isRangefuseView ? _source2.traits : null;
  let _first;
  _done2: {
    if (_isArray2) {
      for (let _i2 = 0; _i2 + 2 < _source2.length; _i2++) {
        const _item3 = _source2[_i2 + 2];
        _first = _item3; break;
      }
    } else {
      const _indexed4 = _traits2 !== null && _traits2.randomAccess;
      let _held = null;
      try {
        const _reader = _open(_source2, _traits2 !== null, _indexed4, _held = []);
        let _dropped = 0;
        _loop4: for (let _i3 = 0;; _i3++) {
          let _item5;
          for (;;) {
            const _dropping = !_indexed4 && _dropped < 2;
            const _at = _dropping ? _dropped++ : _i3 + 2;
            let _item4;
            _item4 = _reader.read(_at);
            if (_item4 === _reader.end) break _loop4;
            if (_dropping) continue;
            _item5 = _item4;
            break;
          }
          _first = _item5; break _done2;
        }
      } catch (_error) {
        if (_held !== null) _close(true, _held);
        throw _error;
      } finally {
        if (_held !== null) _close(false, _held);
      }
    }
  }
  return _first;
};
export const fromTheBack = (range) => {
  const _source3 = range;
  const _isArray3 = Array.isArray(_source3) || (ArrayBuffer.isView(_source3) && 'length' in _source3);
  if (!_isArray3 && (_source3 === undefined || _source3 === null || typeof _source3[Symbol.iterator] !== 'function')) reverse(_source3);
  const _traits3 = !_isArray3 && _source3.isRangefuseView ? _source3.traits : null;
  const _endless5 = _traits3 !== null && _traits3.endless;
  if (_endless5) reverse(_source3);
  let _array2;
  if (_isArray3) {
    const _size3 = _source3.length;
    const _size4 = _size3;
    const _size5 = Math.min(_size4, 2);
    _array2 = _size5 < 33554432 ? new Array(_size5) : [];
    let _filled2 = 0;
    const _size6 = _source3.length;
    for (let _i4 = 0; _i4 < 2 && _i4 < _size6 && _size6 - 1 - _i4 < _source3.length; _i4++) {
      const _item6 = _source3[_size6 - 1 - _i4];
      _array2[_filled2++] = _item6;
    }
    if (_array2.length > _filled2) _array2.length = _filled2;
  } else {
    const _indexed6 = _traits3 !== null && _traits3.randomAccess;
    const _reversible6 = _traits3 !== null && _traits3.reversible;
    _array2 = [];
    _done3: {
      let _held2 = null;
      try {
        const _size7 = _indexed6 ? _source3.extent() : 0;
        const _reader2 = _open(_source3, _traits3 !== null, _reversible6, _held2 = []);
        let _items = null;
        let _taken = 0;
        for (let _i5 = 0;; _i5++) {
          let _item7;
          _found: {
            if (_items === null) {
              if (!_reversible6) _items = [];
              for (;;) {
                if (_indexed6 && !(_i5 < _size7)) break;
                const _at2 = _indexed6 ? _size7 - 1 - _i5 : 0;
                const _back = !_indexed6 && _reversible6;
                const _at3 = !_reversible6 ? _items.length : _at2;
                let _item8;
                _item8 = _reader2.read(_back ? -1 : _at3);
                if (_item8 === _reader2.end) break;
                if (_reversible6) { _item7 = _item8; break _found; }
                _items.push(_item8);
              }
              if (_reversible6) break;
              if (_held2 !== null) _close(false, _held2);
            }
            if (!(_taken < _items.length)) break;
            _item7 = _items.pop();
          }
          _array2.push(_item7);
          if (_i5 + 1 >= 2) break _done3;
        }
      } catch (_error2) {
        if (_held2 !== null) _close(true, _held2);
        throw _error2;
      } finally {
        if (_held2 !== null) _close(false, _held2);
      }
    }
  }
  return _array2;
};
export const lastOnly = (range) => {
  const _source4 = range;
  const _isArray4 = Array.isArray(_source4) || (ArrayBuffer.isView(_source4) && 'length' in _source4);
  if (!_isArray4 && (_source4 === undefined || _source4 === null || typeof _source4[Symbol.iterator] !== 'function')) last(_source4);
  const _traits4 = !_isArray4 && _source4.isRangefuseView ? _source4.traits : null;
  const _endless7 = _traits4 !== null && _traits4.endless;
  if (_endless7) last(_source4);
  let _last = 0;
  let _found2 = false;
  if (_isArray4) {
    const _size8 = _source4.length;
    for (;;) {
      if (!(_size8 > 0)) break;
      if (!(_size8 - 1 < _source4.length)) break;
      const _item9 = _source4[_size8 - 1];
      _last = _item9; _found2 = true;
      break;
    }
  } else {
    const _indexed8 = _traits4 !== null && _traits4.randomAccess;
    let _held3 = null;
    try {
      const _size9 = _indexed8 ? _source4.extent() : 0;
      const _reader3 = _open(_source4, _traits4 !== null, _indexed8, _held3 = []);
      for (let _i7 = 0;; _i7++) {
        if (_indexed8 && !(_size9 > 0)) break;
        const _at4 = _indexed8 ? _size9 - 1 : _i7;
        let _item10;
        _item10 = _reader3.read(_at4);
        if (_item10 === _reader3.end) break;
        _last = _item10; _found2 = true;
        if (_indexed8) break;
      }
    } catch (_error3) {
      if (_held3 !== null) _close(true, _held3);
      throw _error3;
    } finally {
      if (_held3 !== null) _close(false, _held3);
    }
  }
  const _result = _found2 ? _last : undefined;
  return _result;
};
export const pulled = (range) => {
  const _source5 = [1, 2];
  const _source6 = range;
  const _isArray5 = Array.isArray(_source6) || (ArrayBuffer.isView(_source6) && 'length' in _source6);
  if (!_isArray5 && (_source6 === undefined || _source6 === null || typeof _source6[Symbol.iterator] !== 'function')) zip(_source6);
  const _traits5 = !_isArray5 && _source6.isRangefuseView ? _source6.traits : null;
  let _array3;
  if (_isArray5) {
    const _size10 = _source5.length;
    const _size11 = _source6.length;
    const _size12 = Math.min(_size10, _size11);
    _array3 = _size12 < 33554432 ? new Array(_size12) : [];
    let _filled3 = 0;
    for (let _i8 = 0; _i8 < _source5.length; _i8++) {
      const _item13 = _source5[_i8];
      if (!(_i8 < _source6.length)) break;
      const _item14 = _source6[_i8];
      _array3[_filled3++] = [_item13, _item14];
      _i8++;
      if (!(_i8 < _source5.length)) break;
      const _item15 = _source5[_i8];
      if (!(_i8 < _source6.length)) break;
      const _item16 = _source6[_i8];
      _array3[_filled3++] = [_item15, _item16];
      _i8++;
      if (!(_i8 < _source5.length)) break;
      const _item17 = _source5[_i8];
      if (!(_i8 < _source6.length)) break;
      const _item18 = _source6[_i8];
      _array3[_filled3++] = [_item17, _item18];
      _i8++;
      if (!(_i8 < _source5.length)) break;
      const _item11 = _source5[_i8];
      if (!(_i8 < _source6.length)) break;
      const _item12 = _source6[_i8];
      _array3[_filled3++] = [_item11, _item12];
    }
    if (_array3.length > _filled3) _array3.length = _filled3;
  } else {
    _array3 = [];
    let _held4 = null;
    try {
      const _reader4 = _open(_source6, _traits5 !== null, false, _held4 = []);
      for (let _i9 = 0; _i9 < _source5.length; _i9++) {
        const _item19 = _source5[_i9];
        let _item20;
        _item20 = _reader4.read(_i9);
        if (_item20 === _reader4.end) break;
        _array3.push([_item19, _item20]);
      }
    } catch (_error4) {
      if (_held4 !== null) _close(true, _held4);
      throw _error4;
    } finally {
      if (_held4 !== null) _close(false, _held4);
    }
  }
  return _array3;
};
export const pulledToTheEnd = (range) => {
  const _source7 = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const _source8 = range;
  const _isArray6 = Array.isArray(_source8) || (ArrayBuffer.isView(_source8) && 'length' in _source8);
  if (!_isArray6 && (_source8 === undefined || _source8 === null || typeof _source8[Symbol.iterator] !== 'function')) zip(_source8);
  const _traits6 = !_isArray6 && _source8.isRangefuseView ? _source8.traits : null;
  let _array4;
  if (_isArray6) {
    const _size13 = _source7.length;
    const _size14 = _source8.length;
    const _size15 = Math.min(_size13, _size14);
    _array4 = _size15 < 33554432 ? new Array(_size15) : [];
    let _filled4 = 0;
    for (let _i10 = 0; _i10 < _source7.length; _i10++) {
      const _item23 = _source7[_i10];
      if (!(_i10 < _source8.length)) break;
      const _item24 = _source8[_i10];
      _array4[_filled4++] = [_item23, _item24];
      _i10++;
      if (!(_i10 < _source7.length)) break;
      const _item25 = _source7[_i10];
      if (!(_i10 < _source8.length)) break;
      const _item26 = _source8[_i10];
      _array4[_filled4++] = [_item25, _item26];
      _i10++;
      if (!(_i10 < _source7.length)) break;
      const _item27 = _source7[_i10];
      if (!(_i10 < _source8.length)) break;
      const _item28 = _source8[_i10];
      _array4[_filled4++] = [_item27, _item28];
      _i10++;
      if (!(_i10 < _source7.length)) break;
      const _item21 = _source7[_i10];
      if (!(_i10 < _source8.length)) break;
      const _item22 = _source8[_i10];
      _array4[_filled4++] = [_item21, _item22];
    }
    if (_array4.length > _filled4) _array4.length = _filled4;
  } else {
    _array4 = [];
    let _held5 = null;
    try {
      const _reader5 = _open(_source8, _traits6 !== null, false, _held5 = []);
      for (let _i11 = 0; _i11 < _source7.length; _i11++) {
        const _item29 = _source7[_i11];
        let _item30;
        _item30 = _reader5.read(_i11);
        if (_item30 === _reader5.end) break;
        _array4.push([_item29, _item30]);
      }
    } catch (_error5) {
      if (_held5 !== null) _close(true, _held5);
      throw _error5;
    } finally {
      if (_held5 !== null) _close(false, _held5);
    }
  }
  return _array4;
};
export const windows = (range) => {
  const _source9 = range;
  const _isArray7 = Array.isArray(_source9) || (ArrayBuffer.isView(_source9) && 'length' in _source9);
  if (!_isArray7 && (_source9 === undefined || _source9 === null || typeof _source9[Symbol.iterator] !== 'function')) slide(_source9, 1);
  const _traits7 = !_isArray7 && _source9.isRangefuseView ? _source9.traits : null;
  let _array5;
  if (_isArray7) {
    const _size16 = _source9.length;
    const _size17 = Math.max(_size16 - 2 + 1, 0);
    const _size18 = Math.min(_size17, 2);
    _array5 = _size18 < 33554432 ? new Array(_size18) : [];
    let _filled5 = 0;
    let _window = 0;
    let _window2 = 0;
    let _following = 0;
    _loop15: for (let _i12 = 0; _i12 < 2; _i12++) {
      for (;;) {
        const _index2 = _following++;
        if (!(_index2 < _source9.length)) break _loop15;
        const _item31 = _source9[_index2];
        _window = _window2;
        _window2 = _item31;
        if (_following >= 2) break;
      }
      _array5[_filled5++] = [_window, _window2];
    }
    if (_array5.length > _filled5) _array5.length = _filled5;
  } else {
    _array5 = [];
    let _window3 = 0;
    let _window4 = 0;
    let _count2 = 0;
    for (const _item32 of _source9) {
      const _index3 = _count2++;
      _window3 = _window4;
      _window4 = _item32;
      if (_index3 < 1) continue;
      _array5.push([_window3, _window4]);
      if (_index3 - 1 + 1 >= 2) break;
    }
  }
  return _array5;
};
export const inner = (range) => {
  const _source10 = [range];
  let _first2;
  _done7: {
    for (let _i13 = 0; _i13 < _source10.length; _i13++) {
      const _item33 = _source10[_i13];
      let _inner;
      { const it = _item33; _inner = it; }
      const _isArray8 = Array.isArray(_inner) || (ArrayBuffer.isView(_inner) && 'length' in _inner);
      if (!_isArray8 && (_inner === undefined || _inner === null || typeof _inner[Symbol.iterator] !== 'function')) [...flatMap([_inner], (range) => range)];
      const _traits8 = !_isArray8 && _inner.isRangefuseView ? _inner.traits : null;
      if (_isArray8) {
        for (let _i14 = 0; _i14 < _inner.length; _i14++) {
          const _item35 = _inner[_i14];
          _first2 = _item35; break _done7;
          _i14++;
          if (!(_i14 < _inner.length)) break;
          const _item36 = _inner[_i14];
          _first2 = _item36; break _done7;
          _i14++;
          if (!(_i14 < _inner.length)) break;
          const _item37 = _inner[_i14];
          _first2 = _item37; break _done7;
          _i14++;
          if (!(_i14 < _inner.length)) break;
          const _item34 = _inner[_i14];
          _first2 = _item34; break _done7;
        }
      } else {
        for (const _item38 of _inner) {
          _first2 = _item38; break _done7;
        }
      }
    }
  }
  return _first2;
};

function _open(range, isView, free, held) {
  const add = (resource) => (held.push(resource), resource);
  if (isView) return { read: range.reader(free, { add }), end: Symbol.for('rangefuse.end') };
  const check = (result) => {
    if ((typeof result === 'object' && result !== null) || typeof result === 'function') return result;
    throw new TypeError('Iterator result ' + String(result) + ' is not an object');
  };
  const iterator = range[Symbol.iterator]();
  if (Object(iterator) !== iterator) {
    throw new TypeError('Result of the Symbol.iterator method is not an object');
  }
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
function _close(failed, ...lists) {
  let first = null;
  for (const held of lists) {
    if (held === null) continue;
    for (const resource of held.splice(0)) {
      try {
        resource.close();
      } catch (error) {
        first = first || { error };
      }
    }
  }
  if (first !== null && !failed) throw first.error;
}
