// The playground's behaviour, through the pure functions that change its state. No browser is needed.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { planScene } from '../../src/playground/picture/scene.js';
import { hideAnswer, showAnswer, toggleAnswer } from '../../src/playground/state/answer.js';
import { EXAMPLES } from '../../src/playground/state/examples.js';
import { changeForm, editForm, pressGenerate } from '../../src/playground/state/generator.js';
import { loadExample, typeInput } from '../../src/playground/state/input.js';
import { openLink, passesOnPlan, writeLink } from '../../src/playground/state/link.js';
import { describeForm, describeNotice } from '../../src/playground/state/messages.js';
import {
  addRafting,
  clearPlan,
  removeRafting,
  showCheapestPlan,
  showOwnPlan,
  typePlan,
} from '../../src/playground/state/plan.js';
import { typeCity } from '../../src/playground/state/selection.js';
import { startState } from '../../src/playground/state/start.js';
import { exampleNote, verdictOn } from '../../src/playground/state/status.js';
import { advancePlay, playOrPause, stepBy } from '../../src/playground/state/steps.js';
import { ENGLISH } from '../../src/playground/translations/english.js';
import { toTree } from '../../src/task/tree.js';
import { forAll, SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';
import { anyAction, Tab } from './tab.js';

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

  test.each([
    ['6 6 6 9', -1, 'So far: all lit, at the least cost'],
    ['6 6 6 9', -2, 'So far: 1 city is dark'],
    ['6 6 6 9', 0, 'All lit, 30 above the least cost'],
  ])('%s, stepped by %i, gets the verdict "%s"', (plan, steps, verdict) => {
    expect(verdictOf(stepBy(typePlan(SAMPLE_2, plan), steps))).toBe(verdict);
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
    const first = pressGenerate(changeForm(SAMPLE_1, 'seed', '4294967295'));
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

  test('says what is wrong with the form for as long as it is wrong', () => {
    const wrong = typeCity(changeForm(changeForm(SAMPLE_1, 'size', '2000'), 'shape', 'needle-hub'), '2');
    expect(describeForm(wrong.generatorForm).message(ENGLISH)).toBe('Size must be a whole number from 20 to 700.');
    expect(describeForm(editForm(wrong, 'size', '200').generatorForm).message).toBeUndefined();
  });

  test('raises the size to the least that a needle needs', () => {
    const state = changeForm(SAMPLE_1, 'shape', 'needle-lopsided');
    expect(state.problem).toEqual(generate({ needle: 'lopsided', size: 20 }));
  });
});

describe('Hide the answer', () => {
  const addedAgain = addRafting(removeRafting(typeCity(SAMPLE_1, '5')));

  test.each([
    ['the cheapest plan, with a rafting removed and added again', addedAgain, '2 5'],
    ['the cheapest plan, with a space typed after it', typePlan(SAMPLE_1, '2 5 '), '2 5 '],
    ['the cheapest plan, with a slip typed after it', typePlan(SAMPLE_1, '2 5 x'), '2 5 x'],
    ['any other plan', typePlan(SAMPLE_1, '1 1 1 1'), '1 1 1 1'],
    ["an edit of an example's wrong plan", removeRafting(typeCity(loadExample(SAMPLE_1, EXAMPLES.greedy), '2')), '1'],
  ])('moves %s from the picture and the link to Yours, and says so', (_, state, text) => {
    const hidden = hideAnswer(state);
    const sent = openLink(SAMPLE_2, writeLink(hidden));
    expect([hidden.plan, hidden.planBox.text, sent.planBox.text, sent.ownPlan.text]).toEqual([[], '', '', '']);
    expect([hidden.notice, showOwnPlan(hidden).planBox.text]).toEqual([{ kind: 'planBehindYours' }, text]);
  });

  test("leaves no plan in the picture but an example's wrong one, after any actions", () => {
    const wrongPlans = [EXAMPLES.greedy, EXAMPLES.convex].map(({ problem, wrongPlan }) => [problem, wrongPlan]);
    forAll(fc.array(anyAction, { maxLength: 10, size: 'max' }), 150, (actions) => {
      const tab = new Tab(SAMPLE_1);
      for (const { act } of actions) act(tab);
      const { ownPlan, problem, planBox, plan } = hideAnswer(tab.state);
      if (plan.length > 0 || planBox.text !== '') expect(wrongPlans).toContainEqual([problem, plan]);
      expect(ownPlan.text).toBe(tab.state.ownPlan.text);
    });
  });

  test.each(['greedy', 'convex'])('keeps the wrong plan of %s, and has nothing to say', (name) => {
    const loaded = loadExample(SAMPLE_1, EXAMPLES[name]);
    expect([hideAnswer(loaded).plan, hideAnswer(loaded).notice]).toEqual([EXAMPLES[name].wrongPlan, undefined]);
  });

  test.each([
    ['leaves a plan that it hid behind Yours', hideAnswer(addedAgain), ''],
    ['returns a guess to the picture', typePlan(hideAnswer(SAMPLE_1), '2 5'), '2 5'],
  ])('and then an example: Bring back %s', (_, state, shownPlan) => {
    const replaced = loadExample(state, EXAMPLES['sample-2']);
    const { inputBox, planBox, ownPlan } = describeNotice(replaced.notice, replaced.problem).undo(replaced);
    expect([inputBox.text, planBox.text, ownPlan.text]).toEqual([SAMPLE_1_TEXT, shownPlan, '2 5']);
  });

  test('also holds for a plan that Back returns to, but not for a guess', () => {
    const tab = new Tab(SAMPLE_1);
    tab.setText('plan', '2 5 ');
    tab.update((state) => loadExample(state, EXAMPLES['sample-2']));
    tab.update(toggleAnswer);
    tab.setText('plan', '4');
    tab.go(-1);
    expect([tab.textOf('plan'), tab.state.ownPlan.text]).toEqual(['', '2 5 ']);
    tab.go(1);
    expect(tab.textOf('plan')).toBe('4');
  });
});

describe('while the answer is hidden', () => {
  const hidden = hideAnswer(SAMPLE_2);

  test('no action but asking for it shows the least cost, a cheapest plan or a cell', () => {
    const keepingHidden = anyAction.filter(({ name }) => !['Cheapest', 'the answer button'].includes(name));
    forAll(fc.array(keepingHidden, { maxLength: 12, size: 'max' }), 150, (actions) => {
      const tab = new Tab(SAMPLE_2);
      tab.update(hideAnswer);
      for (const { act } of actions) {
        act(tab);
        const { isAnswerHidden, isOwnPlanShown, plan, cheapest, cell } = tab.state;
        expect([isAnswerHidden, cell]).toEqual([true, undefined]);
        expect(verdictOf(tab.state) + (exampleNote(tab.state)?.(ENGLISH) ?? '')).not.toContain('least');
        if (!isOwnPlanShown) expect(plan).not.toEqual(cheapest.raftings);
      }
    });
  });

  test('a guess stays in the picture, and is compared with the least cost only afterwards', () => {
    const guessed = typePlan(hidden, '1 1 1 1');
    expect([verdictOf(guessed), verdictOf(showAnswer(guessed))]).toEqual([
      'All lit',
      'All lit, 310 above the least cost',
    ]);
  });

  test.each([
    ['a guess', typePlan(hidden, '6 6'), '6 6', true],
    ['a half-typed guess', typePlan(hidden, '[6,'), '[6,', true],
    ["an example's wrong plan", loadExample(hidden, EXAMPLES.greedy), '2 1', true],
    ['a guess that was cleared', clearPlan(typePlan(hidden, '6 6')), '', false],
    ['a guess, once the answer shows', showAnswer(typePlan(hidden, '6 6')), '6 6', false],
  ])('a link to %s has a warning only if it gives a plan to a class that is guessing', (_, state, sent, hasWarning) => {
    const notice = { kind: 'addressCopied', passesOnPlan: passesOnPlan(state) };
    const message = describeNotice(notice, state.problem).message(ENGLISH);
    expect([openLink(SAMPLE_1, writeLink(state)).planBox.text, message.includes('this plan')]).toEqual([
      sent,
      hasWarning,
    ]);
  });

  test('asking for the answer, or for the cheapest plan, shows both', () => {
    for (const ask of [showAnswer, showCheapestPlan]) expect(verdictOf(ask(hidden))).toBe('All lit, at the least cost');
  });

  test('a slip typed over the cheapest plan does not keep that plan in the picture', () => {
    const slipped = hideAnswer(typePlan(SAMPLE_2, `${SAMPLE_2.planBox.text} x`));
    expect([slipped.plan, showOwnPlan(slipped).plan]).toEqual([[], []]);
  });
});
