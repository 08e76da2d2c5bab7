// Runs the commands of the practice pages, and checks the outputs and the DP tables that they show.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { CLI, folderWith, NODE, PROJECT } from './support/command.js';
import { compiled, has } from './support/judging.js';
import { naiveCost, referenceTables } from './support/solutions.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const blocksOf = (page) => Array.from(page.matchAll(/^```\w+\n([^`]*)```/gm), (match) => match[1]);
const [ENGLISH, JAPANESE] = ['docs/practice.md', 'docs/practice.ja.md'].map(read);

const PROGRAM = read('examples/wrong-dp.mjs');
const [INPUT] = /^5\n[\d ]+\n[\d ]+\n/m.exec(ENGLISH);

/** What a program prints for the page's input: its tables, and then its answer. */
function outputOf(source) {
  const file = join(folderWith({ 'dp.mjs': source }), 'dp.mjs');
  const { stderr, stdout } = spawnSync(NODE, [file, '--tables'], { input: INPUT, encoding: 'utf8' });
  return stderr + stdout;
}

test('both languages have the same commands and outputs, but for the sentence that the playground translates', () => {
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
    const { stdout } = spawnSync(NODE, [join(PROJECT, program)], { input, encoding: 'utf8' });
    expect(step.shown).toContain(`expected  ${naiveCost(parse(input))}\n  got       ${stdout}`);
    expect(step.shown).toContain(`echo ${input.replaceAll('\n', ' ')}| river-rafting view`);
  }
});

// The commands use pipes and redirection, which this test leaves to a Unix shell.
test.skipIf(process.platform === 'win32')('every other command prints the output that is shown below it', () => {
  const cwd = folderWith(Object.fromEntries(SEARCHES.map(({ file, input }) => [file, input])));
  cpSync(join(PROJECT, 'examples'), join(cwd, 'examples'), { recursive: true });
  // A long time limit keeps a busy machine from changing the verdicts. The lines after the result name that limit.
  const comparable = (text) =>
    text.replace(/ +\d+\.\d+ s| +$/gm, '').replace(/(^(Score:|> Passed) .*\n)[\s\S]*/m, '$1');
  const others = STEPS.filter((step) => !SEARCHES.some((search) => search.step === step));
  expect(others).not.toHaveLength(0);
  for (const { commands, shown } of others) {
    const script = commands
      .replace(' judge ', ' judge --time-limit 60 ')
      .replace(/^river-rafting/gm, '"$NODE" "$CLI"')
      .replace('-- node', '-- "$NODE"');
    const env = { ...process.env, NODE, CLI };
    const { stdout } = spawnSync('sh', ['-c', `exec 2>&1\n${script}`], { cwd, env, encoding: 'utf8' });
    const withoutProgress = stdout.replace(/^(Building|Judging|The program's standard error).*\n/gm, '');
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

test.runIf(has('g++', "the test of the practice page's C++"))(
  'the C++ prints the same tables, and finds a wrong cell beyond them',
  () => {
    const snippets = Array.from(ENGLISH.matchAll(/```cpp\n([^`]*)```/g), (match) => match[1]).join('');
    const levels = [3, 2, 2, 1, 1];
    const squares = referenceTables(parse(INPUT)).map(
      (table) => `{${table.map((row) => `{${row.join().replaceAll('Infinity', '1LL << 60')}}`)}}`,
    );
    const program = compiled(`${snippets}
    long long tables[5][6][6] = {${squares}}, levels[] = {${levels}};
    int main() {
      tables[0][1][3]++;
      for (int city = 4; city >= 0; city--) {
        printTable(city + 1, levels[city], tables[city]);
        checkSquare(levels[city], tables[city]);
      }
    }`);
    const shown = blocksOf(ENGLISH).find((block) => block.startsWith('city 5'));
    expect(spawnSync(program, { encoding: 'utf8' }).stderr).toBe(shown.replace(/3\n$/, '  wrong: table[1][3]\n'));
  },
);
