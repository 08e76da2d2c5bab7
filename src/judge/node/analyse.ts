// Learns from the syntax tree of JavaScript code what it loads, and whether it is written as a module or as CommonJS.
import ts from 'typescript-api';
import type { LoadKind } from './manifest.js';

/** One place where the code imports or requires a file. */
export interface Load {
  kind: LoadKind;
  name: string;
  /** The line in the analysed code, counted from 0. */
  line: number;
  /** Whether it has import attributes, as in `with { type: 'json' }`. */
  hasAttributes: boolean;
}

export interface Analysis {
  /** The imports and requires whose name is a string literal. A computed name is only known at run time. */
  loads: Load[];
  /** The code calls `import()`, with a literal or a computed name. */
  hasDynamicImport: boolean;
  /** The code has an `import` or `export` statement. */
  hasModuleStatements: boolean;
  /**
   * The code cannot run as CommonJS: it has top-level `await` or `import.meta`, or declares a name that CommonJS
   * reserves.
   */
  needsModule: boolean;
  /** The names from COMMONJS_NAMES that the code uses without declaring them. */
  commonJsNames: Set<string>;
  /** The code uses one of `commonJsNames` without ever checking, with `typeof`, that the variable exists. */
  assumesCommonJs: boolean;
  /** The code uses `module.exports` or `exports`. */
  hasCommonJsExports: boolean;
  /** The code may read the default export of a file that it imports with a statement. */
  usesDefaultImport: boolean;
  /** The code names `eval` or `Function`. */
  evaluatesText: boolean;
}

/** The variables that Node gives to a CommonJS file. */
export const COMMONJS_NAMES: string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

/**
 * The code is parsed as a .ts file, because in a .js file TypeScript itself declares `module`, `exports` and `require`.
 */
const FILE_NAME = '/code.ts';
/** The code is always parsed as a module. In a script, the parser would read `await (x)` as a function call. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noLib: true,
  noResolve: true,
  types: [],
};

export function analyse(code: string): Analysis {
  const host = ts.createCompilerHost(OPTIONS, true);
  host.readFile = (name) => (name === FILE_NAME ? code : undefined);
  const program = ts.createProgram([FILE_NAME], OPTIONS, host);
  const file = program.getSourceFile(FILE_NAME) as ts.SourceFile;
  const checker = program.getTypeChecker();
  const lookUp = (name: string, place: ts.Node): ts.Symbol | undefined =>
    checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);

  const nodes = descendantsOf(file);
  const mentions = nodes.filter(isCommonJsName).filter((name) => !lookUp(name.text, name));
  const uses = mentions.filter(({ parent }) => !ts.isTypeOfExpression(parent));
  const testedNames = mentions.filter(({ parent }) => ts.isTypeOfExpression(parent)).map(({ text }) => text);
  const hasModuleStatements = file.statements.some(isModuleStatement);
  const declares = (name: string, kinds: ts.SymbolFlags): boolean => ((lookUp(name, file)?.flags ?? 0) & kinds) !== 0;
  // CommonJS code may redeclare a name such as `module` with `var` or `function`, but not with `const`, `let` or
  // `class`. Code with imports or exports can become CommonJS only if it declares none of these names, nor `Object`,
  // because the code that tsc generates for imports and exports uses them.
  const declaresReservedName = hasModuleStatements
    ? [...COMMONJS_NAMES, 'Object'].some((name) => declares(name, ts.SymbolFlags.All))
    : COMMONJS_NAMES.some((name) => declares(name, ts.SymbolFlags.BlockScopedVariable | ts.SymbolFlags.Class));
  // A script may have a variable named await, which the parser would mistake for the operator.
  const hasTopLevelAwait = !lookUp('await', file) && nodes.some(isTopLevelAwait);
  return {
    loads: nodes.flatMap((node) => asLoad(node, file) ?? []),
    hasDynamicImport: nodes.some(isDynamicImport),
    hasModuleStatements,
    needsModule: declaresReservedName || hasTopLevelAwait || nodes.some(isImportMeta),
    commonJsNames: new Set(uses.map(({ text }) => text)),
    assumesCommonJs: uses.some(({ text }) => !testedNames.includes(text)),
    hasCommonJsExports: uses.some(isCommonJsExport),
    usesDefaultImport: nodes.some(importsDefault) || readsDefaultOfNamespace(nodes, checker),
    evaluatesText: nodes.some(isEvaluation),
  };
}

export function isDynamicImport(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}

/**
 * All nodes, in source order. This does not recurse, because a long chain such as `a + b + …` makes a very deep tree.
 */
