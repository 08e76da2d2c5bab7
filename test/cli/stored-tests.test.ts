// judge --tests, on folders and zips in every layout.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { expectRefusal, folderWith, NODE, paste, run, SUBMISSION } from '../support/command.js';
import { IS_WINDOWS, SAMPLE_1_FILES } from '../support/judging.js';
import { SAMPLE_1_TEXT as ONE, SAMPLE_2_TEXT as TWO } from '../support/problems.js';

const OTHER_TASK = '3 2\nabc\n';
const MACHINE_CODE = '\x7fELF\x02\x01';

/**
 * Each function stores `files` as a folder or a zip named "tests", and returns the folder that holds it. A file given
 * as { link } is a symbolic link.
 */
const STORES = {
  async folder(files) {
    const cwd = folderWith();
    for (const [name, content] of Object.entries(files)) {
      const path = join(cwd, 'tests', name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content.link === 'string') symlinkSync(content.link, path);
      else writeFileSync(path, content);
    }
    return cwd;
  },
  async zip(files, options) {
    const zip = new ZipFile();
    for (const [name, content] of Object.entries(files)) {
      if (typeof content.link === 'string') zip.addBuffer(Buffer.from(content.link), name, { mode: 0o120777 });
      else zip.addBuffer(Buffer.from(content), name, options);
    }
    zip.end();
    return folderWith({ tests: await buffer(zip.outputStream) });
  },
};

function judge(cwd, flags = [], program = [NODE, SUBMISSION]) {
  const result = run(['judge', ...flags, '--time-limit', '30', '--tests', 'tests', '--', ...program], { cwd });
  // On Windows, the paths in messages have backslashes.
  return IS_WINDOWS ? { ...result, stderr: result.stderr.replaceAll('\\', '/') } : result;
}

/** Runs the command on a report's "input" line, and returns what it prints. */
const printedInput = (report, cwd) => paste(/input +(.*)/.exec(report)[1], cwd).stdout;

