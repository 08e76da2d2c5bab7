// Holds the code to the layout tables in docs/development.md: those that have the column "Imports from".
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { marked } from 'marked';
import ts from 'typescript-api';
import { expect, test } from 'vitest';
import { PROJECT } from './support/command.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');

/** The last column calls a layer by the last part of its path. */
const [TOP_LAYERS, CLI_LAYERS] = marked
  .lexer(read('docs/development.md'))
  .filter(({ type, header }) => type === 'table' && header.at(-1).text === 'Imports from')
  .map(({ rows }) =>
    rows.map(([{ tokens }, , { text }]) => ({
      path: tokens[0].text,
      name: posix.basename(tokens[0].text),
      imports: text === 'nothing' ? [] : text.split(', '),
    })),
  );

function sourceFilesIn(path) {
  if (!statSync(join(PROJECT, path)).isDirectory()) return /\.(ts|mjs)$/.test(path) ? [path] : [];
  return readdirSync(join(PROJECT, path)).flatMap((name) => sourceFilesIn(`${path}/${name}`));
}

/** What a file imports, including types and dynamic imports. A file of the project is given by its source's path. */
function importsOf(file) {
  const names = ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName);
  return names.map((name) => (name.startsWith('.') ? posix.join(file, '..', name).replace(/\.js$/, '.ts') : name));
}

const layerOf = (layers, file) => layers.find(({ path }) => file === path || file.startsWith(`${path}/`));

for (const layers of [TOP_LAYERS, CLI_LAYERS]) {
  test.each(layers)('$path imports from just the rows that the table names, which are above it', (layer) => {
    const targets = sourceFilesIn(layer.path).flatMap(importsOf);
    const imported = new Set(targets.flatMap((target) => layerOf(layers, target)?.name ?? []));
    imported.delete(layer.name);
    expect([...imported].sort()).toEqual(layer.imports.toSorted());
    const above = layers.slice(0, layers.indexOf(layer)).map(({ name }) => name);
    expect(layer.imports.filter((name) => !above.includes(name))).toEqual([]);
  });
}

test('every file of src, and every folder of src/cli, has a row', () => {
  const files = sourceFilesIn('src');
  expect(files.filter((file) => !layerOf(TOP_LAYERS, file))).toEqual([]);
  expect(files.filter((file) => /^src\/cli\/.*\//.test(file) && !layerOf(CLI_LAYERS, file))).toEqual([]);
});

test('the task and the solver import no package, and nothing from Node', () => {
  const targets = ['src/task', 'src/solver'].flatMap(sourceFilesIn).flatMap(importsOf);
  expect(targets.filter((target) => !target.startsWith('src/'))).toEqual([]);
});
