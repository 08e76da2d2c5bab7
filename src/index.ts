export type { Progress } from './solver/progress.js';
export { type SolveOptions, solve } from './solver/solve.js';
export { InputError } from './task/input-error.js';
export { parse } from './task/parse.js';
export type { Plan, Problem, Rafting } from './task/problem.js';
