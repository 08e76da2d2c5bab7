// TypeScript transformers that rewrite a file's syntax tree. The two redirect functions make imports work from the
// temporary folder that holds the built files. The other two keep an ES module's behaviour when it becomes CommonJS.
//
// An adapter is a generated ES module that re-exports a CommonJS or JSON file (see emitAdapter in emit.ts).
import ts from 'typescript-api';
import { isDynamicImport } from './analyse.js';
import { RUNTIME_GLOBAL } from './manifest.js';

type Transformer = ts.TransformerFactory<ts.SourceFile>;
type ModuleStatement = ts.ImportDeclaration | ts.ExportDeclaration;

/**
 * The name under which an adapter exports one object with all of its file's exports. `import * as x` is rewritten to
 * import that object, because the adapter's own namespace may lack some of them.
 */
export const NAMESPACE_EXPORT = '*namespace*';

/**
 * For `import { a, b } from './x'`, `name` is './x' and `names` is ['a', 'b']. Returns the URL to import instead, or
 * undefined to leave the statement alone.
 */
export type Redirect = (name: string, names: string[]) => { url: string; isAdapter: boolean } | undefined;

const { factory } = ts;

/** Replaces `import(name)` with a call of the runtime, which resolves the name from the source file. */
export function redirectDynamicImports(source: string): Transformer {
  return (context) => {
    const visit = (node: ts.Node): ts.Node => {
      const visited = ts.visitEachChild(node, visit, context);
      if (!isDynamicImport(visited)) return visited;
      const importFrom = factory.createPropertyAccessExpression(factory.createIdentifier(RUNTIME_GLOBAL), 'importFrom');
      const args = [factory.createStringLiteral(source), ...visited.arguments];
      return factory.updateCallExpression(visited, importFrom, undefined, args);
    };
    return (file) => visit(file) as ts.SourceFile;
  };
}

/**
 * Moves imports to the top. An ES module runs them first wherever they stand, but tsc's CommonJS runs them in place.
 */
export function hoistImports(): Transformer {
  return () => (file) => {
    const imports = file.statements.filter(isLoadingStatement);
    const others = file.statements.filter((statement) => !isLoadingStatement(statement));
    return imports.length === 0 ? file : factory.updateSourceFile(file, [...imports, ...others]);
  };
}

/**
 * Rewrites `export const x = 1` as `const x = 1; export { x }`. In CommonJS, tsc turns the first form into a property
 * of `exports`, so reading `x` before its declaration gives undefined. In the second form `x` stays a constant, so
 * such a read throws a ReferenceError, as it does in an ES module.
 */
export function separateConstantExports(): Transformer {
  const separate = (statement: ts.Statement): ts.Statement[] => {
    if (!ts.isVariableStatement(statement)) return [statement];
    const { declarationList, modifiers } = statement;
    const isExported = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    if (!isExported || (declarationList.flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Const) return [statement];
    const names = declarationList.declarations.flatMap(({ name }) => declaredNames(name));
    const exported = factory.createNamedExports(
      names.map((name) => factory.createExportSpecifier(false, undefined, name)),
    );
    return [
      factory.updateVariableStatement(statement, undefined, declarationList),
      factory.createExportDeclaration(undefined, false, exported),
    ];
  };
  return () => (file) => factory.updateSourceFile(file, file.statements.flatMap(separate));
}

/** The variables in a declaration's left side, which may be a pattern such as `[a, { b }]`. */
function declaredNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? declaredNames(element.name) : []));
}

/** Points each `import` and `export … from` statement at the URL that `redirect` gives for it. */
export function redirectImportStatements(redirect: Redirect): Transformer {
  return () => (file) => {
    const statements = file.statements.map((statement) =>
      isLoadingStatement(statement) ? redirectStatement(statement, redirect) : statement,
    );
    return factory.updateSourceFile(file, statements);
  };
}

function isLoadingStatement(statement: ts.Statement): statement is ModuleStatement {
  return ts.isImportDeclaration(statement) || (ts.isExportDeclaration(statement) && !!statement.moduleSpecifier);
}

/** Drops attributes such as `with { type: 'json' }`: the new URL is always JavaScript, as JSON gets an adapter. */
function redirectStatement(statement: ModuleStatement, redirect: Redirect): ModuleStatement {
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  const elements = bindings && 'elements' in bindings ? bindings.elements : [];
  const names = elements.map(({ propertyName, name }) => (propertyName ?? name).text);
  const target = redirect((statement.moduleSpecifier as ts.StringLiteral).text, names);
  if (!target) return statement;
  const url = factory.createStringLiteral(target.url);
  if (ts.isExportDeclaration(statement))
    return factory.updateExportDeclaration(statement, undefined, false, statement.exportClause, url, undefined);
  let clause = statement.importClause;
  if (clause && target.isAdapter && bindings && ts.isNamespaceImport(bindings)) {
    const whole = factory.createImportSpecifier(false, factory.createStringLiteral(NAMESPACE_EXPORT), bindings.name);
    clause = factory.updateImportClause(clause, undefined, clause.name, factory.createNamedImports([whole]));
  }
  return factory.updateImportDeclaration(statement, undefined, clause, url, undefined);
}
