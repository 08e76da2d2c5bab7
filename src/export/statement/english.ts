// The English wording, which is this project's own. Change japanese.ts with it, and then run `npm run statement`.
import type { Wording } from './wording.js';

export const TITLE: string = 'River Rafting';
export const SOURCE: string = 'JOI 2025/2026 Semifinal, task D';

export const ENGLISH: Wording = {
  title: TITLE,
  source: `Based on ${SOURCE}`,
  limits: (seconds, mebibytes) =>
    `Time limit: ${seconds} seconds, memory limit: ${mebibytes} MiB (our own limits, not the official ones)`,
  headings: {
    task: 'Task',
    constraints: 'Constraints',
    subtasks: 'Subtasks',
    input: 'Input',
    output: 'Output',
    credits: 'About this statement',
  },
  task: [
    'A valley has $N$ cities, numbered from 1 to $N$. City 1 lies furthest upstream. For each $i$ ($1 \\le i \\le N - 1$), a river flows from city $P_i$ down to city $i + 1$, and a road runs along its bank. Rivers flow one way, but roads can be walked in both directions. The cities and the roads form a tree.',
    'Every city has a lamp, whose strength is 0 at first. A lamp of strength $l$ lights every city that can be reached from its own city along *fewer than* $l$ roads, whichever way the rivers flow. So a lamp of strength 0 lights nothing, and a lamp of strength 1 lights only its own city.',
    'You make the lamps stronger by going rafting. For one *rafting*, you choose a city $t$ ($1 \\le t \\le N$), pay a cost of $C_t$, and float down the rivers from city 1 to city $t$. The strength of every lamp on the way, including those in city 1 and city $t$, goes up by 1. You may choose $t = 1$, which strengthens only the lamp in city 1. You may go rafting as many times as you like, and you may choose the same city more than once.',
    'Tonight the valley holds a festival, and every city must be lit by at least one lamp. Write a program that, given the rivers and the costs, finds the least total cost of raftings that lights every city.',
  ],
  allIntegers: 'All input values are integers.',
  scoring: 'A subtask earns its points if your program passes every test that meets its constraints.',
  subtask: (points, condition) => `(${points} points) ${condition}`,
  maxChildren: (count) => `At most ${count} rivers flow out of each city.`,
  noCondition: 'No additional constraints.',
  input: 'Read three lines of space-separated values from standard input, in the following form.',
  output: 'Write one line to standard output, containing the least total cost of lighting every city.',
  sample: {
    inputHeading: (number) => `Sample Input ${number}`,
    outputHeading: (number) => `Sample Output ${number}`,
    introducePlan: 'Here is one cheapest plan.',
    rafting: ({ end, count, cost, route }) =>
      `Make ${count === 1 ? 'one rafting' : `${count} raftings`} to city ${end}, visiting cities ${list(route)}. ${count === 1 ? 'It' : 'Each'} costs $C_{${end}} = ${cost}$.`,
    introduceLamps: 'The table shows what the lamps then light. Every other lamp still has strength 0.',
    lampColumns: ['Lamp in city', 'Strength', 'Cities that it lights'],
    conclusion: (sum, answer) =>
      `Every city is lit, and the total cost is ${sum}. No cheaper plan works, so the output is ${answer}.`,
    subtasks: (numbers) => `This sample meets the constraints of subtasks ${list(numbers)}.`,
  },
  figure: {
    inputTitle: 'The cities and their costs',
    raftingTitle: (end) => `After rafting to city ${end}`,
    strength: (strength) => `strength ${strength}`,
    caption: 'Arrows are rivers, and thick arrows show a rafting. Cities with rays are lit, and grey cities are dark.',
  },
  credits: [
    `The task, its constraints, its subtasks and its samples are by the Japanese Olympiad in Informatics (${SOURCE}). The wording of this statement, the tests, and the time and memory limits come from the river-rafting project, and are not the official ones. The project is not affiliated with JOI.`,
  ],
};

/** Such as "1, 2 and 4". */
function list(numbers: number[]): string {
  return numbers.length > 1 ? `${numbers.slice(0, -1).join(', ')} and ${numbers.at(-1)}` : numbers.join('');
}
