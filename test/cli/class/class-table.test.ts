import { expect, test } from 'vitest';
import { gradesToTable } from '../../../src/cli/reports/class-report.js';
import { tableToCsv, tableToText } from '../../../src/cli/reports/class-table.js';
import { BROKEN, gradeOf, NO_COMPILER, ONLY_PATHS, RIGHT } from '../../support/students.js';

const WHOLE_SET = { kind: 'whole set', tests: [{ subtasks: [1, 2, 3, 4, 5, 6] }] };

async function print(programs, options, name = 's') {
  const grade = await gradeOf(programs, options);
  const table = gradesToTable([{ ...grade, student: { ...grade.student, name } }]);
  const [text, csv] = [await tableToText(table, WHOLE_SET, { tests: 'own' }), await tableToCsv(table, WHOLE_SET)];
  return { text: text.split('\n'), csv: csv.split('\r\n') };
}

test.each([
  ['a subtask with no tests', { 'a.py': RIGHT }, ['star'], 's 13 25 - 11 16 28 93 a.py', '"s",13,25,,11,16,28,93,'],
  ['no score', { 'a.cpp': NO_COMPILER }, [], 's - - - - - - -', '"s",,,,,,,,'],
])('%s is not shown as 0 points', async (_, programs, without, textRow, csvStart) => {
  const { text, csv } = await print(programs, { without });
  expect([text[1].replace(/ +/g, ' '), csv[1].slice(0, csvStart.length)]).toEqual([textRow, csvStart]);
});

test('a note has a line for each file below the table, and is one cell of the CSV', async () => {
  const { text, csv } = await print({ 'full.cpp': BROKEN, 'sub4.py': ONLY_PATHS });
  expect(text.slice(-4)).toEqual([
    's',
    expect.stringMatching(/^ {2}sub4\.py /),
    expect.stringMatching(/^ {2}full\.cpp: /),
    '',
  ]);
  expect(csv).toEqual([
    expect.stringMatching(/,Files,Note$/),
    expect.stringMatching(/,"sub4\.py .* \| full\.cpp: .*"$/),
    '',
  ]);
});

test("control characters in a student's name, a file's name and a note are escaped", async () => {
  const { text, csv } = await print({ 'a\x1b[2J\n.py': ONLY_PATHS }, {}, 'b\x07');
  for (const printed of [text.join(''), csv.join('')]) {
    expect(printed).not.toMatch(/\p{Cc}/u);
    expect(printed.split('a\\u{1b}[2J\\n.py')).toHaveLength(3);
    expect(printed).toContain('b\\u{7}');
  }
});
