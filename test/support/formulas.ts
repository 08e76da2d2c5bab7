// Runs the editorial's recurrence as it is printed, by turning its notation into JavaScript.
import { range } from './range.js';

const toJavaScript = (formula) =>
  formula
    .replaceAll('−', '-')
    .replaceAll('∞', 'Infinity')
    .replace('min(', 'Math.min(')
    .replace(/min\{ (.*) : (.*) ≤ (\w) ≤ (.*) \}/, 'Math.min(...range($2, $4).map(($3) => $1))');

const toCondition = (text = 'true') => text.replaceAll(', ', ' && ').replaceAll(' = ', ' === ').replaceAll('≤', '<=');

function toDefinition(paragraph) {
  const [head, ...lines] = paragraph.split('\n');
  const [, name, parameters = ''] = /^(\w+)(?:\((.*)\))?$/.exec(head);
  const cases = lines.map((line) => {
    const [, formula, condition] = /^ {2}= (.*?)(?: {2,}\((.*)\))?$/.exec(line);
    return `[${toCondition(condition)}, () => ${toJavaScript(formula)}]`;
  });
  return `const ${name} = (${parameters}) => choose('${name}', [${parameters}], [${cases}]);`;
}

/** The answer, as a function of the problem. It throws if a cell is outside the stated range, or has no one case. */
export function recurrence(text) {
  const definitions = text.trim().split('\n\n').map(toDefinition).join('\n');
  const run = new Function('{ range, choose, children, child, levels, price }', `${definitions} return answer();`);
  return ({ parents, costs }) => {
    const below = (v) => range(2, costs.length).filter((city) => parents[city - 2] === v);
    const levels = (v) => 1 + Math.max(0, ...below(v).map(levels));
    const price = (v) => Math.min(costs[v - 1], ...below(v).map(price));
    const known = new Map();
    const choose = (name, values, cases) => {
      const key = `${name}(${values})`;
      const [v, light, r] = values;
      if (name === 'table' && !(0 <= r && r <= light && light <= levels(v))) throw new Error(`${key} is out of range`);
      const holding = cases.filter(([holds]) => holds);
      if (holding.length !== 1) throw new Error(`${key} has ${holding.length} cases`);
      if (!known.has(key)) known.set(key, holding[0][1]());
      return known.get(key);
    };
    return run({ range, choose, children: (v) => below(v).length, child: (v, k) => below(v)[k - 1], levels, price });
  };
}
