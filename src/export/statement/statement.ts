// Builds the statement from one language's wording, and from the limits, subtasks and samples in src/task.
import { formatProblem } from '../../task/format.js';
import {
  CONTEST_MAX_CITIES,
  CONTEST_MIN_CITIES,
  DEFAULT_MEGABYTES,
  DEFAULT_SECONDS,
  MAX_COST,
} from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import { SAMPLES } from '../../task/samples.js';
import { SUBTASKS, type Subtask, subtasksOf } from '../../task/subtasks.js';
import type { Block, MarkedText, Sample, Statement } from './document.js';
import { sampleFigure } from './figure.js';
import type { Wording } from './wording.js';
import { type WorkedSample, workSample } from './worked-sample.js';

const FOR_EACH_RIVER = '($1 \\le i \\le N - 1$)';
const INPUT_FORMAT = [
  '$N$',
  '$P_1 \\quad P_2 \\quad \\cdots \\quad P_{N-1}$',
  '$C_1 \\quad C_2 \\quad \\cdots \\quad C_N$',
];

export function buildStatement(wording: Wording): Statement {
  const { headings } = wording;
  const subtasks = SUBTASKS.map((subtask) => wording.subtask(subtask.points, subtaskCondition(subtask, wording)));
  return {
    title: wording.title,
    source: wording.source,
    limits: wording.limits(DEFAULT_SECONDS, DEFAULT_MEGABYTES),
    sections: [
      { heading: headings.task, blocks: wording.task.map(paragraph) },
      { heading: headings.constraints, blocks: [{ kind: 'bullets', items: constraints(wording) }] },
      { heading: headings.subtasks, blocks: [paragraph(wording.scoring), { kind: 'numbered', items: subtasks }] },
      { heading: headings.input, blocks: [paragraph(wording.input), { kind: 'inputFormat', items: INPUT_FORMAT }] },
      { heading: headings.output, blocks: [paragraph(wording.output)] },
    ],
    samples: SAMPLES.map((problem, index) => explainSample(problem, index + 1, wording)),
    credits: { heading: headings.credits, blocks: wording.credits.map(paragraph) },
  };
}

function constraints(wording: Wording): MarkedText[] {
  // The greatest cost is written out in full, because a power such as 10^9 is copied from a PDF as "109".
  const maxCost = MAX_COST.toLocaleString('en-US').replaceAll(',', '\\,');
  return [
    `$${CONTEST_MIN_CITIES} \\le N \\le ${CONTEST_MAX_CITIES}$`,
    `$1 \\le P_i \\le i$ ${FOR_EACH_RIVER}`,
    `$1 \\le C_t \\le ${maxCost}$ ($1 \\le t \\le N$)`,
    wording.allIntegers,
  ];
}

function subtaskCondition({ shape, maxChildren, maxCities }: Subtask, wording: Wording): MarkedText {
  const conditions: MarkedText[] = [];
  if (maxCities < CONTEST_MAX_CITIES) conditions.push(`$N \\le ${maxCities}$`);
  if (shape) conditions.push(`$P_i = ${shape === 'star' ? '1' : 'i'}$ ${FOR_EACH_RIVER}`);
  if (maxChildren) conditions.push(wording.maxChildren(maxChildren));
  return conditions.length > 0 ? conditions.join(', ') : wording.noCondition;
}

function explainSample(problem: Problem, number: number, { sample: wording, figure }: Wording): Sample {
  const worked = workSample(problem);
  const lampRows = worked.lamps.map(({ city, strength, litCities }) => [
    String(city),
    String(strength),
    litCities.join(', '),
  ]);
  return {
    inputHeading: wording.inputHeading(number),
    input: formatProblem(problem).trimEnd(),
    outputHeading: wording.outputHeading(number),
    output: String(worked.answer),
    explanation: [
      paragraph(wording.introducePlan),
      { kind: 'bullets', items: worked.raftings.map(wording.rafting) },
      ...(number === 1 ? [sampleFigure(worked, figure)] : []),
      paragraph(wording.introduceLamps),
      { kind: 'table', header: wording.lampColumns, rows: lampRows },
      paragraph(wording.conclusion(costFormula(worked), worked.answer)),
      paragraph(wording.subtasks(subtasksOf(problem))),
    ],
  };
}

/** Such as 2 × 30 + 30 = 90. */
function costFormula({ raftings, answer }: WorkedSample): MarkedText {
  const terms = raftings.map(({ count, cost }) => (count > 1 ? `${count} \\times ${cost}` : String(cost)));
  return `$${terms.join(' + ')} = ${answer}$`;
}

function paragraph(text: MarkedText): Block {
  return { kind: 'paragraph', text };
}
