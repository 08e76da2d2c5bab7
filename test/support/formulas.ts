// Runs the recurrence of docs/editorial.md exactly as it is printed there, by turning its notation into JavaScript.
import { range } from './range.js';

const toJavaScript = (formula) =>
  formula
    .replaceAll('−', '-')
    .replaceAll('∞', 'Infinity')
    .replace('min(', 'Math.min(')
    .replace(/min\{ (.*) : (.*) ≤ (\w) ≤ (.*) \}/, 'Math.min(...range($2, $4).map(($3) => $1))');

const toCondition = (text = 'true') => text.replaceAll(', ', ' && ').replaceAll(' = ', ' === ').replaceAll('≤', '<=');

/** Turns one paragraph, which is a head such as `table(v, light, r)` and a line for each case, into a function. */
function toDefinition(paragraph) {
  const [head, ...lines] = paragraph.split('\n');
  const [, name, parameters = ''] = /^(\w+)(?:\((.*)\))?$/.exec(head);
  const cases = lines.map((line) => {
    const [, formula, condition] = /^ {2}= (.*?)(?: {2,}\((.*)\))?$/.exec(line);
    return `[${toCondition(condition)}, () => ${toJavaScript(formula)}]`;
  });
  return `const ${name} = (${parameters}) => choose('${name}', [${parameters}], [${cases}]);`;
}

/**
 * Returns a function from a problem to its answer. That function throws if the recurrence asks for a cell outside the
 * stated range, or if the number of cases that apply to a cell is not exactly one.
 */
export function recurrence(text) {
  const definitions = text.trim().split('\n\n').map(toDefinition).join('\n');
  const run = new Function('{ range, choose, children, child, levels, price }', `${definitions} return answer();`);
  return ({ parents, costs }) => {
    const childrenOf = (v) => range(2, costs.length).filter((city) => parents[city - 2] === v);
    const levels = (v) => 1 + Math.max(0, ...childrenOf(v).map(levels));
    const price = (v) => Math.min(costs[v - 1], ...childrenOf(v).map(price));
    const cache = new Map();
    const choose = (name, values, cases) => {
      const key = `${name}(${values})`;
      const [v, light, r] = values;
      if (name === 'table' && !(0 <= r && r <= light && light <= levels(v))) throw new Error(`${key} is out of range`);
      const applicable = cases.filter(([holds]) => holds);
      if (applicable.length !== 1) throw new Error(`${key} has ${applicable.length} cases`);
      if (!cache.has(key)) cache.set(key, applicable[0][1]());
      return cache.get(key);
    };
    return run({
      range,
      choose,
      children: (v) => childrenOf(v).length,
      child: (v, k) => childrenOf(v)[k - 1],
      levels,
      price,
    });
  };
}
