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
  const _source = range;
  const _step = skipOne;
  const _piped = pipe(_source, _step);
  const _isArray = Array.isArray(_piped) || (ArrayBuffer.isView(_piped) && 'length' in _piped);
  if (!_isArray && (_piped === undefined || _piped === null || typeof _piped[Symbol.iterator] !== 'function')) take(_piped, 1);
  const _traits = !_isArray && _piped.isRangefuseView ? _piped.traits : null;
  let _array;
  if (_isArray) {
    const _size = _piped.length;
    const _size2 = Math.min(_size, 2);
    _array = _size2 < 33554432 ? new Array(_size2) : [];
    let _filled = 0;
    for (let _i = 0; _i < 2 && _i < _piped.length; _i++) {
      const _item = _piped[_i];
      _array[_filled++] = _item;
    }
    if (_array.length > _filled) _array.length = _filled;
  } else {
    _array = [];
    let _count = 0;
    for (const _item2 of _piped) {
      const _index = _count++;
      _array.push(_item2);
      if (_index + 1 >= 2) break;
    }
  }
  return _array;
};
export const spreadSteps = (range) => {
  const _source2 = range;
  const _step2 = [...[drop(1), take(2)]];
  const _piped2 = pipe(_source2, ..._step2);
  const _isArray2 = Array.isArray(_piped2) || (ArrayBuffer.isView(_piped2) && 'length' in _piped2);
  if (!_isArray2 && (_piped2 === undefined || _piped2 === null || typeof _piped2[Symbol.iterator] !== 'function')) toArray(_piped2);
  const _traits2 = !_isArray2 && _piped2.isRangefuseView ? _piped2.traits : null;
  const _endless3 = _traits2 !== null && _traits2.endless;
  if (_endless3) toArray(_piped2);
  let _array2;
  if (_isArray2) {
    const _size3 = _piped2.length;
    _array2 = _size3 < 33554432 ? new Array(_size3) : [];
    let _filled2 = 0;
    for (let _i2 = 0; _i2 < _piped2.length; _i2++) {
      const _item4 = _piped2[_i2];
      _array2[_filled2++] = _item4;
      _i2++;
      if (!(_i2 < _piped2.length)) break;
      const _item5 = _piped2[_i2];
      _array2[_filled2++] = _item5;
      _i2++;
      if (!(_i2 < _piped2.length)) break;
      const _item6 = _piped2[_i2];
      _array2[_filled2++] = _item6;
      _i2++;
      if (!(_i2 < _piped2.length)) break;
      const _item3 = _piped2[_i2];
      _array2[_filled2++] = _item3;
    }
    if (_array2.length > _filled2) _array2.length = _filled2;
  } else {
    _array2 = [];
    for (const _item7 of _piped2) {
      _array2.push(_item7);
    }
  }
  return _array2;
};
export const betweenCursors = (range) => {
  const _argument = next(begin(range));
  const _argument2 = end(range);
  const _source3 = subrange(_argument, _argument2);
  const _isArray3 = Array.isArray(_source3) || (ArrayBuffer.isView(_source3) && 'length' in _source3);
  if (!_isArray3 && (_source3 === undefined || _source3 === null || typeof _source3[Symbol.iterator] !== 'function')) _source3;
  const _traits3 = !_isArray3 && _source3.isRangefuseView ? _source3.traits : null;
  let _first;
  if (_isArray3) {
    for (let _i3 = 0; _i3 < _source3.length; _i3++) {
      const _item9 = _source3[_i3];
      _first = _item9; break;
      _i3++;
      if (!(_i3 < _source3.length)) break;
      const _item10 = _source3[_i3];
      _first = _item10; break;
      _i3++;
      if (!(_i3 < _source3.length)) break;
      const _item11 = _source3[_i3];
      _first = _item11; break;
      _i3++;
      if (!(_i3 < _source3.length)) break;
      const _item8 = _source3[_i3];
      _first = _item8; break;
    }
  } else {
    for (const _item12 of _source3) {
      _first = _item12; break;
    }
  }
  return _first;
};
export const fromCursor = (range) => {
  const _argument3 = begin(range);
  const _source4 = counted(_argument3, 2);
  const _isArray4 = Array.isArray(_source4) || (ArrayBuffer.isView(_source4) && 'length' in _source4);
  if (!_isArray4 && (_source4 === undefined || _source4 === null || typeof _source4[Symbol.iterator] !== 'function')) _source4;
  const _traits4 = !_isArray4 && _source4.isRangefuseView ? _source4.traits : null;
  const _endless7 = _traits4 !== null && _traits4.endless;
  if (_endless7) toArray(_source4);
  let _array3;
  if (_isArray4) {
    const _size4 = _source4.length;
    _array3 = _size4 < 33554432 ? new Array(_size4) : [];
    let _filled3 = 0;
    for (let _i4 = 0; _i4 < _source4.length; _i4++) {
      const _item14 = _source4[_i4];
      _array3[_filled3++] = _item14;
      _i4++;
      if (!(_i4 < _source4.length)) break;
      const _item15 = _source4[_i4];
      _array3[_filled3++] = _item15;
      _i4++;
      if (!(_i4 < _source4.length)) break;
      const _item16 = _source4[_i4];
      _array3[_filled3++] = _item16;
      _i4++;
      if (!(_i4 < _source4.length)) break;
      const _item13 = _source4[_i4];
      _array3[_filled3++] = _item13;
    }
    if (_array3.length > _filled3) _array3.length = _filled3;
  } else {
    _array3 = [];
    for (const _item17 of _source4) {
      _array3.push(_item17);
    }
  }
  return _array3;
};
export const terminalOrStep = (rangeOrCallback) => {
  const _source5 = rangeOrCallback;
  let _result;
  if (typeof _source5 === 'function') {
    _result = max(_source5);
  } else {
    const _isArray5 = Array.isArray(_source5) || (ArrayBuffer.isView(_source5) && 'length' in _source5);
    if (!_isArray5 && (_source5 === undefined || _source5 === null || typeof _source5[Symbol.iterator] !== 'function')) max(_source5);
    const _traits5 = !_isArray5 && _source5.isRangefuseView ? _source5.traits : null;
    const _endless9 = _traits5 !== null && _traits5.endless;
    if (_endless9) max(_source5);
    let _best = 0;
    let _found = false;
    if (_isArray5) {
      for (let _i5 = 0; _i5 < _source5.length; _i5++) {
        const _item19 = _source5[_i5];
        _next11: {
          if (_found) {
            if (!(_item19 > _best)) break _next11;
          }
          _best = _item19;
          _found = true;
        }
        _i5++;
        if (!(_i5 < _source5.length)) break;
        const _item20 = _source5[_i5];
        _next12: {
          if (_found) {
            if (!(_item20 > _best)) break _next12;
          }
          _best = _item20;
          _found = true;
        }
        _i5++;
        if (!(_i5 < _source5.length)) break;
        const _item21 = _source5[_i5];
        _next13: {
          if (_found) {
            if (!(_item21 > _best)) break _next13;
          }
          _best = _item21;
          _found = true;
        }
        _i5++;
        if (!(_i5 < _source5.length)) break;
        const _item18 = _source5[_i5];
        if (_found) {
          if (!(_item18 > _best)) continue;
        }
        _best = _item18;
        _found = true;
      }
    } else {
      for (const _item22 of _source5) {
        if (_found) {
          if (!(_item22 > _best)) continue;
        }
        _best = _item22;
        _found = true;
      }
    }
    const _result2 = _found ? _best : undefined;
    _result = _result2;
  }
  return _result;
};
export const adaptorOrStep = (rangeOrCallback) => {
  const _source6 = rangeOrCallback;
  const _source7 = typeof _source6 === 'function' ? [] : _source6;
  const _isArray6 = Array.isArray(_source7) || (ArrayBuffer.isView(_source7) && 'length' in _source7);
  if (!_isArray6 && (_source7 === undefined || _source7 === null || typeof _source7[Symbol.iterator] !== 'function')) distinct(_source7);
  const _traits6 = !_isArray6 && _source7.isRangefuseView ? _source7.traits : null;
  if (typeof _source6 === 'function') first(distinct(_source6));
  let _first2;
  if (_isArray6) {
    const _seen = new Set();
    for (let _i6 = 0; _i6 < _source7.length; _i6++) {
      const _item24 = _source7[_i6];
      _next14: {
        if (_seen.has(_item24)) break _next14;
        _seen.add(_item24);
        _first2 = _item24; break;
      }
      _i6++;
      if (!(_i6 < _source7.length)) break;
      const _item25 = _source7[_i6];
      _next15: {
        if (_seen.has(_item25)) break _next15;
        _seen.add(_item25);
        _first2 = _item25; break;
      }
      _i6++;
      if (!(_i6 < _source7.length)) break;
      const _item26 = _source7[_i6];
      _next16: {
        if (_seen.has(_item26)) break _next16;
        _seen.add(_item26);
        _first2 = _item26; break;
      }
      _i6++;
      if (!(_i6 < _source7.length)) break;
      const _item23 = _source7[_i6];
      if (_seen.has(_item23)) continue;
      _seen.add(_item23);
      _first2 = _item23; break;
    }
  } else {
    const _seen2 = new Set();
    for (const _item27 of _source7) {
      if (_seen2.has(_item27)) continue;
      _seen2.add(_item27);
      _first2 = _item27; break;
    }
  }
  return _first2;
};
