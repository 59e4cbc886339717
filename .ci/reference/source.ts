// What the pages need from the compiler, and TypeDoc's model does not keep.
import {
  type Context,
  Converter,
  DeclarationReflection,
  type Reflection,
  ReflectionFlag,
  ReflectionKind,
  ReflectionType,
  type SignatureReflection,
} from "typedoc";
import ts from "typescript";
import { readableType } from "./readableType.js";

export interface Source {
  node: ts.Declaration;
  checker: ts.TypeChecker;
}

/** The declaration behind each export, member, signature and option. */
export const sources = new WeakMap<Reflection, Source>();

/** The types that an option or a property takes, in short. */
export const shortTypes = new WeakMap<Reflection, string[]>();

export function recordSource(converter: Converter): void {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const node = context.getSymbolFromReflection(reflection)?.declarations?.[0];
    if (node) sources.set(reflection, { node, checker: context.checker });
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, reflection, node, signature) => {
    if (!node) return;
    sources.set(reflection, { node, checker: context.checker });
    const options = signature?.parameters.find(({ name }) => name === "options");
    if (options) spellOutOptions(context, reflection, context.checker.getTypeOfSymbol(options));
  });
}

/**
 * Gives the parameter `options` an object type with a property for each option. The compiler knows
 * these even where the type is an intersection of types that are not exported. Once they are in the
 * model, TypeDoc resolves the links in their comments.
 */
function spellOutOptions(context: Context, signature: SignatureReflection, type: ts.Type): void {
  const { checker } = context;
  const parameter = signature.parameters!.find(({ name }) => name === "options")!;
  const literal = new DeclarationReflection("__type", ReflectionKind.TypeLiteral, parameter);
  context.registerReflection(literal, undefined);
  parameter.type = new ReflectionType(literal);
  const members = type.isUnion() ? type.types : [type];
  for (const symbol of members.flatMap((member) => checker.getPropertiesOfType(member))) {
    const option = new DeclarationReflection(symbol.name, ReflectionKind.Property, literal);
    context.registerReflection(option, undefined);
    literal.addChild(option);
    option.setFlag(ReflectionFlag.Optional, (symbol.flags & ts.SymbolFlags.Optional) !== 0);
    shortTypes.set(option, readableType(checker, checker.getTypeOfSymbol(symbol)));
    const comments = symbol.declarations?.map((node) => context.getNodeComment(node, false));
    const comment = comments?.find(Boolean);
    if (comment) option.comment = comment;
  }
}

/** A declaration as the source has it, without a function's body or a property's first value. */
export function textOf(reflection: Reflection): string {
  const source = sources.get(reflection);
  // Only a constructor can lack a declaration.
  if (!source) return "constructor()";
  const { node, checker } = source;
  if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node)) {
    const type = node.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(node));
    const keyword = ts.isVariableDeclaration(node) ? "const " : "";
    return `${keyword}${reflection.flags.isReadonly ? "readonly " : ""}${reflection.name}: ${type}`;
  }
  const file = node.getSourceFile();
  const { character: indent } = file.getLineAndCharacterOfPosition(node.getStart());
  const end = (node as ts.FunctionLikeDeclaration).body?.getStart() ?? node.getEnd();
  return file.text
    .slice(node.getStart(), end)
    .replaceAll(`\n${" ".repeat(indent)}`, "\n")
    .replace(/^((export|declare|abstract|override|async) )*\*?/, "")
    .replace(/^function\*/, "function")
    .replace(/^ *\/\/.*\n/gm, "")
    .replace(/[;\s]+$/, "");
}

/** The named types of this package that a signature or an alias mentions outside its options. */
export function typesNamedIn(reflection: Reflection): ts.Symbol[] {
  const { node, checker } = sources.get(reflection)!;
  const symbols: ts.Symbol[] = [];
  const visit = (part: ts.Node): void => {
    if (ts.isTypeParameterDeclaration(part) || ts.isBlock(part)) return;
    if (ts.isTypeReferenceNode(part)) {
      let symbol = checker.getSymbolAtLocation(part.typeName)!;
      if (symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
      const isOurs = symbol.declarations?.[0]?.getSourceFile().isDeclarationFile === false;
      if (isOurs && !(symbol.flags & ts.SymbolFlags.TypeParameter)) symbols.push(symbol);
    }
    part.forEachChild(visit);
  };
  node.forEachChild(visit);
  return symbols;
}

/** Whether an overload takes a type guard. */
export function takesGuard(signature: SignatureReflection): boolean {
  const source = sources.get(signature);
  if (!source) return false;
  const { node, checker } = source;
  return (node as ts.SignatureDeclaration).parameters.some((parameter) =>
    checker
      .getTypeAtLocation(parameter)
      .getCallSignatures()
      .some((callback) => checker.getTypePredicateOfSignature(callback)),
  );
}
