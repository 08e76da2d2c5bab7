import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { CLI, folderWith, NODE, PROJECT, run, runJson, start } from '../support/command.js';
import { IS_WINDOWS, shell } from '../support/judging.js';
import { applyRules } from '../support/naive.js';
import { naiveCost } from '../support/solutions.js';

const GREEDY = ['--seed', '1', '--time-limit', '30', '--', NODE, 'examples/greedy.mjs'];

/** Logs each input, and answers right until the log has as many lines as its argument says. */
const LOGGING_PROGRAM = `
  import { appendFileSync, readFileSync } from 'node:fs';
  import { parse, solve } from ${JSON.stringify(pathToFileURL(join(PROJECT, 'dist/index.js')))};
  const input = readFileSync(0, 'utf8');
  appendFileSync('log', JSON.stringify(input) + '\\n');
  const runs = readFileSync('log', 'utf8').split('\\n').length - 1;
  console.log(runs < Number(process.argv[2]) ? solve(parse(input)).cost : 0);`;

/** Runs `stress`, and also returns the inputs that the program really got. */
function stressWithLog(flags, firstWrongRun = Number.POSITIVE_INFINITY) {
  const cwd = folderWith({ 'main.mjs': LOGGING_PROGRAM, log: '' });
  const program = ['--', NODE, 'main.mjs', `${firstWrongRun}`];
  const result = run(['stress', '--seed', '1', '--time-limit', '30', ...flags, ...program], { cwd });
  const lines = readFileSync(join(cwd, 'log'), 'utf8').split('\n').slice(0, -1);
  return { ...result, inputs: lines.map((line) => JSON.parse(line)) };
}

test('a small failing input goes to standard output, and the report to standard error', () => {
  const { status, stdout, stderr } = run(['stress', ...GREEDY]);
  const problem = parse(stdout);
  expect(status).toBe(1);
  expect(problem.costs.length).toBeLessThanOrEqual(6);
  expect(run(['validate'], { input: stdout }).status).toBe(0);
  expect(stderr).toMatch(new RegExp(`expected +${naiveCost(problem)}\n +got +\\d+\n +best plan .*\n +seed +1 `));

  const plan = Array.from(stderr.matchAll(/(\d+) raftings? to city (\d+)/g), ([, count, end]) => ({
    end: Number(end),
    count: Number(count),
  }));
  expect(applyRules(problem, plan)).toMatchObject({ cost: naiveCost(problem), dark: [] });
});

test('--json has the input, the verdict and a cheapest plan', () => {
  const { status, seed, failure } = runJson(['stress', ...GREEDY]);
  const problem = parse(failure.input);
  expect([status, seed, failure.verdict]).toEqual([1, 1, 'WA']);
  expect(applyRules(problem, failure.plan.raftings)).toMatchObject({ cost: naiveCost(problem), dark: [] });
});

test.each(['0.001', '1'])('a search of %s s without a failure says how many inputs it really tried', (seconds) => {
  const { status, stdout, stderr, inputs } = stressWithLog(['--seconds', seconds]);
  expect([status, stdout]).toEqual([0, '']);
  expect(inputs.length).toBeGreaterThan(0);
  // Two tiny inputs may be equal, and a busy machine may make the judge repeat a run, so the count lies between these.
  const tried = Number(/^No failure in (\d+) inputs? \(seed 1\)\.\n$/.exec(stderr)[1]);
  expect(tried).toBeGreaterThanOrEqual(new Set(inputs).size);
  expect(tried).toBeLessThanOrEqual(inputs.length);
});

test.each([
  ['a short search', '0.001', 0],
  ['a search that finds a failure and shrinks it', '600', 1],
])('with --subtask 4, every input of %s is a path', (_, seconds, expectedStatus) => {
  const { status, inputs } = stressWithLog(['--subtask', '4', '--seconds', seconds], 15);
  expect(status).toBe(expectedStatus);
  expect(inputs.length).toBeGreaterThan(0);
  const isPath = (input) => parse(input).parents.every((parent, index) => parent === index + 1);
  expect(inputs.filter((input) => !isPath(input))).toEqual([]);
});

// These programs are shell scripts, and on Windows a signal that one process sends to another cannot be caught.
describe.skipIf(IS_WINDOWS)('the report', () => {
  test('still has the failing input and its seed after Ctrl-C while shrinking', async () => {
    const cwd = folderWith();
    const failsOnce = '[ -e failed ] && { : > waiting; exec sleep 300; }; cat > failed';
    const { child, ended } = start(['stress', ...shell(failsOnce, '--seed', '7', '--time-limit', '100')], CLI, cwd);
    await expect.poll(() => existsSync(join(cwd, 'waiting')), { timeout: 60_000 }).toBe(true);
    child.kill('SIGINT');
    const { signal, stdout, stderr } = await ended;
    expect([signal, stdout]).toEqual(['SIGINT', readFileSync(join(cwd, 'failed'), 'utf8')]);
    expect(stderr).toMatch(/shrinking was interrupted.*seed +7 /s);
  });

  test('says if the final input does not fail every time', () => {
    const failsOnce = `[ -e failed ] && exec "${NODE}" "${CLI}"; : > failed`;
    const { status, stderr } = run(['stress', ...shell(failsOnce, '--seed', '1', '--time-limit', '30')], {
      cwd: folderWith(),
    });
    expect([status, /flaky +This input does not fail every time/.test(stderr)]).toEqual([1, true]);
  });
});
