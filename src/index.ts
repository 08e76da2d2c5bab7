// The library's public API. docs/library.md describes it, and later releases must keep it working.
export { type GenerateOptions, generate } from './generate/options.js';
export type { Progress } from './solver/progress.js';
export { type SolveOptions, solve } from './solver/solve.js';
export { type Verification, verify } from './solver/verify.js';
export { InputError } from './task/input-error.js';
export { parse } from './task/parse.js';
export type { Plan, Problem, Rafting } from './task/problem.js';
