// The playground's behaviour, through the pure functions that change its state. No browser is needed.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { planScene } from '../../src/playground/picture/scene.js';
import { EXAMPLES, exampleNote, loadExample } from '../../src/playground/state/examples.js';
import { editForm, generateFromForm, pressGenerate } from '../../src/playground/state/generator.js';
import { typeInput } from '../../src/playground/state/input.js';
import { openLink, writeLink } from '../../src/playground/state/link.js';
import {
  addRafting,
  clearPlan,
  removeRafting,
  showCheapestPlan,
  showOwnPlan,
  typePlan,
} from '../../src/playground/state/plan.js';
import { closeTable, moveSelection, openTable, toggleCell, typeCity } from '../../src/playground/state/selection.js';
import { startState } from '../../src/playground/state/start.js';
import { verdictOn } from '../../src/playground/state/status.js';
import { advancePlay, playOrPause, stepBy } from '../../src/playground/state/steps.js';
import { ENGLISH } from '../../src/playground/translations/english.js';
import { toTree } from '../../src/task/tree.js';
import { forAll, SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';

const SAMPLE_1 = startState({ title: '', input: SAMPLE_1_TEXT });
const SAMPLE_2 = startState({ title: '', input: SAMPLE_2_TEXT });
const sceneOf = ({ problem, plan, step, selectedCity }) => planScene(toTree(problem), plan, step, selectedCity);
const verdictOf = (state) => verdictOn(state, sceneOf(state)).message(ENGLISH);

/** The city at which each rafting ends, as Play shows them. */
function playedEnds(start) {
  const ends = [];
  for (let state = playOrPause(start); state.isPlaying; ) {
    state = advancePlay(state, 1);
    ends.push(sceneOf(state).latestEnd + 1);
  }
  return ends;
}

describe('a plan', () => {
  test('plays in the order in which it was typed, also after a look at the cheapest and after edits', () => {
    const typed = typePlan(SAMPLE_2, '9 6 9');
    expect(playedEnds(typed)).toEqual([9, 6, 9]);
    expect(playedEnds(showOwnPlan(showCheapestPlan(typed)))).toEqual([9, 6, 9]);
    expect(playedEnds(addRafting(typeCity(typed, '2')))).toEqual([9, 6, 9, 2]);
    expect(playedEnds(removeRafting(typeCity(typed, '9')))).toEqual([9, 6]);
  });

  test('of the Greedy example lights a leaf first, and then tops up', () => {
    expect(playedEnds(loadExample(SAMPLE_1, EXAMPLES.greedy))).toEqual([2, 1]);
  });

  test('that is too long to keep in order still has its raftings, and a short link', () => {
    const state = typePlan(SAMPLE_2, '9 6 '.repeat(100_000));
    expect(sceneOf(state).cost).toBe(200_000 * 30);
    expect(writeLink(state).length).toBeLessThan(1000);
  });

  test.each([
    ['6 6 9', 'All lit, at the least cost'],
    ['6 6 9 9', 'All lit, 30 above the least cost'],
    ['6 6', '1 city is dark'],
    ['4', '7 cities are dark'],
    ['4 4', '5 cities are dark'],
    ['{', 'The plan has a mistake'],
  ])('%s gets the verdict "%s"', (plan, verdict) => {
    expect(verdictOf(typePlan(SAMPLE_2, plan))).toBe(verdict);
  });
});

describe.each(['greedy', 'convex', 'overflow'])("the %s example's note", (name) => {
  const loaded = loadExample(SAMPLE_1, EXAMPLES[name]);

  test.each([
    ['another plan', (state) => typePlan(state, '1')],
    ['a half-typed plan', (state) => typePlan(state, '{')],
    ['an added rafting', (state) => addRafting(typeCity(state, '1'))],
    ['Clear', clearPlan],
    ['another cost', (state) => typeInput(state, state.inputBox.text.replace(/\d+\n$/, '7'))],
    ['a half-typed input', (state) => typeInput(state, '3 1')],
  ])('disappears after %s, and returns with the example', (_, change) => {
    expect(exampleNote(change(loaded))).toBeUndefined();
    expect(exampleNote(loadExample(change(loaded), EXAMPLES[name]))(ENGLISH)).toBe(ENGLISH[`${name}Note`]);
  });
});

describe('Generate', () => {
  test('starts with a few cities and one-digit costs', () => {
    const { costs } = pressGenerate(SAMPLE_1).problem;
    expect(costs.length).toBeLessThanOrEqual(12);
    expect(Math.max(...costs)).toBeLessThan(10);
  });

  test('uses a typed seed once, and then the next, even after the largest', () => {
    const first = pressGenerate(generateFromForm(editForm(SAMPLE_1, 'seed', '4294967295')));
    const second = pressGenerate(first);
    expect([first, second].map(({ generatorForm }) => generatorForm.seed)).toEqual(['4294967295', '0']);
    expect(second.problem).toEqual(generate({ size: 10, costs: 'small', seed: 0 }));
  });

  test('never repeats the input in the picture, even with one city and five possible costs', () => {
    let state = pressGenerate(editForm(SAMPLE_1, 'size', '1'));
    for (let press = 0; press < 30; press++) {
      const next = pressGenerate(state);
      expect(next.problem).not.toEqual(state.problem);
      state = next;
    }
  });

  test('raises the size to the least that a needle needs', () => {
    const state = generateFromForm(editForm(SAMPLE_1, 'shape', 'needle-lopsided'));
    expect(state.problem).toEqual(generate({ needle: 'lopsided', size: 20 }));
  });
});

describe('a link', () => {
  const withArgument = (change, ...values) =>
    fc.constantFrom(...values.map((value) => (state) => change(state, value)));
  const anyChange = fc.oneof(
    withArgument(typeInput, SAMPLE_2_TEXT, 'my test\r\n5 1 2 2 4 1 1 50 1 1', '3 1', ''),
    withArgument(typePlan, '3 1 3', '[2, 2]', '[2, 2', '9', 'x', ''),
    withArgument(typeCity, '1', '2', '99'),
    withArgument(toggleCell, { light: 1, raftings: 1 }, { light: 3, raftings: 0 }),
    withArgument(loadExample, ...Object.values(EXAMPLES)),
    withArgument(moveSelection, 'downstream', 'next'),
    withArgument(stepBy, -1, 1),
    fc.constantFrom(openTable, openTable, closeTable, pressGenerate),
    fc.constantFrom(addRafting, removeRafting, showCheapestPlan, showOwnPlan, clearPlan),
  );

  test('brings back both boxes, the step, the city and the cell after any actions', () => {
    const visible = (state) => {
      const { inputBox, planBox, problem, step, selectedCity, isTableOpen, cell, generatedFrom, notice } = state;
      const { cost, dark } = sceneOf(state);
      return { inputBox, planBox, problem, step, selectedCity, isTableOpen, cell, generatedFrom, notice, cost, dark };
    };
    forAll(fc.array(anyChange, { maxLength: 15, size: 'max' }), 1000, (changes) => {
      const state = changes.reduce((current, change) => change(current), SAMPLE_1);
      expect(visible(openLink(SAMPLE_2, writeLink(state)))).toEqual(visible(state));
      expect(structuredClone(state)).toEqual(state);
    });
  });

  test.each([
    ['#input=2%0A1%0A3+8%0A&plan=2&v=1', '2', 8],
    ['#input=2+1+3+8&v=1', '1 1', 6],
    ['#input=2+1+3+8&plan=%7B%22raftings%22%3A%5B%5D%7D&v=1', '{"raftings":[]}', 0],
    ['#input=2+1+3+8&plan=2+2&typedPlan=2+2+x&typedInput=2+1&v=1', '2 2 x', 16],
    ['#input=2+1+3+8&plan=%5B2%2C+2&v=1', '[2, 2', 16],
    ['#input=2+1+3+8&plan=%7B&v=1', '{', 0],
  ])('%s, as earlier releases wrote it, opens', (link, planText, cost) => {
    const state = openLink(SAMPLE_1, link);
    expect([state.notice, state.planBox.text, sceneOf(state).cost]).toEqual([undefined, planText, cost]);
  });

  test.each([
    'city=3',
    'city=x',
    'city=1&cell=3+0',
    'city=1&cell=1+2',
    'city=1&cell=1',
    'cell=1+1',
    'step=2',
    'step=x',
  ])('with %s, which does not exist, says so and shows the rest', (field) => {
    const state = openLink(SAMPLE_1, `#input=2+1+3+8&plan=2&${field}&v=1`);
    expect([state.notice, state.cell, sceneOf(state).cost]).toEqual([{ kind: 'linkSelection' }, undefined, 8]);
  });

  test.each(['random+small+2+1', 'constructor+small+2+1', 'random+small+1e9+1', 'x'])(
    'with the generator settings %s, which do not make its input, ignores them',
    (settings) => {
      const state = openLink(SAMPLE_1, `#input=2+1+3+8&generator=${settings}&v=1`);
      expect([state.generatedFrom, state.problem.costs]).toEqual([undefined, [3, 8]]);
    },
  );
});

test.each([
  ['typing on', 0, (state) => typePlan(state, '3 3 3')],
  ['new costs', 0, (state) => typeInput(state, '5 1 2 2 4 1 1 1 1 1')],
  ['selecting and stepping', 0, (state) => stepBy(openTable(typeCity(state, '2')), -1)],
  ['another tree, which loses the plan', 1, (state) => typeInput(state, SAMPLE_2_TEXT)],
  ['Clear', 1, clearPlan],
  ['an edit that overwrites a half-typed plan', 1, (state) => addRafting(typeCity(typePlan(state, '3 x'), '2'))],
])('%s adds %i undo points', (_, added, change) => {
  const before = typePlan(SAMPLE_1, '3 3');
  expect(change(before).undoPoints - before.undoPoints).toBe(added);
});