function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  return nodes;
}

function asLoad(node: ts.Node, file: ts.SourceFile): Load | undefined {
  const load = (kind: LoadKind, name?: ts.Expression, attributes?: ts.Node): Load | undefined => {
    if (!name || !ts.isStringLiteralLike(name)) return undefined;
    const { line } = file.getLineAndCharacterOfPosition(name.getStart());
    return { kind, name: name.text, line, hasAttributes: attributes !== undefined };
  };
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    return load('import', node.moduleSpecifier, node.attributes);
  if (!ts.isCallExpression(node)) return undefined;
  const [name, attributes] = node.arguments;
  if (ts.isIdentifier(node.expression) && node.expression.text === 'require') return load('require', name);
  return isDynamicImport(node) ? load('dynamic import', name, attributes) : undefined;
}

function isModuleStatement(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) return true;
  if (ts.isExportAssignment(statement)) return true;
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

function isImportMeta(node: ts.Node): boolean {
  return ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
}

function isTopLevelAwait(node: ts.Node): boolean {
  const isForAwait = ts.isForOfStatement(node) && node.awaitModifier !== undefined;
  const isAwaitUsing =
    ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing;
  return (ts.isAwaitExpression(node) || isForAwait || isAwaitUsing) && !ts.findAncestor(node, ts.isFunctionLike);
}

/** True of `import x from`, `import { default as x }` and `export { default as x } from`. */
function importsDefault(node: ts.Node): boolean {
  if (ts.isImportClause(node)) return node.name !== undefined;
  return (
    (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) && (node.propertyName ?? node.name).text === 'default'
  );
}

/**
 * Whether the code may read `all.default` after `import * as all`. If `all` is copied or passed on, any read of a
 * property named default may be that.
 */
function readsDefaultOfNamespace(nodes: ts.Node[], checker: ts.TypeChecker): boolean {
  const reads = nodes.filter(isReadOfDefault);
  if (reads.length === 0) return false;
  const isNamespace = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    !ts.isNamespaceImport(node.parent) &&
    (checker.resolveName(node.text, node, ts.SymbolFlags.Alias, true)?.declarations?.some(ts.isNamespaceImport) ??
      false);
  const isUsedInPlace = (name: ts.Node): boolean =>
    ts.isPropertyAccessExpression(name.parent) ||
    (ts.isCallOrNewExpression(name.parent) && name.parent.expression === name);
  return nodes.filter(isNamespace).some((name) => reads.includes(name.parent) || !isUsedInPlace(name));
}

/** True of `x.default`, `x['default']` and the pattern `{ default: y }`. */
function isReadOfDefault(node: ts.Node): boolean {
  const isDefault = (key?: ts.Node): boolean =>
    key !== undefined && (ts.isIdentifier(key) || ts.isStringLiteralLike(key)) && key.text === 'default';
  if (ts.isPropertyAccessExpression(node)) return isDefault(node.name);
  if (ts.isElementAccessExpression(node)) return isDefault(node.argumentExpression);
  return ts.isBindingElement(node) && isDefault(node.propertyName);
}

function isEvaluation(node: ts.Node): boolean {
  return ts.isIdentifier(node) && (node.text === 'eval' || node.text === 'Function');
}

/** True of `module` in `module.id`, where it is a variable, but not in `cities.module` or `{ module: 7 }`. */
function isCommonJsName(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node) || !COMMONJS_NAMES.includes(node.text)) return false;
  if (ts.isShorthandPropertyAssignment(node.parent)) return true;
  const { name, propertyName, label } = node.parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  return ![name, propertyName, label].includes(node);
}

function isCommonJsExport({ text, parent }: ts.Identifier): boolean {
  return (
    text === 'exports' || (text === 'module' && ts.isPropertyAccessExpression(parent) && parent.name.text === 'exports')
  );
}
