// scripts/build.ts puts this file in place of every import of typescript-api. When Node imports a CommonJS file, it
// first scans the file for exports. For TypeScript's 9 MB that takes longer than building a program, and `require`
// skips it.
import { createRequire } from 'node:module';

const typescript: unknown = createRequire(import.meta.url)('typescript-api');

export default typescript;
