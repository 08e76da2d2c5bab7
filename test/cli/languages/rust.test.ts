import { describe, test } from 'vitest';
import { has } from '../../support/judging.js';
import { compileError, expectTogether } from './judge-together.js';

/** 2015 needs `self::` in this import, and from 2021 on an array's into_iter gives no references. */
const only2018 = (rest) => ({
  'a.rs': `enum Step { Down } mod walk { pub enum Way { Up } use Way::*; pub fn way() -> Way { Up } }
    fn main() { let nine = [9].into_iter().map(|&n| n).next().unwrap(); println!("{}", nine); ${rest} }`,
});

describe.runIf(has('rustc', 'the tests of Rust'))('Rust', () => {
  test('every edition is tried, and the errors shown are those of the one that gets furthest', () => {
    expectTogether({
      'edition 2018': [only2018(''), { verdict: 'AC' }],
      'with a wrong type': [only2018('let x: u8 = "";'), compileError(/mismatched.*1 previous error.*edition 2018/s)],
      'with a moved value': [only2018('let v = vec![1]; drop(v); drop(v);'), compileError(/E0382.*edition 2018/s)],
      'a later syntax error that would hide two real errors': [
        { 'a.rs': 'fn main() { let gen: u8 = ""; let oops: u8 = ""; }' },
        compileError(/E0308.*oops.*2 previous errors.*does not compile\.$/s),
      ],
      'a crate': [
        { 'a.rs': 'use proconio::input;\nfn main() {}' },
        compileError(/cargo build --release.*judge -- target\/release/),
      ],
    });
  });
});
