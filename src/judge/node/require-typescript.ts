// scripts/build.ts puts this file in place of every import of typescript-api. Before Node imports a CommonJS file, it
// scans the file for exports, and for the compiler's 9 MB that takes longer than building a program.
import { createRequire } from 'node:module';

const typescript: unknown = createRequire(import.meta.url)('typescript-api');

export default typescript;
