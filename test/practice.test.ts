// Runs the commands of the practice pages, and checks the outputs and the DP tables that they show.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { CLI, folderWith, NODE, PROJECT, run } from './support/command.js';
import { compiled, has, IS_WINDOWS } from './support/judging.js';
import { naiveCost, referenceTables } from './support/solutions.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
/** The page's code blocks: all of them, or those in one language. */
const blocksOf = (page, language) =>
  Array.from(page.matchAll(/^```(\w+)\n([^`]*)```/gm))
    .filter((match) => language === undefined || match[1] === language)
    .map((match) => match[2]);
const [ENGLISH, JAPANESE] = ['docs/practice.md', 'docs/practice.ja.md'].map(read);

// Extra certificates triple the time that Node takes to start.
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const PROGRAM = read('examples/wrong-dp.mjs');
const [INPUT] = /^5\n[\d ]+\n[\d ]+\n/m.exec(ENGLISH);

/** What a program prints for the page's input: its tables, and then its answer. */
function outputOf(source) {
  const file = join(folderWith({ 'dp.mjs': source }), 'dp.mjs');
  const { stderr, stdout } = spawnSync(NODE, [file, '--tables'], { input: INPUT, env: ENV, encoding: 'utf8' });
  return stderr + stdout;
}

test('both languages have the same code, commands and outputs, but for the sentence that the playground translates', () => {
  const [english, japanese] = [ENGLISH, JAPANESE].map((page) =>
    blocksOf(page).map((block) => block.replace(/^(table\[.*\] = \d+).*/, '$1')),
  );
  expect(japanese).toEqual(english);
});

/** Each block of commands on the English page, with the output that is shown below it. */
const STEPS = Array.from(ENGLISH.matchAll(/```sh\n([^`]*)```\n\n```text\n([^`]*)```/g), ([, commands, shown]) => ({
  commands,
  shown,
}));
/** What `stress` finds depends on how far it gets before its deadlines, so these tests start from the input shown. */
const SEARCHES = STEPS.filter(({ commands }) => commands.includes('stress')).map((step) => {
  const [, program, file] = /(\S+) > (\S+)/.exec(step.commands);
  return { step, program, file, input: /^\d+\n[\d ]+\n[\d ]+\n/m.exec(step.shown)[0] };
});

test('each input that `stress` is shown to find has the right and the wrong answer shown with it', () => {
  expect(SEARCHES).toHaveLength(2);
  for (const { step, program, input } of SEARCHES) {
    const { stdout } = spawnSync(NODE, [join(PROJECT, program)], { input, env: ENV, encoding: 'utf8' });
    expect(step.shown).toContain(`expected  ${naiveCost(parse(input))}\n  got       ${stdout}`);
    expect(step.shown).toContain(`echo ${input.replaceAll('\n', ' ')}| river-rafting view`);
  }
});

/** Runs commands from the page in a Unix shell, and returns all that they print. */
function runCommands(commands, cwd, variables = {}) {
  // A long time limit keeps a busy machine from changing the verdicts.
  const script = commands
    .replace(' judge ', ' judge --time-limit 60 ')
    .replace(/^river-rafting/gm, '"$NODE" "$CLI"')
    .replace('-- node', '-- "$NODE"');
  const env = { ...ENV, NODE, CLI, ...variables };
  return spawnSync('sh', ['-c', `exec 2>&1\n${script}`], { cwd, env, encoding: 'utf8' }).stdout;
}

test.skipIf(IS_WINDOWS)('every other command prints the output that is shown below it', () => {
  const cwd = folderWith(Object.fromEntries(SEARCHES.map(({ file, input }) => [file, input])));
  cpSync(join(PROJECT, 'examples'), join(cwd, 'examples'), { recursive: true });
  // The lines after the score name the time limit, which `runCommands` changes.
  const comparable = (text) => text.replace(/ +\d+\.\d+ s| +$/gm, '').replace(/(^Score: .*\n)[\s\S]*/m, '$1');
  const others = STEPS.filter((step) => !SEARCHES.some((search) => search.step === step));
  expect(others).not.toHaveLength(0);
  for (const { commands, shown } of others) {
    const withoutProgress = runCommands(commands, cwd).replace(
      /^(Building|Judging|The program's standard error).*\n/gm,
      '',
    );
    expect(comparable(withoutProgress), commands).toBe(comparable(shown));
  }
});

test("the page's fix changes only the row that it names, and makes every table right", () => {
  const [wrong, fixed] = [PROGRAM, PROGRAM.replace('child.cost', 'child.price')].map(outputOf);
  expect(fixed).toBe(wrong.replace('0 2 4 6\n4\n', `0 1 2 3\n${naiveCost(parse(INPUT))}\n`));
  expect(blocksOf(ENGLISH)).toContain(fixed);
  for (const page of [ENGLISH, JAPANESE]) expect(page).toMatch(/`0 1 2 3`.*`0 2 4 6`/s);

  const reference = referenceTables(parse(INPUT));
  const tables = Array.from(fixed.matchAll(/city (\d)\n((?: .*\n)+)/g));
  expect(tables).toHaveLength(5);
  for (const [, city, rows] of tables) {
    for (const [, light, costs] of rows.matchAll(/light (\d): (.*)/g)) {
      const expected = reference[city - 1][light].slice(0, Number(light) + 1);
      expect(costs).toBe(expected.join(' ').replaceAll('Infinity', 'inf'));
    }
  }
});

/** The commands of step 4 that judge the example, keep its tables, and compare them with the right ones. */
const COMPARISON = STEPS.find(({ commands }) => commands.includes('diff ')).commands;

test('the commands for Windows have the same patterns and files as those for other systems', () => {
  const patternsAndFiles = (commands) => commands.match(/"[^"]*"|> |\w+\.txt/g);
  const [windows] = blocksOf(ENGLISH, 'bat');
  expect(patternsAndFiles(windows)).toEqual(patternsAndFiles(COMPARISON.slice(COMPARISON.indexOf('grep'))));
});

// A depth-first search finishes these cities in the order 8, 5, 2, 10, 11, 6, 3, 9, 7, 4, 1. There are more than nine, so
// that sorting their numbers as text gives a wrong order too.
const BRANCHES = '11\n1 1 1 2 3 4 5 7 6 6\n9 9 7 9 9 5 8 9 9 2 6\n';

/** The first line of each side of the first difference, and the city that the page tells the reader to look up for it. */
function firstDifference(diff, right) {
  const [lineNumber] = /^\d+(?=[\d,]*[acd][\d,]+$)/m.exec(diff);
  const [firstHunk] = /(^[<>-].*\n)+/m.exec(diff);
  const linesAbove = right.split('\n').slice(0, Number(lineNumber));
  return {
    city: linesAbove.findLast((line) => line.startsWith('city')),
    right: /^< +(.*)/m.exec(firstHunk)?.[1],
    mine: /^> +(.*)/m.exec(firstHunk)?.[1],
  };
}

/** Follows step 4 with one of the recursive programs in test/support, for each of its mistakes and for none. */
function expectMistakesFound(program, files = {}) {
  const right = run(['--tables'], { input: BRANCHES }).stdout;
  const cwd = folderWith({ 'dp.in': BRANCHES, 'right.txt': right, ...files });
  const commands = COMPARISON.replace(/-- node .* --tables/, '-- sh -c "$PROGRAM"');
  const command = `echo 'Picked up JAVA_TOOL_OPTIONS: -Dcity=1' >&2; ${program}`;
  const differenceWith = (MISTAKE) => firstDifference(runCommands(commands, cwd, { PROGRAM: command, MISTAKE }), right);

  // Only cities 3 and 1 have a grandchild or deeper city that is cheaper than their children. At city 3 a top-up costs 2,
  // by city 10, and not 5. Light 2 with 2 raftings is still right there, as city 6 buys both.
  expect(differenceWith('price')).toEqual({ city: 'city 3', right: 'light 3: 0 2 4 6', mine: 'light 3: 0 5 10 15' });
  // Row 0 is left unfilled beyond its first cell. Every city has that mistake, and city 11 is listed first.
  expect(differenceWith('square')).toEqual({ city: 'city 11', mine: 'light 0: wrong at raftings = 1' });
  // With no mistake only the answer's line differs. Three raftings to city 10 leave cities 8 and 9 dark, so it takes four.
  expect(differenceWith('none')).toEqual({ city: 'city 1', right: '8' });
}

const withPageCode = (language, file) => [...blocksOf(ENGLISH, language), read(file)].join('\n');

test.runIf(!IS_WINDOWS && has('g++', "the test of the practice page's C++"))(
  'the first difference is the mistake in a recursive C++ DP, whatever else is on standard error',
  () => expectMistakesFound(`'${compiled(withPageCode('cpp', 'test/support/recursive-dp.cpp'))}'`),
);

test.runIf(!IS_WINDOWS && has('python3', "the test of the practice page's Python"))(
  'the first difference is the mistake in a recursive Python DP, whatever else is on standard error',
  () => expectMistakesFound('python3 main.py', { 'main.py': withPageCode('python', 'test/support/recursive-dp.py') }),
);
