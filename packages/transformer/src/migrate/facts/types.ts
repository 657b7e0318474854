// Questions about types. Each is true only if it holds for every member of a union.
import ts from '../../hosts/shared/own-compiler.cjs';
import type { Context } from './context.js';

const { TypeFlags } = ts;

const MISSING = TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void;
const PRIMITIVE =
  MISSING |
  TypeFlags.StringLike |
  TypeFlags.NumberLike |
  TypeFlags.BigIntLike |
  TypeFlags.BooleanLike |
  TypeFlags.ESSymbolLike;

/** An intersection, such as a branded string, passes if one of its parts does. */
function always(context: Context, type: ts.Type, test: (type: ts.Type) => boolean): boolean {
  const known = context.checker.getBaseConstraintOfType(type) ?? type;
  if (known.isUnion()) return known.types.every((member) => always(context, member, test));
  if (known.isIntersection()) return known.types.some((part) => always(context, part, test));
  return test(known);
}

export function hasFlags(context: Context, type: ts.Type, flags: ts.TypeFlags): boolean {
  return always(context, type, (member) => (member.flags & flags) !== 0);
}

/** As `hasFlags`, but false in a project whose types do not show `null` and `undefined`. */
export function isSurely(context: Context, type: ts.Type, flags: ts.TypeFlags): boolean {
  const { strict, strictNullChecks = strict } = context.program.getCompilerOptions();
  return strictNullChecks !== false && hasFlags(context, type, flags);
}

export function isPrimitive(context: Context, type: ts.Type): boolean {
  return hasFlags(context, type, PRIMITIVE);
}

/** An array or a tuple. A subclass of Array is neither, since its methods make more of it. */
export function isArray(context: Context, type: ts.Type): boolean {
  const { checker } = context;
  return always(
    context,
    type,
    (member) =>
      checker.isArrayType(member) ||
      checker.isTupleType(member) ||
      isNamed(member, /^RegExp(Match|Exec)Array$/),
  );
}

function isNamed(type: ts.Type, pattern: RegExp): boolean {
  return pattern.test(type.getSymbol()?.name ?? '');
}

function hasIterator(type: ts.Type): boolean {
  return type.getProperties().some(({ name }) => name.startsWith('__@iterator'));
}

export function isPlainObject(context: Context, type: ts.Type): boolean {
  const isObject = hasFlags(context, type, TypeFlags.Object);
  const known = context.checker.getBaseConstraintOfType(type) ?? type;
  return isObject && !(known.isUnion() ? known.types : [known]).some(hasIterator);
}

/** Whether to iterate over it leaves it as it was, which is not so for a generator. */
export function survivesIteration(context: Context, type: ts.Type): boolean {
  return always(
    context,
    type,
    (member) =>
      !hasIterator(member) || isArray(context, member) || isNamed(member, /^(Readonly)?(Set|Map)$/),
  );
}

/** Whether remeda and rangefuse put keys of this type in the same order. */
export function isSortKey(context: Context, type: ts.Type): boolean {
  const numeric = TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;
  if (isSurely(context, type, numeric) || isSurely(context, type, TypeFlags.StringLike))
    return true;
  const isDate = always(context, type, (member) => isNamed(member, /^Date$/));
  return isDate && isSurely(context, type, TypeFlags.Object);
}

export function signaturesOf(context: Context, type: ts.Type): readonly ts.Signature[] {
  const known = context.checker.getApparentType(type.getNonNullableType());
  return (known.isUnion() ? known.types : [known]).flatMap((each) => each.getCallSignatures());
}

/** Whether whatever the callback returns passes `test`. */
export function returns(
  context: Context,
  callback: ts.Expression,
  test: (type: ts.Type) => boolean,
): boolean {
  const signatures = signaturesOf(context, context.typeOf(callback));
  return signatures.length > 0 && signatures.every((each) => test(each.getReturnType()));
}

/** Whether it is an array whose elements have these flags. */
export function holds(context: Context, array: ts.Type, flags: ts.TypeFlags): boolean {
  const element = context.checker.getApparentType(array).getNumberIndexType();
  return element !== undefined && isSurely(context, element, flags);
}

export function holdsPrimitives(context: Context, array: ts.Type): boolean {
  return holds(context, array, PRIMITIVE);
}
