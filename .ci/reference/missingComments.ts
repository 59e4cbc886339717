import { type DeclarationReflection, type ProjectReflection, ReflectionKind } from "typedoc";
import ts from "typescript";
import { described, optionsOf, signaturesOf } from "./model.js";
import { sources } from "./source.js";

/**
 * Names each export, public member and option that has no comment. TypeDoc's own check does not
 * do: it asks for a comment wherever an overload narrows an option or a field.
 */
export function missingComments(project: ProjectReflection): string[] {
  const missing: string[] = [];
  const visit = (declaration: DeclarationReflection): void => {
    if (isImplicitConstructor(declaration)) return;
    const name = declaration.getFullName();
    if (!isCommented(described(declaration))) missing.push(name);
    for (const [option, variants] of optionsOf(declaration)) {
      if (!variants.some(isCommented)) missing.push(`The option ${option} of ${name}`);
    }
    if (declaration.kindOf(ReflectionKind.TypeAlias)) {
      for (const field of bareFields(sources.get(declaration)!.node))
        missing.push(`${name}.${field}`);
    } else {
      declaration.children?.forEach(visit);
    }
  };
  project.children?.forEach(visit);
  return missing;
}

/** A class that declares no constructor has nowhere to put the comment. */
function isImplicitConstructor(declaration: DeclarationReflection): boolean {
  return (
    declaration.kindOf(ReflectionKind.Constructor) &&
    !signaturesOf(declaration).some((signature) => sources.has(signature))
  );
}

function isCommented({ comment }: Pick<DeclarationReflection, "comment">): boolean {
  return (comment?.summary.length ?? 0) > 0;
}

/** The fields without a comment in the object types of an alias. */
function bareFields(node: ts.Node): string[] {
  const names: string[] = [];
  if (ts.isPropertySignature(node) && ts.getJSDocCommentsAndTags(node).length === 0) {
    names.push(node.name.getText());
  }
  node.forEachChild((child) => void names.push(...bareFields(child)));
  return names;
}
