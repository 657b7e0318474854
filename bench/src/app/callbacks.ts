// The data of the generated application, and the callbacks that suit each type of element.

export type RecordType = 'user' | 'order' | 'product' | 'task' | 'row';
export type Value = RecordType | 'text' | 'amount' | 'flag';

/** A value, one that may be missing, or an array of them. */
export interface Element {
  value: Value;
  form: 'one' | 'optional' | 'array';
}

export const one = (value: Value): Element => ({ value, form: 'one' });
export const optional = (value: Value): Element => ({ value, form: 'optional' });
export const array = (value: Value): Element => ({ value, form: 'array' });

export const records: Record<RecordType, Record<string, Element>> = {
  user: {
    name: one('text'),
    email: one('text'),
    age: one('amount'),
    active: one('flag'),
    nickname: optional('text'),
    manager: optional('user'),
    roles: array('text'),
    orders: array('order'),
  },
  order: {
    status: one('text'),
    total: one('amount'),
    createdAt: one('amount'),
    paid: one('flag'),
    customer: one('user'),
    coupon: optional('text'),
    items: array('product'),
  },
  product: {
    sku: one('text'),
    category: one('text'),
    price: one('amount'),
    stock: one('amount'),
    featured: one('flag'),
    discount: optional('amount'),
    tags: array('text'),
    ratings: array('amount'),
  },
  task: {
    title: one('text'),
    project: one('text'),
    priority: one('amount'),
    done: one('flag'),
    assignee: optional('user'),
    labels: array('text'),
    subtasks: array('task'),
  },
  row: {
    label: one('text'),
    score: one('amount'),
    selected: one('flag'),
  },
};

export function isRecord(value: Value): value is RecordType {
  return value in records;
}

/** The name of a callback's parameter. */
export function nameOf({ value, form }: Element): string {
  return form === 'array' ? `${value}s` : value;
}

/** The body of a callback. Besides its parameter, it may read the variables `limit` and `query`. */
export interface Projection {
  body: string;
  gives: Element;
}

function ofField(record: RecordType, field: string, element: Element): Projection[] {
  const read = `${record}.${field}`;
  const plain = { body: read, gives: element };
  if (element.form === 'array') return [plain, { body: `${read}.length > 0`, gives: one('flag') }];
  if (element.form === 'optional' || isRecord(element.value)) return [plain];
  if (element.value === 'flag') return [plain, { body: `!${read}`, gives: one('flag') }];
  const [test, change] =
    element.value === 'text'
      ? [`${read} !== query`, `${read}.trim()`]
      : [`${read} >= limit`, `${read} + 1`];
  return [
    plain,
    { body: test, gives: one('flag') },
    { body: `({ ...${record}, ${field}: ${change} })`, gives: one(record) },
  ];
}

/** The callbacks that read several fields. */
const ofRecord: Record<RecordType, Projection[]> = {
  user: [
    { body: 'user.active && user.age >= 18', gives: one('flag') },
    { body: "user.roles.includes('admin') || user.email === query", gives: one('flag') },
    { body: '(user.nickname ?? user.name).toLowerCase()', gives: one('text') },
    { body: 'user.active ? user.email : undefined', gives: optional('text') },
    {
      body: '({ label: user.name, score: user.orders.length, selected: user.email === query })',
      gives: one('row'),
    },
  ],
  order: [
    { body: "order.paid && order.status !== 'cancelled'", gives: one('flag') },
    { body: 'order.coupon === undefined && order.total > limit', gives: one('flag') },
    { body: 'order.coupon ? order.total * 0.9 : order.total', gives: one('amount') },
    { body: 'order.customer.manager?.email', gives: optional('text') },
    {
      body: '({ label: order.customer.name, score: order.total, selected: !order.paid })',
      gives: one('row'),
    },
  ],
  product: [
    { body: 'product.stock > 0 && product.price <= limit', gives: one('flag') },
    { body: 'product.featured || product.tags.includes(query)', gives: one('flag') },
    { body: 'product.price - (product.discount ?? 0)', gives: one('amount') },
    { body: '[product.category, ...product.tags]', gives: array('text') },
    {
      body: '({ label: product.sku, score: product.price * product.stock, selected: false })',
      gives: one('row'),
    },
  ],
  task: [
    { body: '!task.done && task.assignee !== undefined', gives: one('flag') },
    { body: 'task.title.toLowerCase().includes(query)', gives: one('flag') },
    { body: "task.assignee?.name ?? 'unassigned'", gives: one('text') },
    { body: '[task, ...task.subtasks]', gives: array('task') },
    {
      body: '({ label: task.title.trim(), score: task.priority, selected: task.done })',
      gives: one('row'),
    },
  ],
  row: [
    { body: 'row.selected || row.score > limit', gives: one('flag') },
    { body: 'row.selected ? row.label.toUpperCase() : row.label', gives: one('text') },
  ],
};

const ofText: Projection[] = [
  { body: 'text.trim()', gives: one('text') },
  { body: 'text.toLowerCase()', gives: one('text') },
  { body: "text.replace(' ', '-')", gives: one('text') },
  { body: 'text.length', gives: one('amount') },
  { body: "text.split(' ')", gives: array('text') },
  { body: "text.split(' ')[1]", gives: optional('text') },
  { body: "text !== ''", gives: one('flag') },
  { body: 'text.includes(query)', gives: one('flag') },
  { body: "!text.startsWith('_')", gives: one('flag') },
];

const ofAmount: Projection[] = [
  { body: 'amount * 100', gives: one('amount') },
  { body: 'Math.round(amount / 10)', gives: one('amount') },
  { body: 'Math.max(amount, limit)', gives: one('amount') },
  { body: 'amount.toFixed(2)', gives: one('text') },
  { body: 'amount > 0', gives: one('flag') },
  { body: 'amount !== limit', gives: one('flag') },
];

/** What a callback can make of an element. One that may be missing must be compacted first. */
export function projectionsOf(element: Element): Projection[] {
  const { value, form } = element;
  if (form === 'optional') return [];
  if (form === 'array') {
    const name = nameOf(element);
    return [
      { body: `${name}.length`, gives: one('amount') },
      { body: `${name}[0]`, gives: optional(value) },
      { body: `${name}.slice(0, limit)`, gives: element },
      { body: `${name}.length > 1`, gives: one('flag') },
    ];
  }
  if (!isRecord(value)) return value === 'text' ? ofText : ofAmount;
  const fields = Object.entries(records[value]);
  return [...fields.flatMap(([field, held]) => ofField(value, field, held)), ...ofRecord[value]];
}
