// Writes built files into the build's folder, and records them in the manifest.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { emitAdapter, emitScript } from './emit.js';
import { findMissingImport, findSyntaxError } from './errors.js';
import { declaredFormat, isTypeScript } from './files.js';
import { builtKind, chooseFormats, ownFormat } from './formats.js';
import {
  type Format,
  type LoadKind,
  type LoadRequest,
  type Manifest,
  requestKey,
  type Target,
  writeAtomically,
} from './manifest.js';
import { type Resolution, resolveAsRequire } from './resolve.js';
import { formatOfPackageFile, type Script, type Scripts } from './scripts.js';
import type { Redirect } from './transformers.js';
import type { Settings } from './tsconfig.js';

export class OutputFolder {
  /** Maps a source file to its compile error. Its built file only throws that error, in case the program loads it. */
  readonly errors: Map<string, string> = new Map();

  constructor(
    private readonly folder: string,
    private readonly manifest: Manifest,
    private readonly scripts: Scripts,
    private readonly settings: Settings,
  ) {}

  /**
   * Builds `entry` and every source that it loads, except those already built. `kind` is how `entry` itself is loaded.
   */
  build(entry: Script, kind: LoadKind): void {
    const { built } = this.manifest;
    const formats = [...chooseFormats(entry, kind, this.scripts, this.settings)].filter(([path]) => !built[path]);
    for (const [path, format] of formats) built[path] = { path: this.pathFor(path, format), format };
    for (const [path, format] of formats) this.buildScript(this.scripts.get(path) as Script, format);
  }

  /**
   * Records in the manifest which file a request loads. If that is a source, it must already be in `manifest.built`.
   */
  addTarget(request: LoadRequest, { path, isSource }: Resolution): void {
    const { importer, kind } = request;
    // The runtime's `require` starts from the source's folder, so Node can find a package for it without help.
    const isLeftToNode =
      path === undefined || (!isSource && kind === 'require' && resolveAsRequire(request.name, importer));
    let target: Target | null = null;
    if (!isLeftToNode) {
      const file = isSource ? this.manifest.built[path] : { path, format: formatOfPackageFile(path) };
      // A default import of a CommonJS file gives `exports.default` by tsc's rules, but all of `exports` by Node's.
      // tsc's rules apply if the target was written as an ES module, or if the importer is TypeScript that is not
      // declared to be an ES module.
      const wasConverted = this.scripts.get(path)?.hasModuleStatements;
      const followsTsc = isTypeScript(importer) && declaredFormat(importer) !== 'module';
      target = { ...file, honoursEsModuleFlag: wasConverted || followsTsc };
    }
    this.manifest.targets[requestKey(request)] = target;
  }

  private buildScript(script: Script, format: Format): void {
    const { path } = script;
    for (const dependency of script.dependencies)
      this.addTarget({ importer: path, kind: builtKind(dependency.kind, format), name: dependency.name }, dependency);
    const output = emitScript(script, format, this.redirectFrom(path), this.settings);
    // TypeScript's parser repairs some broken code, so JavaScript is checked as the user wrote it.
    const [checked, checkedFormat] = isTypeScript(path) ? [output, format] : [script, ownFormat(script, this.settings)];
    const error = script.syntaxError ?? findSyntaxError(path, checked, checkedFormat) ?? findMissingImport(script);
    if (error) this.errors.set(path, error);
    writeAtomically(this.manifest.built[path].path, error ? `throw new Error(${JSON.stringify(error)});` : output.code);
    if (this.manifest.mayRunText && isTypeScript(path)) {
      this.manifest.plain[path] = this.pathFor(`plain ${path}`, format);
      writeAtomically(this.manifest.plain[path], output.body);
    }
  }

  /** Points the import statements of an ES module at their targets, through an adapter if the target is CommonJS. */
  private redirectFrom(importer: string): Redirect {
    return (name, names) => {
      const target = this.manifest.targets[requestKey({ importer, kind: 'import', name })];
      if (!target) return undefined;
      if (target.format === 'module') return { url: pathToFileURL(target.path).href, isAdapter: false };
      const code = emitAdapter(target, names);
      const adapter = this.pathFor(code, 'module');
      writeAtomically(adapter, code);
      return { url: pathToFileURL(adapter).href, isAdapter: true };
    };
  }

  /** A path in the output folder. The file's name is a hash of `identity`, and the extension tells Node the format. */
  private pathFor(identity: string, format: Format): string {
    const name = createHash('sha256').update(identity).digest('hex').slice(0, 16);
    return join(this.folder, `${name}.${format === 'module' ? 'mjs' : 'cjs'}`);
  }
}
