import { expect, test } from 'vitest';
import { expectRefusal, folderWith, run, runJson } from '../support/command.js';
import { SAMPLE_2_TEXT } from '../support/problems.js';

const VERIFY = ['verify', 'examples/sample2.in', '-'];
const JSON_PLAN = '{"cost":90,"raftings":[{"end":6,"count":2},{"end":9,"count":1}]}';

test.each([
  '6 6 9',
  '[9, 6, 6]\r\n',
  '{6, 6, 9}',
  'My plan\n６\n6.0\n9',
  JSON_PLAN,
  `// my plan\n${JSON.stringify(JSON.parse(JSON_PLAN), null, 2)}`,
  JSON.stringify(JSON.parse(JSON_PLAN).raftings, null, 2),
  Buffer.from(`\ufeff${JSON_PLAN}\r\n`, 'utf16le'),
])('a cheapest plan passes, however it is written (%#)', (input) => {
  expect(runJson(VERIFY, { input })).toEqual({ status: 0, cost: 90, dark: [], optimum: 90 });
});

test('the table that --plan prints is refused, and --json is named', () => {
  const table = run(['examples/sample2.in', '--plan']).stdout;
  expectRefusal(
    run(VERIFY, { input: table }),
    'the table that --plan prints for people to read. Give what --json prints',
  );
});

test('what --json prints passes, with the input on standard input', () => {
  const cwd = folderWith({ 'plan.json': run(['--json'], { input: SAMPLE_2_TEXT }).stdout });
  expect(run(['verify', '-', 'plan.json'], { cwd, input: SAMPLE_2_TEXT }).status).toBe(0);
});

test.each([
  ['6 6', 'Cost 60.\n1 city is dark: 9.\n'],
  ['6 6 9 9', 'Cost 120: 30 above the least, 90.\nEvery city is lit.\n'],
  ['4', 'Cost 90.\n7 cities are dark: 2, 3, 5-9.\n'],
  ['4 4', 'Cost 180.\n5 cities are dark: 5-9.\n'],
  ['[]', 'Cost 0.\n9 cities are dark: 1-9.\n'],
])('the plan %s fails', (input, stdout) => {
  expect(run(VERIFY, { input })).toMatchObject({ status: 1, stdout });
});

test.each([
  ['6 10', 'stdin:1:3: rafting 2 ends at 10, but the cities are the numbers 1 to 9'],
  ['0', 'rafting 1 ends at 0'],
  ['6 six', 'rafting 2 ends at "six"'],
  ['six', 'expected end cities'],
  ['{"raftings":[{"end":6,"count":-1}]}', 'the count -1'],
  ['{"raftings":[{"end":6,"count":1e30}]}', 'at most 1000000 raftings'],
  ['{"raftings":[{"end":6}]}', 'the count undefined'],
  ['{"raftings":[{"end":"6","count":1}]}', 'ends at "6", which is text'],
  ['{"raftings":[null]}', 'rafting 1 is null'],
  [`6\n${JSON_PLAN}`, 'ends at "cost"'],
  ['{"cost":90}', 'needs "raftings"'],
  ['{"raftings":[', 'not valid JSON'],
  ['{', 'stdin:1:1: the plan is unfinished: the { has no partner'],
  ['[6, 6', 'the plan is unfinished'],
])('the plan %s is refused', (input, cause) => {
  expectRefusal(run(VERIFY, { input }), cause);
});

test('only the first 100 dark cities are listed, and the rest are counted', () => {
  const cwd = folderWith({ star: `130\n${'1 '.repeat(129)}\n${'1 '.repeat(130)}` });
  expect(run(['verify', 'star', '-'], { cwd, input: '1' }).stdout).toBe(
    'Cost 1.\n129 cities are dark: 2-101 and 29 more (--json lists all).\n',
  );
});

test('an empty file is a plan with no raftings, with a note', () => {
  expect(run(VERIFY)).toMatchObject({ status: 1, stderr: 'river-rafting: stdin: the plan has no raftings.\n' });
});

test('standard input cannot be both files', () => {
  expectRefusal(run(['verify', '-', '-']), 'cannot both');
});
