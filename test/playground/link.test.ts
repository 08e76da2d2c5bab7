// Links: writing the state as one, and opening those of every release.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planScene } from '../../src/playground/picture/scene.js';
import { hideAnswer } from '../../src/playground/state/answer.js';
import { openLink, writeLink } from '../../src/playground/state/link.js';
import { clearPlan, showOwnPlan } from '../../src/playground/state/plan.js';
import { startState } from '../../src/playground/state/start.js';
import { toTree } from '../../src/task/tree.js';
import { forAll, SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';
import { anyAction, Tab } from './tab.js';

const SAMPLE_1 = startState({ title: '', input: SAMPLE_1_TEXT });
const WITH_PLAN = startState({ title: '', input: SAMPLE_2_TEXT, raftings: [{ end: 4, count: 2 }] });
const sceneOf = ({ problem, plan, step, selectedCity }) => planScene(toTree(problem), plan, step, selectedCity);

/** The fields that a link leaves out on purpose. The round trip covers every other field, a new one too. */
const NOT_IN_A_LINK = [
  // These belong to the browser or to the moment.
  ...['recent', 'erasing', 'undoPoints', 'backPressesToWork', 'notice', 'isPlaying', 'storageFault', 'inputsOpened'],
  ...['linkNotice', 'lessonEntries'],
  // Whoever receives a link has written none of it. The sender's history entry keeps these.
  ...['isInputLinked', 'isOwnPlanCarried'],
  // The form's settings matter only once they have made the input, and are then `generatedFrom`.
  ...['generatorForm', 'isSeedUsed'],
  // A link keeps the selected city, but no text that is not a city.
  'cityText',
];
const linkedFields = (state) =>
  Object.fromEntries(Object.entries(state).filter(([name]) => !NOT_IN_A_LINK.includes(name)));

describe('a link', () => {
  test('brings back every field of the state after any actions, in any page', () => {
    forAll(fc.array(anyAction, { maxLength: 12, size: 'max' }), 400, (actions) => {
      const tab = new Tab(SAMPLE_1);
      for (const { act } of actions) act(tab);
      const opened = openLink(WITH_PLAN, writeLink(tab.state));
      const { isAnswerHidden, isOwnPlanShown } = tab.state;
      const sent =
        isAnswerHidden && !isOwnPlanShown ? { ...tab.state, ownPlan: { text: '', validText: '' } } : tab.state;
      expect([linkedFields(opened), opened.linkNotice]).toEqual([linkedFields(sent), undefined]);
      expect(structuredClone(tab.state)).toEqual(tab.state);
    });
  });

  test.each(['4 3 4', '4 3 4 x'])('leaves out the guess %s behind a hidden answer, but a reload keeps it', (guess) => {
    const tab = new Tab(SAMPLE_1);
    tab.update(hideAnswer);
    tab.type('plan', guess);
    tab.update(clearPlan);
    expect(writeLink(tab.state)).not.toMatch(/yours|4\+3/i);
    tab.reload();
    expect(showOwnPlan(tab.state).planBox.text).toBe(guess);
  });

  test('of an earlier release with a hidden answer and a plan behind Yours keeps both', () => {
    const state = openLink(SAMPLE_1, '#input=2+1+3+8&plan=&planBy=page&yours=2+2&answer=hidden&v=1');
    expect([state.isAnswerHidden, showOwnPlan(state).planBox.text]).toEqual([true, '2 2']);
  });

  test.each(['.', '。', ')', '),', '%E3%80%82', '>', '...'])('opens with "%s" after it, as in a message', (mark) => {
    const state = openLink(SAMPLE_1, `#input=2+1+3+8&plan=2&v=1${mark}`);
    expect([state.linkNotice, sceneOf(state).cost]).toEqual([undefined, 8]);
  });

  test.each(['hid', 'hidden', 'hidden&v', 'hidden&v=2'])('that ends in answer=%s hides the answer', (end) => {
    const { isAnswerHidden, plan, linkNotice } = openLink(SAMPLE_1, `#input=2+1+3+8&answer=${end}`);
    expect([isAnswerHidden, plan, linkNotice.kind]).toEqual([true, [], expect.stringMatching(/^link/)]);
  });

  test.each(['2', '2.', '10', '1.5'])('of version %s is refused', (version) => {
    expect(openLink(SAMPLE_1, `#input=2+1+3+8&v=${version}`).linkNotice.kind).toBe('linkVersion');
  });

  test.each([
    ['a plan of its own', '#input=2+1+3+8&plan=2&v=1', '2'],
    ['the cheapest plan', '#input=2+1+3+8&plan=1+1&v=1', ''],
    ['the cheapest plan, and another behind Yours', '#input=2+1+3+8&plan=1+1&yours=2+2&v=1', '2 2'],
    ["the Greedy example's plan", '#input=3%0A1+1%0A2+3+3%0A&plan=2+1&v=1', ''],
  ])('that has %s, and does not say who chose it, gives the user the plan that is theirs', (_, link, own) => {
    expect(openLink(WITH_PLAN, link).ownPlan.text).toBe(own);
  });

  test('of an earlier release with both a half-typed plan and another behind Yours keeps both', () => {
    const state = openLink(SAMPLE_1, '#input=2+1+3+8&plan=1+1&yours=2+2&typedPlan=2+x&v=1');
    expect([showOwnPlan(state).planBox.text, state.recent]).toEqual(['2 x', [{ input: '2 1 3 8', plan: '2 2' }]]);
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
    expect([state.linkNotice, state.planBox.text, sceneOf(state).cost]).toEqual([undefined, planText, cost]);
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
    expect([state.linkNotice, state.cell, sceneOf(state).cost]).toEqual([{ kind: 'linkSelection' }, undefined, 8]);
  });

  test.each(['random+small+2+1', 'constructor+small+2+1', 'random+small+1e9+1', 'x'])(
    'with the generator settings %s, which do not make its input, ignores them',
    (settings) => {
      const state = openLink(SAMPLE_1, `#input=2+1+3+8&generator=${settings}&v=1`);
      expect([state.generatedFrom, state.problem.costs]).toEqual([undefined, [3, 8]]);
    },
  );
});
