import { describe, expect, test } from 'vitest';
import { has, IS_WINDOWS, judgeFiles } from '../../support/judging.js';
import { compileError, judgePaths } from './judge-together.js';

const part = (code) => `package main\n${code}\n`;
const program = (value, code = '') => part(`import "fmt"\n${code}\nfunc main() { fmt.Println(${value}) }`);
const GO_MOD = 'module contest\n\ngo 1.16\n';

describe.runIf(has('go', 'the tests of Go'))('Go', () => {
  test('a program is built with the files beside it that it needs, and with no others', () => {
    const files = {
      'split.go': program('Cost(four())'),
      'cost.go': part('type Cost int\nfunc four() int { return size }'),
      'size.go': part('var size = 1'),
      'init.go': part('func init() { size = 4 }'),
      'print.go': part('import "fmt"\nfunc (c Cost) String() string { return fmt.Sprint(int(c) + 5) }'),
      'alone.go': program('four() + 5', 'func four() int { return 4 }'),
      'broken.go': part('func main( {'),
      'draft.go': part('func init() { oops }'),
      'empty.go': '',
      'named-like-a-method.go': part('func String() { oops }'),
      'a_plan9.go': part('func four() int { return 0 }'),
    };
    expect(judgePaths(['split.go', 'alone.go', 'broken.go'], files)).toMatchObject([
      { verdict: 'AC' },
      { verdict: 'AC' },
      compileError(/^\.[\\/]broken\.go:\d/m),
    ]);
  });

  test('a program is built in its own module, and errors name paths from the current folder', () => {
    const files = {
      'go.mod': GO_MOD,
      'lib/lib.go': 'package lib\nconst N = 0',
      'mine/go.mod': GO_MOD,
      'mine/lib/lib.go': 'package lib\nconst N = 9',
      'mine/right/main.go': program('lib.N', 'import "contest/lib"'),
      'mine/bad/bad.go': 'package bad\nconst N = oops',
      'mine/wrong/main.go': program('bad.N', 'import "contest/bad"'),
      'other/go.mod': 'this is no go.mod',
      'other/main.go': program(9),
    };
    expect(judgePaths(['mine/right/main.go', 'mine/wrong/main.go', 'other/main.go'], files)).toMatchObject([
      { verdict: 'AC' },
      compileError(/^mine[\\/]bad[\\/]bad\.go:2:.*oops.*does not compile\.$/ms),
      { verdict: 'AC' },
    ]);
  });

  // Windows finds Go's folders through other variables.
  test.skipIf(IS_WINDOWS).each([undefined, '/dev/null/home'])('a program is built if HOME is %s', (HOME) => {
    const env = { HOME, XDG_CACHE_HOME: undefined, GOCACHE: undefined, GOPATH: undefined };
    expect(judgeFiles({ 'a.go': program(9), 'go.mod': GO_MOD }, { env }).verdict).toBe('AC');
  });
});
