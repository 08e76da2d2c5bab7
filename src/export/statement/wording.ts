// Everything that the statement says in one language. statement.ts supplies the numbers and puts the parts in order.
import type { MarkedText } from './document.js';
import type { PlannedRafting } from './worked-sample.js';

export interface Wording {
  title: string;
  source: string;
  limits(seconds: number, mebibytes: number): MarkedText;
  headings: Record<'task' | 'constraints' | 'subtasks' | 'input' | 'output' | 'credits', string>;
  /** The story and the rules, a paragraph each. */
  task: MarkedText[];
  allIntegers: MarkedText;
  scoring: MarkedText;
  subtask(points: number, condition: MarkedText): MarkedText;
  maxChildren(count: number): MarkedText;
  noCondition: MarkedText;
  input: MarkedText;
  output: MarkedText;
  sample: SampleWording;
  figure: FigureWording;
  /** A paragraph each. */
  credits: MarkedText[];
}

export interface SampleWording {
  inputHeading(number: number): string;
  outputHeading(number: number): string;
  introducePlan: MarkedText;
  rafting(rafting: PlannedRafting): MarkedText;
  introduceLamps: MarkedText;
  lampColumns: [city: MarkedText, strength: MarkedText, litCities: MarkedText];
  /** `sum` is a formula that adds up the plan's costs. */
  conclusion(sum: MarkedText, answer: number): MarkedText;
  subtasks(numbers: number[]): MarkedText;
}

export interface FigureWording {
  inputTitle: MarkedText;
  raftingTitle(end: number): MarkedText;
  strength(strength: number): MarkedText;
  caption: MarkedText;
}
