// The rule that nothing typed is lost, on the pure state.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/playground/state/examples.js';
import { openFile } from '../../src/playground/state/files.js';
import { changeForm, pressGenerate } from '../../src/playground/state/generator.js';
import { loadExample, loadWork } from '../../src/playground/state/input.js';
import { toggleLesson } from '../../src/playground/state/lesson.js';
import { writeLink } from '../../src/playground/state/link.js';
import { describePlan } from '../../src/playground/state/messages.js';
import { addRafting, clearPlan, showOwnPlan } from '../../src/playground/state/plan.js';
import { typeCity } from '../../src/playground/state/selection.js';
import { startState } from '../../src/playground/state/start.js';
import { earlierWork, forgetRecent } from '../../src/playground/state/work.js';
import { ENGLISH } from '../../src/playground/translations/english.js';
import { forAll, SAMPLE_1_TEXT } from '../support/problems.js';
import { anyAction, aroundLesson, Tab } from './tab.js';

const START = startState({ title: '', input: SAMPLE_1_TEXT });
const OWN = ['6\n1 1 2 3 3\n7 3 4 2 6 5', '4 6 5'];
const boxes = ({ inputBox, planBox }) => [inputBox.text, planBox.text];

function tabWithOwnWork() {
  const tab = new Tab(START);
  tab.type('input', OWN[0]);
  tab.type('plan', OWN[1]);
  return tab;
}

/** The state itself, and what one press of Yours or of an entry in the Recent list makes of it. */
const withinOnePress = (state) => [
  state,
  showOwnPlan(state),
  ...earlierWork(state).map((work) => loadWork(state, work)),
];

describe('after any actions', () => {
  /** Calls `check` after each action of many random sequences. */
  const afterEachAction = (runs, check) => {
    const action = fc.oneof({ arbitrary: anyAction, weight: 3 }, aroundLesson);
    forAll(fc.tuple(fc.boolean(), fc.array(action, { maxLength: 14, size: 'max' })), runs, ([isPhone, actions]) => {
      const tab = new Tab(START, { isPhone });
      for (const { name, act } of actions) {
        const before = tab.state;
        tab.notices = [];
        act(tab);
        check(tab, before, name);
      }
    });
  };

  test('every text that the user typed, pasted or opened is one press away', () => {
    afterEachAction(250, ({ state, written }) => {
      const reachable = withinOnePress(state);
      for (const box of ['input', 'plan']) {
        // Adding a rafting to a plan loses nothing, so a text may have grown at its end.
        const isReachable = (text) => reachable.some((each) => each[`${box}Box`].text.startsWith(text));
        expect([...written[box]].filter((text) => !isReachable(text))).toEqual([]);
      }
    });
  });

  test('typing in one box has not changed what the user wrote in the other', () => {
    afterEachAction(120, ({ state, written }, before, name) => {
      const [, box] = /^(?:type|paste|erase|delete).*? (input|plan)/.exec(name) ?? [];
      const other = { input: 'plan', plan: 'input' }[box];
      const text = before[`${other}Box`]?.text;
      if (written[other]?.has(text)) expect(state[`${other}Box`].text).toBe(text);
    });
  });

  test('a button, a file, Back or Forward that takes a written text off the page says so', () => {
    afterEachAction(250, ({ state, written, notices }, before, name) => {
      if (!/^(loadExample|Generate|another|lesson|open input|the oldest|Back|Forward)/.test(name)) return;
      const isGone = (box) => {
        const { text } = before[`${box}Box`];
        return written[box].has(text) && showOwnPlan(state)[`${box}Box`].text !== text;
      };
      const hasWorkGone = isGone('input') || (isGone('plan') && !before.isOwnPlanCarried);
      if (hasWorkGone) expect(notices.map(({ kind }) => kind)).toEqual(['workReplaced']);
    });
  });

  test('Yours offers no plan unless the user has written or edited one', () => {
    const notOnPlan = anyAction.filter(({ name }) => !/ plan|^Add|^Remove/.test(name));
    forAll(fc.array(notOnPlan, { maxLength: 12, size: 'max' }), 100, (actions) => {
      const tab = new Tab(START);
      for (const { act } of actions) act(tab);
      expect([tab.state.ownPlan.text, ...tab.state.recent.map(({ plan }) => plan)].join('')).toBe('');
    });
  });
});

