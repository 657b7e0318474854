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
  const _source = range;
  const _isArray = Array.isArray(_source) || (ArrayBuffer.isView(_source) && 'length' in _source);
  if (!_isArray && (_source === undefined || _source === null || typeof _source[Symbol.iterator] !== 'function')) sum(_source);
  const _traits = !_isArray && _source.isRangefuseView ? _source.traits : null;
  const _endless = _traits !== null && _traits.endless;
  if (_endless) sum(_source);
  let _sum = 0;
  if (_isArray) {
    for (let _i = 0; _i < _source.length; _i++) {
      const _item2 = _source[_i];
      _sum += _item2;
      _i++;
      if (!(_i < _source.length)) break;
      const _item3 = _source[_i];
      _sum += _item3;
      _i++;
      if (!(_i < _source.length)) break;
      const _item4 = _source[_i];
      _sum += _item4;
      _i++;
      if (!(_i < _source.length)) break;
      const _item = _source[_i];
      _sum += _item;
    }
  } else {
    for (const _item5 of _source) {
      _sum += _item5;
    }
  }
  const _result = typeof _sum === 'number' ? _sum * 1 : _sum;
  return _result;
};
export const rangeWithCallback = (range) => {
  const _source2 = range;
  const _isArray2 = Array.isArray(_source2) || (ArrayBuffer.isView(_source2) && 'length' in _source2);
  if (!_isArray2 && (_source2 === undefined || _source2 === null || typeof _source2[Symbol.iterator] !== 'function')) filter(_source2, () => {});
  const _traits2 = !_isArray2 && _source2.isRangefuseView ? _source2.traits : null;
  let _first;
  if (_isArray2) {
    for (let _i2 = 0; _i2 < _source2.length; _i2++) {
      const _item7 = _source2[_i2];
      _next4: {
        { const x = _item7; if (!x) break _next4; }
        _first = _item7; break;
      }
      _i2++;
      if (!(_i2 < _source2.length)) break;
      const _item8 = _source2[_i2];
      _next5: {
        { const x = _item8; if (!x) break _next5; }
        _first = _item8; break;
      }
      _i2++;
      if (!(_i2 < _source2.length)) break;
      const _item9 = _source2[_i2];
      _next6: {
        { const x = _item9; if (!x) break _next6; }
        _first = _item9; break;
      }
      _i2++;
      if (!(_i2 < _source2.length)) break;
      const _item6 = _source2[_i2];
      { const x = _item6; if (!x) continue; }
      _first = _item6; break;
    }
  } else {
    for (const _item10 of _source2) {
      { const x = _item10; if (!x) continue; }
      _first = _item10; break;
    }
  }
  return _first;
};
export const rangeWithCount = (range) => {
  const _source3 = range;
  const _isArray3 = Array.isArray(_source3) || (ArrayBuffer.isView(_source3) && 'length' in _source3);
  if (!_isArray3 && (_source3 === undefined || _source3 === null || typeof _source3[Symbol.iterator] !== 'function')) take(_source3, 1);
  const _traits3 = !_isArray3 && _source3.isRangefuseView ? _source3.traits : null;
  let _first2;
  if (_isArray3) {
    for (let _i3 = 0; _i3 < 1 && _i3 < _source3.length; _i3++) {
      const _item11 = _source3[_i3];
      _first2 = _item11; break;
    }
  } else {
    let _count5 = 0;
    for (const _item12 of _source3) {
      const _index8 = _count5++;
      _first2 = _item12; break;
      if (_index8 + 1 >= 1) break;
    }
  }
  return _first2;
};
export const rangeWithValue = (range) => {
  const _source4 = range;
  const _isArray4 = Array.isArray(_source4) || (ArrayBuffer.isView(_source4) && 'length' in _source4);
  if (!_isArray4 && (_source4 === undefined || _source4 === null || typeof _source4[Symbol.iterator] !== 'function')) includes(_source4, 0);
  const _traits4 = !_isArray4 && _source4.isRangefuseView ? _source4.traits : null;
  let _includes = false;
  if (_isArray4) {
    for (let _i4 = 0; _i4 < _source4.length; _i4++) {
      const _item14 = _source4[_i4];
      if (_item14 === 1) { _includes = true; break; }
      _i4++;
      if (!(_i4 < _source4.length)) break;
      const _item15 = _source4[_i4];
      if (_item15 === 1) { _includes = true; break; }
      _i4++;
      if (!(_i4 < _source4.length)) break;
      const _item16 = _source4[_i4];
      if (_item16 === 1) { _includes = true; break; }
      _i4++;
      if (!(_i4 < _source4.length)) break;
      const _item13 = _source4[_i4];
      if (_item13 === 1) { _includes = true; break; }
    }
  } else {
    for (const _item17 of _source4) {
      if (_item17 === 1) { _includes = true; break; }
    }
  }
  return _includes;
};
export const rangeOfPairs = (range) => {
  const _source5 = range;
  const _isArray5 = Array.isArray(_source5) || (ArrayBuffer.isView(_source5) && 'length' in _source5);
  if (!_isArray5 && (_source5 === undefined || _source5 === null || typeof _source5[Symbol.iterator] !== 'function')) values(_source5);
  const _traits5 = !_isArray5 && _source5.isRangefuseView ? _source5.traits : null;
  let _first3;
  if (_isArray5) {
    for (let _i5 = 0; _i5 < _source5.length; _i5++) {
      const _item19 = _source5[_i5];
      const _part2 = _item19[1];
      _first3 = _part2; break;
      _i5++;
      if (!(_i5 < _source5.length)) break;
      const _item20 = _source5[_i5];
      const _part3 = _item20[1];
      _first3 = _part3; break;
      _i5++;
      if (!(_i5 < _source5.length)) break;
      const _item21 = _source5[_i5];
      const _part4 = _item21[1];
      _first3 = _part4; break;
      _i5++;
      if (!(_i5 < _source5.length)) break;
      const _item18 = _source5[_i5];
      const _part = _item18[1];
      _first3 = _part; break;
    }
  } else {
    if (_source5 instanceof Map && _source5[Symbol.iterator] === Map.prototype.entries && _source5.values === Map.prototype.values) {
      for (const _item22 of _source5.values()) {
        _first3 = _item22; break;
      }
    } else {
      for (const _item23 of _source5) {
        const _part5 = _item23[1];
        _first3 = _part5; break;
      }
    }
  }
  return _first3;
};
export const rangeOfSource = (range) => {
  const _source6 = [];
  const _source7 = range;
  const _isArray6 = Array.isArray(_source7) || (ArrayBuffer.isView(_source7) && 'length' in _source7);
  if (!_isArray6 && (_source7 === undefined || _source7 === null || typeof _source7[Symbol.iterator] !== 'function')) concat(_source7);
  const _traits6 = !_isArray6 && _source7.isRangefuseView ? _source7.traits : null;
  let _first4;
  _done9: {
    if (_isArray6) {
      for (let _i6 = 0; _i6 < _source6.length; _i6++) {
        const _item25 = _source6[_i6];
        _first4 = _item25; break _done9;
        _i6++;
        if (!(_i6 < _source6.length)) break;
        const _item26 = _source6[_i6];
        _first4 = _item26; break _done9;
        _i6++;
        if (!(_i6 < _source6.length)) break;
        const _item27 = _source6[_i6];
        _first4 = _item27; break _done9;
        _i6++;
        if (!(_i6 < _source6.length)) break;
        const _item24 = _source6[_i6];
        _first4 = _item24; break _done9;
      }
      for (let _i7 = 0; _i7 < _source7.length; _i7++) {
        const _item29 = _source7[_i7];
        _first4 = _item29; break;
        _i7++;
        if (!(_i7 < _source7.length)) break;
        const _item30 = _source7[_i7];
        _first4 = _item30; break;
        _i7++;
        if (!(_i7 < _source7.length)) break;
        const _item31 = _source7[_i7];
        _first4 = _item31; break;
        _i7++;
        if (!(_i7 < _source7.length)) break;
        const _item28 = _source7[_i7];
        _first4 = _item28; break;
      }
    } else {
      for (let _i8 = 0; _i8 < _source6.length; _i8++) {
        const _item33 = _source6[_i8];
        _first4 = _item33; break _done9;
        _i8++;
        if (!(_i8 < _source6.length)) break;
        const _item34 = _source6[_i8];
        _first4 = _item34; break _done9;
        _i8++;
        if (!(_i8 < _source6.length)) break;
        const _item35 = _source6[_i8];
        _first4 = _item35; break _done9;
        _i8++;
        if (!(_i8 < _source6.length)) break;
        const _item32 = _source6[_i8];
        _first4 = _item32; break _done9;
      }
      for (const _item36 of _source7) {
        _first4 = _item36; break;
      }
    }
  }
  return _first4;
};
export const rangeOfStep = (range) => {
  const _source8 = range;
  const _source9 = [1];
  const _isArray7 = Array.isArray(_source8) || (ArrayBuffer.isView(_source8) && 'length' in _source8);
  if (!_isArray7 && (_source8 === undefined || _source8 === null || typeof _source8[Symbol.iterator] !== 'function')) concatWith()(_source8);
  const _traits7 = !_isArray7 && _source8.isRangefuseView ? _source8.traits : null;
  let _first5;
  _done10: {
    if (_isArray7) {
      for (let _i9 = 0; _i9 < _source8.length; _i9++) {
        const _item38 = _source8[_i9];
        _first5 = _item38; break _done10;
        _i9++;
        if (!(_i9 < _source8.length)) break;
        const _item39 = _source8[_i9];
        _first5 = _item39; break _done10;
        _i9++;
        if (!(_i9 < _source8.length)) break;
        const _item40 = _source8[_i9];
        _first5 = _item40; break _done10;
        _i9++;
        if (!(_i9 < _source8.length)) break;
        const _item37 = _source8[_i9];
        _first5 = _item37; break _done10;
      }
      for (let _i10 = 0; _i10 < _source9.length; _i10++) {
        const _item42 = _source9[_i10];
        _first5 = _item42; break;
        _i10++;
        if (!(_i10 < _source9.length)) break;
        const _item43 = _source9[_i10];
        _first5 = _item43; break;
        _i10++;
        if (!(_i10 < _source9.length)) break;
        const _item44 = _source9[_i10];
        _first5 = _item44; break;
        _i10++;
        if (!(_i10 < _source9.length)) break;
        const _item41 = _source9[_i10];
        _first5 = _item41; break;
      }
    } else {
      for (const _item45 of _source8) {
        _first5 = _item45; break _done10;
      }
      for (let _i11 = 0; _i11 < _source9.length; _i11++) {
        const _item47 = _source9[_i11];
        _first5 = _item47; break;
        _i11++;
        if (!(_i11 < _source9.length)) break;
        const _item48 = _source9[_i11];
        _first5 = _item48; break;
        _i11++;
        if (!(_i11 < _source9.length)) break;
        const _item49 = _source9[_i11];
        _first5 = _item49; break;
        _i11++;
        if (!(_i11 < _source9.length)) break;
        const _item46 = _source9[_i11];
        _first5 = _item46; break;
      }
    }
  }
  return _first5;
};
export const rangeArgument = (range) => {
  const _source10 = [[], [1]];
  const _source11 = range;
  const _isArray8 = Array.isArray(_source11) || (ArrayBuffer.isView(_source11) && 'length' in _source11);
  if (!_isArray8 && (_source11 === undefined || _source11 === null || typeof _source11[Symbol.iterator] !== 'function')) flattenWith([], _source11);
  const _traits8 = !_isArray8 && _source11.isRangefuseView ? _source11.traits : null;
  let _first6;
  _done11: {
    if (_isArray8) {
      let _held = null;
      try {
        let _inner = 0;
        let _isArray9 = false;
        let _traits9 = 0;
        let _reader = 0;
        let _active = false;
        let _separating = false;
        let _outerCount = 0;
        let _innerCount = 0;
        _loop20: for (;;) {
          let _item50;
          for (;;) {
            if (!_active) {
              const _index40 = _outerCount++;
              if (!(_index40 < _source10.length)) break _loop20;
              const _item51 = _source10[_index40];
              _active = true;
              _separating = _index40 > 0;
              _innerCount = 0;
              _inner = _item51;
              _isArray9 = Array.isArray(_inner) || (ArrayBuffer.isView(_inner) && 'length' in _inner);
              if (!_isArray9 && (_inner === undefined || _inner === null || typeof _inner[Symbol.iterator] !== 'function')) [...flattenWith([_inner], [])];
              _traits9 = !_isArray9 && _inner.isRangefuseView ? _inner.traits : null;
              _reader = _isArray9 ? null : _open(_inner, _traits9 !== null, false, _held = []);
            }
            if (_separating) {
              _missed: {
                const _index41 = _innerCount++;
                if (!(_index41 < _source11.length)) break _missed;
                const _item52 = _source11[_index41];
                _item50 = _item52;
                break;
              }
              _separating = false;
              _innerCount = 0;
            }
            _missed2: {
              const _index42 = _innerCount++;
              let _item53;
              if (_isArray9) {
                if (!(_index42 < _inner.length)) break _missed2;
                _item53 = _inner[_index42];
              } else {
                _item53 = _reader.read(_index42);
                if (_item53 === _reader.end) break _missed2;
              }
              _item50 = _item53;
              break;
            }
            if (_held !== null) _close(false, _held);
            _active = false;
          }
          _first6 = _item50; break _done11;
        }
      } catch (_error) {
        if (_held !== null) _close(true, _held);
        throw _error;
      } finally {
        if (_held !== null) _close(false, _held);
      }
    } else {
      const _indexed17 = _traits8 !== null && _traits8.randomAccess;
      const _callsBack17 = _traits8 !== null && _traits8.mapped;
      let _held2 = null;
      let _held3 = null;
      try {
        let _inner2 = 0;
        let _isArray10 = false;
        let _traits10 = 0;
        let _reader3 = 0;
        const _reader2 = _open(_source11, _traits8 !== null, _indexed17, _held2 = []);
        const _remembers = !_indexed17 || _callsBack17;
        const _seen = _remembers ? [] : null;
        let _end = Infinity;
        let _active2 = false;
        let _separating2 = false;
        let _outerCount2 = 0;
        let _innerCount2 = 0;
        _loop22: for (;;) {
          let _item54;
          for (;;) {
            if (!_active2) {
              const _index43 = _outerCount2++;
              if (!(_index43 < _source10.length)) break _loop22;
              const _item55 = _source10[_index43];
              _active2 = true;
              _separating2 = _index43 > 0;
              _innerCount2 = 0;
              _inner2 = _item55;
              _isArray10 = Array.isArray(_inner2) || (ArrayBuffer.isView(_inner2) && 'length' in _inner2);
              if (!_isArray10 && (_inner2 === undefined || _inner2 === null || typeof _inner2[Symbol.iterator] !== 'function')) [...flattenWith([_inner2], [])];
              _traits10 = !_isArray10 && _inner2.isRangefuseView ? _inner2.traits : null;
              _reader3 = _isArray10 ? null : _open(_inner2, _traits10 !== null, false, _held3 = []);
            }
            if (_separating2) {
              _missed3: {
                const _index44 = _innerCount2++;
                let _item56;
                if (_remembers && _index44 in _seen) {
                  _item56 = _seen[_index44];
                } else {
                  _found: {
                    _missed4: {
                      if (_remembers && _index44 >= _end) break _missed3;
                      let _item57;
                      _item57 = _reader2.read(_index44);
                      if (_item57 === _reader2.end) break _missed4;
                      _item56 = _item57;
                      if (_remembers) _seen[_index44] = _item56;
                      break _found;
                    }
                    _end = _index44;
                    break _missed3;
                  }
                }
                _item54 = _item56;
                break;
              }
              _separating2 = false;
              _innerCount2 = 0;
            }
            _missed5: {
              const _index45 = _innerCount2++;
              let _item58;
              if (_isArray10) {
                if (!(_index45 < _inner2.length)) break _missed5;
                _item58 = _inner2[_index45];
              } else {
                _item58 = _reader3.read(_index45);
                if (_item58 === _reader3.end) break _missed5;
              }
              _item54 = _item58;
              break;
            }
            if (_held3 !== null) _close(false, _held3);
            _active2 = false;
          }
          _first6 = _item54; break _done11;
        }
      } catch (_error2) {
        if (_held3 !== null || _held2 !== null) _close(true, _held3, _held2);
        throw _error2;
      } finally {
        if (_held3 !== null || _held2 !== null) _close(false, _held3, _held2);
      }
    }
  }
  return _first6;
};
export const callback = (fn) => {
  const _source12 = [1];
  const _callback = fn;
  if (typeof _callback !== 'function') map([], _callback);
  let _first7;
  for (let _i14 = 0; _i14 < _source12.length; _i14++) {
    const _item59 = _source12[_i14];
    let _mapped;
    _mapped = _callback(_item59, _i14);
    _first7 = _mapped; break;
  }
  return _first7;
};
export const target = (Target) => {
  const _source13 = [1];
  const _Target = Target;
  if (typeof _Target !== 'function') to([], _Target);
  let _array;
  const _size = _source13.length;
  _array = _size < 33554432 ? new Array(_size) : [];
  let _filled = 0;
  for (let _i15 = 0; _i15 < _source13.length; _i15++) {
    const _item61 = _source13[_i15];
    _array[_filled++] = _item61;
    _i15++;
    if (!(_i15 < _source13.length)) break;
    const _item62 = _source13[_i15];
    _array[_filled++] = _item62;
    _i15++;
    if (!(_i15 < _source13.length)) break;
    const _item63 = _source13[_i15];
    _array[_filled++] = _item63;
    _i15++;
    if (!(_i15 < _source13.length)) break;
    const _item60 = _source13[_i15];
    _array[_filled++] = _item60;
  }
  if (_array.length > _filled) _array.length = _filled;
  const _result2 = typeof _Target.from === 'function' ? _Target.from(_array) : new _Target(_array);
  return _result2;
};
export const amount = (n) => {
  const _source14 = [1, 2];
  const _argument = n;
  if (typeof _argument !== 'number' || !(_argument >= 0)) take([], _argument);
  const _count15 = Math.trunc(_argument);
  let _count16 = 0;
  const _size2 = _source14.length;
  const _size3 = Math.min(_size2, _count15);
  _count16 = _size3;
  return _count16;
};
export const size = (n) => {
  const _source15 = [1, 2];
  const _argument2 = n;
  if (typeof _argument2 !== 'number' || !(_argument2 >= 1)) chunk([], _argument2);
  const _size4 = Math.min(Math.trunc(_argument2), 9007199254740991);
  let _first8;
  let _drained = false;
  for (let _i16 = 0; !_drained; _i16++) {
    const _group = [];
    while (_group.length < _size4) {
      const _at = _i16 * _size4 + _group.length;
      if (!(_at < _source15.length)) break;
      const _item64 = _source15[_at];
      _group.push(_item64);
    }
    _drained = _group.length < _size4;
    if (_group.length === 0) break;
    _first8 = _group; break;
  }
  return _first8;
};
export const separator = (text) => {
  const _source16 = [1, 2];
  const _text = text;
  if (typeof _text !== 'string') join([], _text);
  let _joined = '';
  let _gap = '';
  for (let _i17 = 0; _i17 < _source16.length; _i17++) {
    const _item66 = _source16[_i17];
    _joined += _item66 === undefined || _item66 === null ? _gap : _gap + `${_item66}`;
    _gap = _text;
    _i17++;
    if (!(_i17 < _source16.length)) break;
    const _item67 = _source16[_i17];
    _joined += _item67 === undefined || _item67 === null ? _gap : _gap + `${_item67}`;
    _gap = _text;
    _i17++;
    if (!(_i17 < _source16.length)) break;
    const _item68 = _source16[_i17];
    _joined += _item68 === undefined || _item68 === null ? _gap : _gap + `${_item68}`;
    _gap = _text;
    _i17++;
    if (!(_i17 < _source16.length)) break;
    const _item65 = _source16[_i17];
    _joined += _item65 === undefined || _item65 === null ? _gap : _gap + `${_item65}`;
    _gap = _text;
  }
  return _joined;
};
export const text = (text) => {
  const _text2 = text;
  if (typeof _text2 !== 'string') codeUnits(_text2);
  let _first9;
  for (let _i18 = 0; _i18 < _text2.length; _i18++) {
    const _item70 = _text2[_i18];
    _first9 = _item70; break;
    _i18++;
    if (!(_i18 < _text2.length)) break;
    const _item71 = _text2[_i18];
    _first9 = _item71; break;
    _i18++;
    if (!(_i18 < _text2.length)) break;
    const _item72 = _text2[_i18];
    _first9 = _item72; break;
    _i18++;
    if (!(_i18 < _text2.length)) break;
    const _item69 = _text2[_i18];
    _first9 = _item69; break;
  }
  return _first9;
};
export const start = (n) => {
  const _argument3 = n;
  if (!(Number.isFinite(_argument3))) iota(_argument3, 9);
  const _count17 = _argument3 < 9 ? Math.ceil(9 - _argument3) : 0;
  let _first10;
  for (let _i19 = 0; _i19 < _count17; _i19++) {
    const _item73 = _argument3 + _i19;
    _first10 = _item73; break;
  }
  return _first10;
};
export const end = (n) => {
  const _argument4 = n;
  const _end2 = _argument4 === undefined ? Infinity : _argument4;
  if (!(typeof _end2 === 'number' && _end2 === _end2)) iota(0, _end2);
  const _count18 = 0 < _end2 ? Math.ceil(_end2) : 0;
  const _endless20 = _count18 === Infinity;
  if (_endless20) count(iota(0));
  let _count19 = 0;
  const _size5 = _count18;
  _count19 = _size5;
  return _count19;
};
export const times = (n) => {
  const _argument5 = n;
  const _times = _argument5 === undefined ? Infinity : _argument5;
  if (typeof _times !== 'number' || !(_times >= 0)) repeat(0, _times);
  const _count20 = Math.trunc(_times);
  const _endless21 = _count20 === Infinity;
  if (_endless21) count(repeat(0));
  let _count21 = 0;
  const _size6 = _count20;
  _count21 = _size6;
  return _count21;
};
export const returnedRange = (range) => {
  const _source17 = [1];
  let _first11;
  _done18: {
    for (let _i20 = 0; _i20 < _source17.length; _i20++) {
      const _item74 = _source17[_i20];
      let _inner3;
      { _inner3 = range; }
      const _isArray11 = Array.isArray(_inner3) || (ArrayBuffer.isView(_inner3) && 'length' in _inner3);
      if (!_isArray11 && (_inner3 === undefined || _inner3 === null || typeof _inner3[Symbol.iterator] !== 'function')) [...flatMap([_inner3], (range) => range)];
      const _traits11 = !_isArray11 && _inner3.isRangefuseView ? _inner3.traits : null;
      if (_isArray11) {
        for (let _i21 = 0; _i21 < _inner3.length; _i21++) {
          const _item76 = _inner3[_i21];
          _first11 = _item76; break _done18;
          _i21++;
          if (!(_i21 < _inner3.length)) break;
          const _item77 = _inner3[_i21];
          _first11 = _item77; break _done18;
          _i21++;
          if (!(_i21 < _inner3.length)) break;
          const _item78 = _inner3[_i21];
          _first11 = _item78; break _done18;
          _i21++;
          if (!(_i21 < _inner3.length)) break;
          const _item75 = _inner3[_i21];
          _first11 = _item75; break _done18;
        }
      } else {
        for (const _item79 of _inner3) {
          _first11 = _item79; break _done18;
        }
      }
    }
  }
  return _first11;
};
export const innerRange = (range) => {
  const _source18 = [range];
  let _first12;
  _done19: {
    for (let _i22 = 0; _i22 < _source18.length; _i22++) {
      const _item80 = _source18[_i22];
      const _inner4 = _item80;
      const _isArray12 = Array.isArray(_inner4) || (ArrayBuffer.isView(_inner4) && 'length' in _inner4);
      if (!_isArray12 && (_inner4 === undefined || _inner4 === null || typeof _inner4[Symbol.iterator] !== 'function')) [...flatten([_inner4])];
      const _traits12 = !_isArray12 && _inner4.isRangefuseView ? _inner4.traits : null;
      if (_isArray12) {
        for (let _i23 = 0; _i23 < _inner4.length; _i23++) {
          const _item82 = _inner4[_i23];
          _first12 = _item82; break _done19;
          _i23++;
          if (!(_i23 < _inner4.length)) break;
          const _item83 = _inner4[_i23];
          _first12 = _item83; break _done19;
          _i23++;
          if (!(_i23 < _inner4.length)) break;
          const _item84 = _inner4[_i23];
          _first12 = _item84; break _done19;
          _i23++;
          if (!(_i23 < _inner4.length)) break;
          const _item81 = _inner4[_i23];
          _first12 = _item81; break _done19;
        }
      } else {
        for (const _item85 of _inner4) {
          _first12 = _item85; break _done19;
        }
      }
    }
  }
  return _first12;
};
export const innerRangeWithSeparator = (range) => {
  const _source19 = [range];
  const _source20 = [0];
  let _first13;
  _done20: {
    let _held4 = null;
    try {
      let _inner5 = 0;
      let _isArray13 = false;
      let _traits13 = 0;
      let _reader4 = 0;
      let _active3 = false;
      let _separating3 = false;
      let _outerCount3 = 0;
      let _innerCount3 = 0;
      _loop37: for (;;) {
        let _item86;
        for (;;) {
          if (!_active3) {
            const _index58 = _outerCount3++;
            if (!(_index58 < _source19.length)) break _loop37;
            const _item87 = _source19[_index58];
            _active3 = true;
            _separating3 = _index58 > 0;
            _innerCount3 = 0;
            _inner5 = _item87;
            _isArray13 = Array.isArray(_inner5) || (ArrayBuffer.isView(_inner5) && 'length' in _inner5);
            if (!_isArray13 && (_inner5 === undefined || _inner5 === null || typeof _inner5[Symbol.iterator] !== 'function')) [...flattenWith([_inner5], [])];
            _traits13 = !_isArray13 && _inner5.isRangefuseView ? _inner5.traits : null;
            _reader4 = _isArray13 ? null : _open(_inner5, _traits13 !== null, false, _held4 = []);
          }
          if (_separating3) {
            _missed6: {
              const _index59 = _innerCount3++;
              if (!(_index59 < _source20.length)) break _missed6;
              const _item88 = _source20[_index59];
              _item86 = _item88;
              break;
            }
            _separating3 = false;
            _innerCount3 = 0;
          }
          _missed7: {
            const _index60 = _innerCount3++;
            let _item89;
            if (_isArray13) {
              if (!(_index60 < _inner5.length)) break _missed7;
              _item89 = _inner5[_index60];
            } else {
              _item89 = _reader4.read(_index60);
              if (_item89 === _reader4.end) break _missed7;
            }
            _item86 = _item89;
            break;
          }
          if (_held4 !== null) _close(false, _held4);
          _active3 = false;
        }
        _first13 = _item86; break _done20;
      }
    } catch (_error3) {
      if (_held4 !== null) _close(true, _held4);
      throw _error3;
    } finally {
      if (_held4 !== null) _close(false, _held4);
    }
  }
  return _first13;
};
export const entry = (entry) => {
  const _source21 = [entry];
  const _map = new Map();
  for (let _i25 = 0; _i25 < _source21.length; _i25++) {
    const _item91 = _source21[_i25];
    if (typeof _item91 !== 'object' || _item91 === null) toMap([_item91]);
    _map.set(_item91[0], _item91[1]);
    _i25++;
    if (!(_i25 < _source21.length)) break;
    const _item92 = _source21[_i25];
    if (typeof _item92 !== 'object' || _item92 === null) toMap([_item92]);
    _map.set(_item92[0], _item92[1]);
    _i25++;
    if (!(_i25 < _source21.length)) break;
    const _item93 = _source21[_i25];
    if (typeof _item93 !== 'object' || _item93 === null) toMap([_item93]);
    _map.set(_item93[0], _item93[1]);
    _i25++;
    if (!(_i25 < _source21.length)) break;
    const _item90 = _source21[_i25];
    if (typeof _item90 !== 'object' || _item90 === null) toMap([_item90]);
    _map.set(_item90[0], _item90[1]);
  }
  return _map;
};
export const nothingToReduce = (n) => {
  const _source22 = [1];
  const _argument6 = n;
  if (typeof _argument6 !== 'number' || !(_argument6 >= 0)) take([], _argument6);
  const _count26 = Math.trunc(_argument6);
  let _total = 0;
  let _started = false;
  for (let _i26 = 0; _i26 < _count26 && _i26 < _source22.length; _i26++) {
    const _item94 = _source22[_i26];
    if (_started) {
      { const a = _total; const b = _item94; _total = a + b; }
    } else {
      _total = _item94; _started = true;
    }
  }
  if (!_started) reduce([], () => {});
  const _result3 = typeof _total === 'number' ? _total * 1 : _total;
  return _result3;
};
export const stepOfPipe = (compare) => {
  const _source23 = [2, 1];
  const _callback2 = compare;
  const _notStep = typeof _callback2 !== 'function' ? min(_callback2) : null;
  if (typeof _callback2 !== 'function') pipe(0, _notStep);
  let _best = 0;
  let _found2 = false;
  for (let _i27 = 0; _i27 < _source23.length; _i27++) {
    const _item95 = _source23[_i27];
    if (_found2) {
      let _order;
      _order = _callback2(_item95, _best);
      if (!(_order < 0)) continue;
    }
    _best = _item95;
    _found2 = true;
  }
  const _result4 = _found2 ? _best : undefined;
  return _result4;
};
export const stepOfCompose = (compare) => {
  const _source24 = [2, 1];
  const _callback3 = compare;
  const _notStep2 = typeof _callback3 !== 'function' ? min(_callback3) : null;
  if (typeof _callback3 !== 'function') compose(_notStep2);
  let _best2 = 0;
  let _found3 = false;
  for (let _i28 = 0; _i28 < _source24.length; _i28++) {
    const _item96 = _source24[_i28];
    if (_found3) {
      let _order2;
      _order2 = _callback3(_item96, _best2);
      if (!(_order2 < 0)) continue;
    }
    _best2 = _item96;
    _found3 = true;
  }
  const _result5 = _found3 ? _best2 : undefined;
  return _result5;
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
