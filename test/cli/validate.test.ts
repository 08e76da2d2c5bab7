import { expect, test } from 'vitest';
import { expectRefusal, folderWith, run, runJson } from '../support/command.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';

test('the subtasks that a valid input fits are listed', () => {
  expect(run(['validate'], { input: SAMPLE_2_TEXT })).toMatchObject({
    status: 0,
    stdout: 'Valid. It fits subtasks 2, 6.\n',
  });
  expect(runJson(['validate', 'examples/sample1.in'])).toEqual({
    status: 0,
    valid: true,
    subtasks: [1, 2, 5, 6],
    fault: null,
  });
});

test.each([
  ['', '1:1: expected N, but found the end of the file'],
  ['\ufeff2\n1\n3 4\n', '1:1: expected N, but found a byte-order mark'],
  [Buffer.from('2\n1\n3 4\n', 'utf16le'), '1:2: expected a line end after N, but found a NUL byte'],
  ['2\r\n1\r\n3 4\r\n', '1:2: expected a line end after N, but found a CR'],
  ['2 1 3 4\n', '1:2: expected a line end after N, but found a space'],
  ['1\n\n3\n', '1:1: N is 1, but the contest allows 2 to 700'],
  ['701\n', '1:1: N is 701'],
  ['2\n2\n3 4\n', '2:1: P_1 is 2'],
  ['2\n1\n3  4\n', '3:3: expected C_2, but found a space'],
  ['2\n1\n3\n', '3:2: expected a space after C_1, but found a line end'],
  ['2\n1\n03 4\n', '3:1: C_1 is "03"'],
  ['2\n1\n3 1e9\n', '3:3: C_2 is "1e9"'],
  ['2\n1\n3 1000000001\n', '3:3: C_2 is 1000000001'],
  ['2\n1\n3 4', '3:4: expected a line end after C_2, but found the end of the file'],
  ['2\n1\n3 4\n\n', '4:1: expected the end of the file'],
])('the first fault is given with its line and column (%#)', (input, fault) => {
  expect(run(['validate'], { input })).toMatchObject({ status: 1, stdout: expect.stringContaining(`stdin:${fault}`) });
});

test.each([
  ['1', SAMPLE_2_TEXT, 1, 1],
  ['3', SAMPLE_1_TEXT, 2, 3],
  ['4', SAMPLE_1_TEXT, 2, 5],
  ['5', SAMPLE_2_TEXT.trim(), 2, 5],
])('an input outside subtask %s is invalid at the first number that breaks it', (subtask, input, line, column) => {
  expect(runJson(['validate', '--subtask', subtask], { input })).toMatchObject({
    status: 1,
    valid: false,
    fault: { line, column },
  });
});

test('several files get a line each, and the worst decides the exit code', () => {
  const cwd = folderWith({ a: SAMPLE_2_TEXT, b: '2 1 3 4\n' });
  const stdout = 'Invalid: b:1:2: expected a line end after N, but found a space.\nValid: a fits subtasks 2, 6.\n';
  expect(run(['validate', 'b', 'a'], { cwd })).toEqual({ status: 1, stdout, stderr: '' });
  expect(run(['validate', 'gone', 'b', 'a'], { cwd })).toMatchObject({ status: 2, stdout });
  expect(run(['validate', 'a', 'a'], { cwd }).status).toBe(0);
  const lines = run(['validate', '--json', 'b', 'a'], { cwd }).stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { file: 'b', valid: false },
    { file: 'a', valid: true },
  ]);
});

test('a missing file is a usage error, not a verdict', () => {
  expectRefusal(run(['validate', 'gone.in']), 'no such file');
});