const sample2 = (tab) => tab.update((state) => loadExample(state, EXAMPLES['sample-2']));

test.each([
  ['typing another tree', (tab) => tab.type('input', '3\n1 1\n5 6 7')],
  ['pasting another input', (tab) => tab.paste('input', '3\n1 1\n5 6 7')],
  ['pasting into the middle of the input', (tab) => tab.paste('input', OWN[0].replace('\n', '\n2 1 5 6\n'))],
  ['typing another plan', (tab) => tab.type('plan', '1 1 2')],
  ['erasing the input', (tab) => tab.backspace('input', 99)],
  ['deleting the input, and then Sample 2', (tab) => [tab.setText('input', ''), sample2(tab)]],
  ['erasing half of the input, and then Sample 2', (tab) => [tab.backspace('input', 9), sample2(tab)]],
  ['erasing the input, and then typing another', (tab) => [tab.backspace('input', 99), tab.type('input', '2 1 5 6')]],
  ['changing a cost', (tab) => [tab.backspace('input', 1), tab.setText('input', `${tab.textOf('input')}9`)]],
])('one Back undoes %s', (_, act) => {
  const tab = tabWithOwnWork();
  act(tab);
  expect(boxes(tab.state)).not.toEqual(OWN);
  tab.go(-1);
  expect(boxes(tab.state)).toEqual(OWN);
});

test.each([
  ['deleting the plan, and then Sample 2', (tab) => [tab.setText('plan', ''), sample2(tab)]],
  ['erasing the plan, and then Generate', (tab) => [tab.backspace('plan', 5), tab.update(pressGenerate)]],
  ['deleting the input, and then Sample 2', (tab) => [tab.setText('input', ''), sample2(tab)]],
  ['erasing half of the input, and then a file', (tab) => [tab.backspace('input', 9), tab.open('input', '1 7')]],
  ['Clear, and then Add', (tab) => [tab.update(clearPlan), tab.update((state) => addRafting(typeCity(state, '1')))]],
  ['Back', (tab) => tab.go(-1)],
  ['a pasted link', (tab) => tab.pasteLink('#input=1+7&v=1')],
  ['a pasted link that is broken', (tab) => tab.pasteLink('#input=1+7')],
])('after %s, the page offers to bring back the whole work', (_, act) => {
  const tab = tabWithOwnWork();
  act(tab);
  expect(tab.state.notice).toMatchObject({ kind: 'workReplaced', work: { input: OWN[0], plan: OWN[1] } });
});

test('an erased input that was then forgotten is not kept when Sample 2 fills the box', () => {
  const tab = new Tab(START);
  tab.type('input', OWN[0]);
  tab.setText('input', '');
  tab.update(forgetRecent);
  sample2(tab);
  expect([tab.state.notice, tab.items.entries()]).toEqual([undefined, []]);
});

test('Back reaches the own work after more examples and generated trees than the browser keeps', () => {
  const tab = tabWithOwnWork();
  for (let round = 0; round < 40; round++) {
    tab.update(pressGenerate);
    sample2(tab);
    if (round % 7 === 0) tab.reload();
  }
  for (let presses = 0; presses < 20; presses++) tab.go(-1);
  expect(boxes(tab.state)).toEqual(OWN);
});

test('Back closes the lesson and changes nothing else, however many generated trees came before', () => {
  const tab = tabWithOwnWork();
  for (let press = 0; press < 26; press++) tab.update(pressGenerate);
  const link = writeLink(tab.state);
  tab.update(toggleLesson);
  tab.go(-1);
  expect(writeLink(tab.state)).toBe(link);

  tab.update(toggleLesson);
  for (let press = 0; press < 60; press++) tab.update(pressGenerate);
  for (let presses = 0; presses < 21; presses++) tab.go(-1);
  expect(boxes(tab.state)).toEqual(OWN);
});

