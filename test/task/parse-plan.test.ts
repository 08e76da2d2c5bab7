import { expect, test } from 'vitest';
import { parsePlan } from '../../src/task/parse-plan.js';

const endsOf = (text) => parsePlan(text, 9).flatMap(({ end, count }) => new Array(count).fill(end));

test.each([
  '9 6 6 9',
  '[9, 6, 6, 9]',
  '{9, 6, 6, 9}',
  '（９、６、６、９）',
  '"9","6","6","9"',
  'plan = [\n9, 6, 6, 9\n]',
  'My plan :(\n9 6 6 9',
  '[{"end":9,"count":1},{"end":6,"count":1},{"end":2,"count":0},{"end":6,"count":1},{"end":9,"count":1}]',
])('%j keeps its order', (text) => {
  expect(parsePlan(text, 9)).toEqual([
    { end: 9, count: 1 },
    { end: 6, count: 2 },
    { end: 9, count: 1 },
  ]);
});

test.each(['', ' \r\n', '[]', '[ ]', '()', '""', ',,,', '{"raftings":[]}'])('%j is an empty plan', (text) => {
  expect(endsOf(text)).toEqual([]);
});

test.each(['{"raftings": [{"end": 6, "count": 2}]}', '[{"end": 6, "count": 2}]', '[6, 6, 9]', '{6, 6}', '（６、９）'])(
  'no half-typed start of %s is accepted as a plan',
  (whole) => {
    for (let length = 1; length < whole.length; length++) {
      expect(() => endsOf(whole.slice(0, length)), whole.slice(0, length)).toThrow(/JSON/);
    }
  },
);

test.each(['[{', '[[]', '[] [', '][', '[]]', '｛', "'", '[\n{\n', '(6 6 9'])('%j is refused as unfinished', (text) => {
  expect(() => endsOf(text)).toThrow('the plan is unfinished');
});

test.each([
  ['"', 'line 1, column 1: the plan is unfinished: the " has no partner'],
  [' }', 'line 1, column 2: the plan is unfinished: the } has no partner'],
  ['My plan\n [[6], [9]', 'line 2, column 2: the plan is unfinished: the [ has no partner'],
])('the error for %j points at the mark', (text, message) => {
  expect(() => endsOf(text)).toThrow(message);
});

test('numbers above a JSON plan are not dropped as if they were a heading', () => {
  expect(() => endsOf('6\n{"raftings":[]}')).toThrow('ends at "raftings"');
});

test('a plan may have a million raftings in all, and no more', () => {
  const json = (count) => JSON.stringify([6, 9].map((end) => ({ end, count })));
  expect(parsePlan(json(500_000), 9)).toHaveLength(2);
  expect(() => parsePlan(json(500_001), 9)).toThrow('at most 1000000 raftings');
  expect(parsePlan('6 '.repeat(1_000_000), 9)).toEqual([{ end: 6, count: 1_000_000 }]);
  expect(() => parsePlan('6 '.repeat(1_000_001), 9)).toThrow('at most 1000000 raftings');
});
