// Questions about TypeDoc's model.
import { type DeclarationReflection, ReflectionType, type SignatureReflection } from "typedoc";
import { takesGuard } from "./source.js";

/** The overloads of a function, a method or a constructor, or the getter of a property. */
export function signaturesOf(declaration: DeclarationReflection): SignatureReflection[] {
  return declaration.getNonIndexSignatures();
}

/**
 * What carries the main comment. Among overloads that is the first without a type guard, since one
 * with a guard comes first only for the compiler's sake.
 */
export function described(
  declaration: DeclarationReflection,
): DeclarationReflection | SignatureReflection {
  const commented = signaturesOf(declaration).filter((signature) => signature.comment);
  return commented.find((signature) => !takesGuard(signature)) ?? commented[0] ?? declaration;
}

/** Each option by its name, once for each overload that takes it. */
export function optionsOf(
  declaration: DeclarationReflection,
): Map<string, DeclarationReflection[]> {
  const options = new Map<string, DeclarationReflection[]>();
  for (const signature of signaturesOf(declaration)) {
    const type = signature.parameters?.find(({ name }) => name === "options")?.type;
    if (!(type instanceof ReflectionType)) continue;
    for (const option of type.declaration.children ?? []) {
      options.set(option.name, [...(options.get(option.name) ?? []), option]);
    }
  }
  return options;
}
