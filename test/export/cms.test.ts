import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { CMS } from '../../src/export/cms.js';
import { buildSuite } from '../../src/generate/suite.js';

test('the first 161 tests of a CMS task keep the numbers with which they were released', () => {
  const files = CMS.files(buildSuite(), 'en');
  const inputs = Array.from({ length: 161 }, (_, number) => files[`input/input${number}.txt`]);
  expect(createHash('sha256').update(inputs.join('')).digest('hex').slice(0, 12)).toBe('c9a0a0e1fd04');
});
