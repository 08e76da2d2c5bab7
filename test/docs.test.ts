import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { PROJECT } from './support/command.js';

const pagesIn = (folder) =>
  readdirSync(join(PROJECT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const PAGES = [...pagesIn('.'), ...pagesIn('docs')];
const read = (name) => readFileSync(join(PROJECT, name), 'utf8');

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

test.each(PAGES)('every link in %s leads somewhere', (name) => {
  for (const [, path, anchor] of read(name).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(dirname(name), path) : name;
    expect(existsSync(join(PROJECT, target)), path).toBe(true);
    if (anchor)
      expect(
        read(target)
          .match(/^#+ .*/gm)
          .map(anchorOf),
      ).toContain(anchor);
  }
});

test.each(PAGES)('every input in %s can be pasted as it stands', (name) => {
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
