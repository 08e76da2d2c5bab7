// The rules for a script that can be run in two ways. Each way is replaced by a list of results, so no test needs chance.
import { expect, test } from 'vitest';
import { eitherWay } from '../../src/judge/submission/either-way.js';
import { InputError } from '../../src/task/input-error.js';

/** Each run takes the next result, and the last one repeats for ever. "error" is a failure to build or to start. */
function way(description, results) {
  const coming = results.split(' ');
  const run = async () => {
    const verdict = coming.length > 1 ? coming.shift() : coming[0];
    return verdict === 'error' ? new InputError(description) : { verdict, got: description, hints: [] };
  };
  return { description, run };
}

/** Returns each test's verdict with the way that gave it, and the notes. */
async function judge(tests, named, other, isNamedAsCommand = false) {
  const [outcomes, notes] = [[], []];
  const runner = eitherWay(way('named', named), way('other', other), isNamedAsCommand, (note) => notes.push(note));
  for (let index = 0; index < tests; index++) outcomes.push(await runner({}));
  return { verdicts: outcomes.map(({ verdict, got }) => `${verdict} ${got}`), outcomes, notes };
}

test('a program that always passes one way keeps its AC', async () => {
  const { verdicts, notes } = await judge(3, 'RE', 'AC');
  expect(verdicts).toEqual(['AC other', 'AC other', 'AC other']);
  expect(notes).toEqual(['passes a test only when other.']);
});

test('one test may need one way, and a later test the other', async () => {
  const { verdicts } = await judge(2, `${'RE '.repeat(6)}AC`, `${'AC '.repeat(6)}RE`);
  expect(verdicts).toEqual(['AC other', 'AC named']);
});

test.each([
  ['the first way passes at once', 'WA AC', 'AC'],
  ['the first way passes only at its last repeat', 'WA WA WA WA WA AC', 'AC'],
  ['the other way passed only by luck', 'WA', 'AC AC WA'],
])('the first failure stands if %s', async (_, named, other) => {
  const { verdicts, outcomes, notes } = await judge(1, named, other);
  expect(verdicts).toEqual(['WA named']);
  expect([...outcomes[0].hints, ...notes]).toEqual([
    expect.stringContaining('flaky'),
    expect.stringContaining('flaky'),
  ]);
});

test('a program that fails in every second run, whichever way it is run, is flaky', async () => {
  let runs = 0;
  const alternating = { run: async () => ({ verdict: ++runs % 2 === 1 ? 'WA' : 'AC', hints: [] }) };
  expect((await eitherWay(alternating, { ...alternating }, false, () => {})({})).verdict).toBe('WA');
});

test('a flaky program is never tried the other way again', async () => {
  const { verdicts, notes } = await judge(3, 'WA AC RE', 'AC');
  expect([verdicts, notes.length]).toEqual([['WA named', 'RE named', 'RE named'], 1]);
});

test('if both ways fail, the way that the user named is reported, even after the other has passed a test', async () => {
  expect((await judge(1, 'RE', 'WA')).verdicts).toEqual(['RE named']);
  expect((await judge(1, 'RE', 'error')).verdicts).toEqual(['RE named']);
  expect((await judge(2, 'RE', `${'AC '.repeat(6)}WA`)).verdicts).toEqual(['AC other', 'RE named']);
});

test('a file that does not compile is an error, unless it runs the other way', async () => {
  await expect(judge(1, 'error', 'RE')).rejects.toThrow('named');
  expect((await judge(2, 'error', 'AC RE')).verdicts).toEqual(['AC other', 'RE other']);
  expect((await judge(2, 'error', 'WA AC')).verdicts).toEqual(['WA other', 'AC other']);
});

test('a command that cannot start gets the report of its build', async () => {
  expect((await judge(1, 'error', 'RE', true)).verdicts).toEqual(['RE other']);
});
