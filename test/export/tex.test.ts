import { expect, test } from 'vitest';
import { statementTex } from '../../src/export/statement/tex.js';

test("TeX's special characters are escaped in prose and bold text, but not in a formula", () => {
  const section = { heading: 'Task', blocks: [{ kind: 'paragraph', text: '5% & *#1* of $C_{10}$' }] };
  const tex = statementTex({ title: 'Title', limits: '', sections: [section], samples: [], credits: section });
  expect(tex).toContain('5\\% \\& \\textbf{\\#1} of $C_{10}$');
});