describe.each(Object.keys(STORES))('a %s', (kind) => {
  /** Expects every test to pass. Returns the tests as "name=answer" with spaces between them, and the judge's notes. */
  async function found(files, program) {
    const { stdout, stderr } = judge(await STORES[kind](files), ['--json'], program);
    const { tests } = JSON.parse(stdout || expect.fail(stderr));
    expect(tests.filter(({ verdict }) => verdict !== 'AC')).toEqual([]);
    return [tests.map(({ name, expected }) => `${name}=${expected}`).join(' '), stderr.replace(/^Judging.*\n/gm, '')];
  }

  test.each([
    [
      'online-judge-tools',
      { '10.in': ONE, '10.out': '9', 'more/2.in': TWO, 'more/2.out': '90', '9.IN': ONE, '9.OUT': '9' },
      '9=9 10=9 more/2=90',
    ],
    [
      'JOI',
      { 't4/in/01-01.txt': ONE, 't4/out/01-01.txt': '9', 't4/in/1.2': TWO, 't4/out/1.2': '９０' },
      't4/01-01=9 t4/1.2=90',
    ],
    ['Themis', { 'Test01/RIVER.INP': ONE, 'Test01/RIVER.OUT': '9' }, 'Test01/RIVER=9'],
    ['CMS', { 'input/input0.txt': ONE, 'output/output0.txt': '9', 'gen/GEN': '1' }, 'input0=9'],
    ['Polygon', { 'tests/01': ONE, 'tests/01.a': '9', 'files/lib.a': '!<arch>', 'problem.xml': '' }, 'tests/01=9'],
    [
      '.ans beside .out',
      { 'a.in': ONE, 'a.ans': '9', 'a.out': '8', 'b.in': TWO, 'b.out': '', 'b.ans': '90' },
      'a=9 b=90',
    ],
    [
      'JOI, among files that are ignored',
      {
        'in/1.txt': ONE,
        'out/1.txt': '9',
        'a.out': MACHINE_CODE,
        'in/desktop.ini': 'x',
        'in/README.md': 'x',
        'in/1.txt~': 'x',
        '__MACOSX/in/1.txt': 'x',
        'out/.DS_Store': 'x',
        'nohup.out': 'x',
        7: 'x',
      },
      '1=9',
    ],
  ])('is read in the layout of %s', async (_, files, tests) => {
    expect(await found(files)).toEqual([tests, '']);
  });

  // Windows needs a privilege to make symbolic links.
  test.skipIf(IS_WINDOWS)('is read in the layout of Kattis, whose links may repeat a test or loop', async () => {
    const files = {
      'sample/1.in': ONE,
      'sample/1.ans': '9',
      'secret/g1/2.in': TWO,
      'secret/g1/2.ans': '90',
      'secret/g0/2.in': { link: '../g1/2.in' },
      'secret/g0/2.ans': { link: '../g1/2.ans' },
      'secret/again': { link: '../sample' },
      'secret/g1/loop': { link: '..' },
      'secret/outside': { link: '../../..' },
      'secret/self': { link: 'self' },
    };
    expect(await found(files)).toEqual(['sample/1=9 secret/g1/2=90', '']);
  });

  test("leaves out other tasks' folders by their content, and names them", async () => {
    const [tests, notes] = await found({
      't1/in/1.txt': ONE,
      't1/in/2.txt': OTHER_TASK.repeat(20_000),
      't1/out/3.txt': '',
      't2/in/1.txt': TWO,
      't2/out/1.txt': '90',
      't4/in/1.txt': OTHER_TASK,
    });
    expect(tests).toBe('t2/1=90');
    expect(notes).toMatch(/^.*left out t1\/.*t1\/in\/2\.txt:1:3.*\n.*left out t4\/.*\n$/);
  });

  test("uses the solver's answer for an input that has none", async () => {
    const [tests, notes] = await found({ 'a.in': ONE, 'a.out': MACHINE_CODE, 'b.in': TWO });
    expect([tests, notes]).toEqual(['a=9 b=90', expect.stringMatching(/a\.in and 1 other input have no answer file/)]);
  });

  test('gives the program each input in the exact format of the contest', async () => {
    const inputs = [
      `\ufeff${ONE}`,
      Buffer.from(ONE, 'utf16le'),
      ONE.replaceAll(' ', '\u00a0'),
      `${' '.repeat(70_000)}${ONE}`,
    ];
    const files = Object.fromEntries(
      inputs.flatMap((input, at) => [
        [`${at}.in`, input],
        [`${at}.out`, '9'],
      ]),
    );
    const strictProgram = [NODE, '-p', `fs.readFileSync(0, 'latin1') === ${JSON.stringify(ONE)} ? 9 : 0`];
    expect((await found(files, strictProgram))[1]).toContain(
      "0.in and 3 other inputs are not in the contest's plain form",
    );
  });

  test.each([
    [{ 'notes.txt': '' }, 'no tests in tests'],
    [{ ...SAMPLE_1_FILES, 'b.out': '1' }, 'b.out has no input file'],
    [{ ...SAMPLE_1_FILES, 'deep/b.ans': '1' }, 'b.ans has no input file'],
    [{ 'a.in': ONE, 'a.out': '\n' }, 'a.out is empty'],
    [{ 'in/a.txt': ONE, 'in/a': ONE }, 'are both named a'],
    [{ ...SAMPLE_1_FILES, 'b.in': '2\n0\n1 1\n', 'b.out': '1' }, 'b.in:2:1: P_1 is 0'],
    [{ 'x/1.in': OTHER_TASK, 'y/1.in': ONE, 'y/2.in': `${TWO}7` }, "wholly this task's. tests/y/2.in:4:1"],
  ])('is refused if it is broken (%#)', async (files, cause) => {
    expectRefusal(judge(await STORES[kind](files)), cause);
  });

  // Windows needs a privilege to make symbolic links.
  test.skipIf(IS_WINDOWS)('is refused if an input is a broken link', async () => {
    expectRefusal(judge(await STORES[kind]({ 'a.in': { link: 'gone' } })), 'a.in');
  });

  // `paste` needs bash, and Windows forbids some of these names.
  test.skipIf(IS_WINDOWS).each(["it's $x[1]*", '-a', '川 下り', 'a\nb\x1b', 'u\u202e'])(
    'notes a wrong answer, and prints a command for the input %j',
    async (name) => {
      const cwd = await STORES[kind]({ [`${name}.in`]: ONE, [`${name}.out`]: '8', "it's $x1.in": TWO });
      const { stdout, stderr } = judge(cwd);
      expect(stderr).toContain('says "8", but the least cost is 9');
      expect(printedInput(stdout, cwd)).toBe(ONE);
    },
  );
});

