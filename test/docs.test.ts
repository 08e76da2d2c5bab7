import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from './support/command.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test.each(PAGES)('every link in %s leads somewhere', (name) => {
  for (const [, path, anchor] of readFileSync(join(PROJECT, name), 'utf8').matchAll(
    /\]\((?!https?:)([^)#]*)#?([^)]*)\)/g,
  )) {
    const target = path ? join(PROJECT, dirname(name), path) : join(PROJECT, name);
    expect(existsSync(target), path).toBe(true);
    if (!anchor) continue;
    const headings = readFileSync(target, 'utf8').match(/^#+ .*/gm);
    expect(
      headings.map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      ),
    ).toContain(anchor);
  }
});
