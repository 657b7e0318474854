// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

type Row = { id: number; name: string };
declare const rows: Row[];
typeOf(r.keyBy(rows, (row) => row.id)).is<Map<number, Row>>();
typeOf(r.keyBy(rows, (row) => row.id, (row) => row.name)).is<Map<number, string>>();
typeOf(r.pipe(rows, r.keyBy((row) => row.id))).is<Map<number, Row>>();
typeOf(r.pipe(rows, r.keyBy((row) => row.id, (row) => row.name))).is<Map<number, string>>();