test('an input that fits no subtask is skipped, with a note', async () => {
  const star = `701\n${'1 '.repeat(700)}\n${'1 '.repeat(701)}\n`;
  const { stdout, stderr } = judge(await STORES.folder({ ...SAMPLE_1_FILES, 'b.in': star, 'b.out': '2' }), ['--json']);
  expect(JSON.parse(stdout).tests.map(({ verdict }) => verdict)).toEqual(['AC', 'skipped']);
  expect(stderr).toContain('b.in fits no subtask (N is 701), so it is skipped.');
});

test('a subtask with no test earns nothing', async () => {
  const answer = Buffer.from('\ufeff90\r\n', 'utf16le');
  const { status, stdout } = judge(await STORES.folder({ 'in/01.txt': TWO, 'out/01.txt': answer }));
  expect(status).toBe(1);
  expect(stdout).toMatch(/a star +no tests/);
  expect(stdout).toContain('Score: 53/100');
});

// `paste` needs bash.
test.skipIf(IS_WINDOWS).each([
  ['begin with ./', './'],
  ['use backslashes', 'a\\'],
  ['are in CP932', '\x95\x5c'],
])('the input is printed from a zip whose names %s', async (_, start) => {
  const cwd = await STORES.zip({ 'XX1.in': ONE, 'XX1.out': '8' }, { compress: false });
  const bytes = readFileSync(join(cwd, 'tests'), 'latin1');
  writeFileSync(join(cwd, 'tests'), bytes.replaceAll('XX1.', `${start}1.`), 'latin1');
  expect(printedInput(judge(cwd).stdout, cwd)).toBe(ONE);
});

test('generate --from names a file that is not there', async () => {
  const cwd = await STORES.zip(SAMPLE_1_FILES);
  expectRefusal(run(['generate', '--from', 'tests', '--test', 'b.in'], { cwd }), 'tests has no file "b.in"');
  expectRefusal(run(['generate', '--from', 'tests'], { cwd }), '--from goes with --test');
});

describe('a zip is refused', () => {
  const directory = (bytes) => bytes.indexOf('PK\x01\x02');
  const patched = (change) => (bytes) => {
    change(bytes);
    return bytes;
  };

  test.each([
    ['cut short', (bytes) => bytes.subarray(0, -30), 'not a whole zip file'],
    ['with one wrong digit', patched((bytes) => bytes.write('7', bytes.indexOf('8 9 5'))), 'a.in is damaged'],
    ['with a broken directory', patched((bytes) => bytes.write('XX', directory(bytes))), 'is damaged'],
    ['in Deflate64', patched((bytes) => bytes.writeUInt16LE(9, directory(bytes) + 10)), 'Unpack it first'],
    ['in an unknown method', patched((bytes) => bytes.writeUInt16LE(99, directory(bytes) + 10)), 'cannot read'],
    [
      'with too many entries',
      patched((bytes) => bytes.writeUInt16LE(50_001, bytes.length - 12)),
      'more than 50000 entries',
    ],
  ])('%s', async (_, damage, cause) => {
    const cwd = await STORES.zip(SAMPLE_1_FILES, { compress: false });
    writeFileSync(join(cwd, 'tests'), damage(readFileSync(join(cwd, 'tests'))));
    expectRefusal(judge(cwd), cause);
  });

  test('if it is encrypted', async () => {
    const cwd = await STORES.zip(SAMPLE_1_FILES);
    const bytes = readFileSync(join(cwd, 'tests'));
    bytes[directory(bytes) + 8] |= 1;
    writeFileSync(join(cwd, 'tests'), bytes);
    expectRefusal(judge(cwd), 'is encrypted');
  });

  test('if an entry is past the input limit', async () => {
    const cwd = await STORES.zip({ 'a/1.in': ONE, 'b/1.in': Buffer.alloc(2 ** 26 + 1, ' ') }, { compressionLevel: 1 });
    expectRefusal(judge(cwd), 'b/1.in: the input is larger than the limit of 64 MiB');
  });
});
