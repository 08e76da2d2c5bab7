// The text of `solve --plan`. Each city is listed beside only one lamp, so the text's length is linear in N.
import { lightSources } from '../../task/light-sources.js';
import { Lighting } from '../../task/lighting.js';
import type { Plan, Problem } from '../../task/problem.js';
import { formatRuns } from '../../task/quote.js';
import { cityIndex, cityNumber, toTree } from '../../task/tree.js';
import { formatTable } from './table.js';

/** The plan must light every city. */
export function explainPlan(problem: Problem, plan: Plan): string {
  return `Least cost: ${plan.cost}\n\n${raftingTable(problem, plan)}\n${lampTable(problem, plan)}`;
}

function raftingTable({ costs }: Problem, { raftings }: Plan): string {
  const rows = raftings.map(({ end, count }) => {
    const each = costs[cityIndex(end)];
    return [end, count, each, count * each];
  });
  return formatTable('rrrr', [['Raft to city', 'Times', 'Cost each', 'Cost'], ...rows]);
}

function lampTable(problem: Problem, { raftings }: Plan): string {
  const lighting = new Lighting(toTree(problem)).applyRaftings(raftings);
  const citiesByLamp: number[][] = Array.from({ length: lighting.tree.size });
  lightSources(lighting).forEach((lamp, city) => {
    citiesByLamp[lamp] ??= [];
    citiesByLamp[lamp].push(cityNumber(city));
  });
  const rows = citiesByLamp.flatMap((cities, lamp) =>
    cities ? [[cityNumber(lamp), lighting.strength[lamp], formatRuns(cities)]] : [],
  );
  return formatTable('rrl', [['Lamp at city', 'Strength', 'Takes care of cities'], ...rows]);
}
