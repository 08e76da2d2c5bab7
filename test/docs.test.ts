// Checks the manual's links, paths and example inputs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { PROJECT } from './support/command.js';

const pagesIn = (folder, options) =>
  readdirSync(join(PROJECT, folder), options)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const PAGES = [...pagesIn('.'), ...pagesIn('docs'), ...pagesIn('bench'), ...pagesIn('src', { recursive: true })];
const read = (name) => readFileSync(join(PROJECT, name), 'utf8');

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

test.each(PAGES)('every link in %s leads somewhere', (name) => {
  for (const [, path, anchor] of read(name).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(dirname(name), path) : name;
    expect(existsSync(join(PROJECT, target)), path).toBe(true);
    if (!anchor) continue;
    const headings = read(target).match(/^#+ .*/gm);
    expect(headings.map(anchorOf)).toContain(anchor);
  }
});

/** The paths in a text that begin with one of the repository's folders. A path stops before a part with a * in it. */
function repositoryPathsIn(text) {
  const paths = text.match(/(?<![\w./-])(?:src|test|scripts|bench|solutions|examples|docs|\.ci|\.github)\/[\w./+*-]+/g);
  // A full stop after a path ends the sentence.
  return (paths ?? []).map((path) => path.replace(/[^/]*\*.*|\.$/, ''));
}

test('paths are found in prose, code spans and commands', () => {
  const text = 'See src/a.ts. Run `judge examples/b.mjs` on `test/c/*.ts` or .ci/run, not on my-src/d or data/test/e.';
  expect(repositoryPathsIn(text)).toEqual(['src/a.ts', 'examples/b.mjs', 'test/c/', '.ci/run']);
});

test.each(PAGES)('every repository path in %s exists', (name) => {
  expect(repositoryPathsIn(read(name)).filter((path) => !existsSync(join(PROJECT, path)))).toEqual([]);
});

test.each(PAGES)('every input in %s can be pasted as it stands', (name) => {
  // An input must be written on its three lines, not on one line with slashes between them.
  expect(read(name)).not.toMatch(/\d \/ \d[\d ]* \/ \d/);
  for (const [input] of read(name).matchAll(/^\d+\n[\d ]+\n[\d ]+$/gm)) expect(() => parse(input)).not.toThrow();
});

test.each(['README', 'docs/editorial', 'docs/practice'])(
  '%s and its translation link to each other at the top',
  (page) => {
    const [english, japanese] = ['md', 'ja.md'].map((ending) => read(`${page}.${ending}`).slice(0, 150));
    const name = page.split('/').at(-1);
    expect(english).toContain(`(${name}.ja.md)`);
    expect(japanese).toContain(`(${name}.md)`);
    expect(japanese).toContain('AI モデルが翻訳');
  },
);
