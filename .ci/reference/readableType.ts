import ts from "typescript";

const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;

/**
 * The alternatives of an option's type, without what only steers the compiler. A type that is
 * computed from the fields of the caller's data is shown as `PropertyKey`.
 */
export function readableType(checker: ts.TypeChecker, type: ts.Type): string[] {
  const read = (part: ts.Type): string[] => readableType(checker, part);
  if (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)) return [];
  if (type.flags & ts.TypeFlags.BooleanLike) return ["boolean"];
  if (type.isUnion()) return unionOf(type.types.flatMap(read));
  if (type.isIntersection() && type.types.every(isComputed)) return ["PropertyKey"];
  if (type.flags & ts.TypeFlags.Substitution) return read((type as ts.SubstitutionType).baseType);
  if (type.flags & ts.TypeFlags.TypeParameter) {
    const bound = (type.symbol.declarations?.[0] as ts.TypeParameterDeclaration).constraint;
    if (bound) return read(checker.getTypeFromTypeNode(bound));
  } else if (isComputed(type)) {
    return ["PropertyKey"];
  }
  return [withoutNoInfer(checker.typeToString(type, undefined, NoTruncation | InTypeAlias))];
}

/** Each alternative once, less those that `PropertyKey` covers. */
export function unionOf(alternatives: string[]): string[] {
  const all = new Set(alternatives);
  if (all.has("symbol")) all.add("PropertyKey");
  if (!all.has("PropertyKey")) return [...all];
  const others = [...all].filter((text) => !/^(PropertyKey$|string$|number$|symbol$|")/.test(text));
  return ["PropertyKey", ...others];
}

function isComputed(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Instantiable) !== 0;
}

function withoutNoInfer(text: string): string {
  return text.replace(/NoInfer<(\w+(?:<[^<>]*>)?)>/g, "$1");
}
