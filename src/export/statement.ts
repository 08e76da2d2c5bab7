// The statement, for every format. It is ASCII, with TeX between dollar signs.
import { CONTEST_MAX_CITIES, CONTEST_MIN_CITIES, OUR_MEGABYTES, OUR_SECONDS } from '../task/limits.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';

export const TITLE: string = 'River Rafting';
export const SOURCE: string = 'JOI 2025/2026 Semifinal, task D';

export interface Section {
  heading?: string;
  paragraphs: string[];
}

export const STATEMENT: Section[] = [
  {
    paragraphs: [
      '$N$ cities form a tree. City 1 is at the top, and city $i + 1$ is directly below city $P_i$. Each link is a road, which goes both ways, and a river, which flows away from city 1.',
      'Every city has a lamp, at first of strength 0. A lamp of strength $s$ lights the cities that are fewer than $s$ roads from it, in any direction.',
      'A rafting floats from city 1 to a city $t$ of your choice (city 1 will do) and costs $C_t$. Every lamp that it passes, including the first and the last, gains 1 in strength. You may repeat a rafting.',
      'What is the least that it costs to light all the cities?',
    ],
  },
  {
    heading: 'Input',
    paragraphs: [
      'Standard input has three lines. The first holds $N$, the second $P_1, \\ldots, P_{N-1}$, and the third $C_1, \\ldots, C_N$.',
      `All are integers, with $${CONTEST_MIN_CITIES} \\le N \\le ${CONTEST_MAX_CITIES}$, $1 \\le P_i \\le i$ and $1 \\le C_t \\le 10^9$.`,
    ],
  },
  { heading: 'Output', paragraphs: ['Print the least cost, on one line.'] },
  {
    heading: 'Scoring',
    paragraphs: [
      'A subtask earns its points if your program passes every test that fits it.',
      ...SUBTASKS.map(
        (subtask: Subtask): string => `Subtask ${subtask.number} (${subtask.points} points): ${conditionOf(subtask)}.`,
      ),
    ],
  },
  {
    heading: 'Limits and credit',
    paragraphs: [
      `Each test allows ${OUR_SECONDS} seconds and ${OUR_MEGABYTES} MiB. These limits, the tests and this wording are from the river-rafting project, and are not the official ones.`,
      `The task, its subtasks and its samples are by the Japanese Olympiad in Informatics (${SOURCE}). The project is not affiliated with JOI.`,
    ],
  },
];

function conditionOf({ shape, maxChildren, maxCities }: Subtask): string {
  if (shape) return `every $P_i = ${shape === 'star' ? '1' : 'i'}$`;
  if (maxChildren) return `no city has more than ${maxChildren} cities directly below it`;
  return maxCities < CONTEST_MAX_CITIES ? `$N \\le ${maxCities}$` : 'no further condition';
}