test('a plan that is carried along to 60 generated paths is work only once, and again once it is edited', () => {
  const tab = tabWithOwnWork();
  tab.update((state) => changeForm(state, 'shape', 'path'));
  tab.type('plan', '3 3');
  for (let round = 0; round < 60; round++) {
    tab.update(pressGenerate);
    if (round % 2 === 0) tab.update(showOwnPlan);
    if (round % 7 === 0) tab.reload();
  }
  tab.update(showOwnPlan);
  expect(tab.textOf('plan')).toBe('3 3');
  tab.setText('plan', '3 3 4');
  for (let presses = 0; presses < 25 && tab.textOf('input') !== OWN[0]; presses++) tab.go(-1);
  expect(boxes(tab.state)).toEqual(OWN);
  expect(tab.state.recent.map(({ plan }) => plan).sort()).toEqual(['3 3', '3 3 4', OWN[1]]);
});

describe('a generated input', () => {
  const generated = pressGenerate(START);
  const fragment = writeLink(generated);
  const work = { input: generated.inputBox.text, plan: '' };
  const trySample = (tab) => tab.pressInLesson('sample-1', 'try');

  test.each([
    ['a new tab', { fragment }, () => {}],
    ['an open tab', {}, (tab) => tab.pasteLink(fragment)],
    ['a tab that is then reloaded', { fragment }, (tab) => [tab.update(clearPlan), tab.reload()]],
  ])('is work if it came in a link to %s', (_, options, act) => {
    const tab = new Tab(START, options);
    act(tab);
    trySample(tab);
    expect(tab.state.notice).toMatchObject({ kind: 'workReplaced', work });
  });

  test('is no work if the user generated it, even after a link, a reload and Back', () => {
    const tab = new Tab(START, { fragment });
    for (const _ of [1, 2, 3]) tab.update(pressGenerate);
    tab.reload();
    tab.go(-1);
    trySample(tab);
    expect([tab.state.notice, tab.items.entries()]).toEqual([undefined, [work]]);
  });
});

test('typing a text, with its slips, adds one entry to the history and none to the Recent list', () => {
  const tab = new Tab(START);
  tab.type('input', '4\n1 9');
  tab.backspace('input', 1);
  for (const key of '1 2\n5 6 7 8') tab.setText('input', tab.textOf('input') + key);
  expect([tab.state.problem.costs, tab.history.entries.length, earlierWork(tab.state)]).toEqual([[5, 6, 7, 8], 2, []]);
});

test('a plan behind Yours goes to the Recent list when the user starts another', () => {
  const tab = tabWithOwnWork();
  tab.update(clearPlan);
  tab.update((state) => ({ ...state, recent: [] }));
  tab.type('plan', '2');
  expect(earlierWork(tab.state)).toEqual([{ input: OWN[0], plan: OWN[1] }]);
});

test('a plan that was typed while the input had a mistake stays, and is then checked against that input', () => {
  const tab = new Tab(START);
  const message = () => describePlan(tab.state.planBox, tab.state.inputBox, tab.state.problem).message(ENGLISH);
  tab.type('input', '6\n1 2 2 4 5\n10 4 8 9 5 0');
  tab.type('plan', '2 6 6 7');
  expect(message()).toBe(ENGLISH.planAwaitsInput);
  tab.setText('input', '6\n1 2 2 4 5\n10 4 8 9 5 7');
  expect([tab.textOf('plan'), message()]).toEqual([
    '2 6 6 7',
    expect.stringContaining('column 7: rafting 4 ends at 7'),
  ]);
});

test.each([
  ['key by key', (tab) => tab.backspace('plan', 5)],
  ['word by word', (tab) => ['4 6 ', '4 ', ''].map((text) => tab.setText('plan', text))],
  ['all at once', (tab) => tab.setText('plan', '')],
])('Yours brings back the whole of a plan that was erased %s', (_, erase) => {
  const tab = tabWithOwnWork();
  erase(tab);
  expect(boxes(showOwnPlan(tab.state))).toEqual(OWN);
});

test.each([
  ['input', `10000${' 1'.repeat(19_999)}`],
  ['input', 'x'.repeat(100_000)],
  ['plan', '9 '.repeat(50_000)],
])('a file that is too large for the %s box to mend is refused, and both boxes still work (%#)', (box, text) => {
  const before = tabWithOwnWork().state;
  const { notice, ...rest } = openFile(before, box, 'big.txt', text);
  expect([notice.kind, rest]).toEqual(['fileRefused', before]);
});
