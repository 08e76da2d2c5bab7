// What the browser's storage holds of the user's work. No test here tells a tab that it is about to close.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/playground/state/examples.js';
import { changeForm, pressGenerate } from '../../src/playground/state/generator.js';
import { loadExample } from '../../src/playground/state/input.js';
import { toggleLesson } from '../../src/playground/state/lesson.js';
import { describeNotice } from '../../src/playground/state/messages.js';
import { clearPlan, showCheapestPlan, showOwnPlan } from '../../src/playground/state/plan.js';
import { startState } from '../../src/playground/state/start.js';
import { earlierWork, forgetRecent, undoForget } from '../../src/playground/state/work.js';
import { ENGLISH } from '../../src/playground/translations/english.js';
import { forAll, SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';
import { anyAction, looking, StoredItems, Tab } from './tab.js';

const START = startState({ title: '', input: SAMPLE_1_TEXT });
const OWN = { input: '3\n1 1\n5 6 7', plan: '2 3' };
const REFUSED = { kind: 'workNotStored', fault: 'browserRefused' };
const sample2 = (tab) => tab.update((state) => loadExample(state, EXAMPLES['sample-2']));
const oldEntries = (count, length = 0) =>
  Array.from({ length: count }, (_, index) => ({ input: `1 ${index + 1}`.padEnd(length), plan: '' }));

function twoTabs(entries = []) {
  const items = new StoredItems(JSON.stringify(entries));
  return { items, tabs: [new Tab(START, { items }), new Tab(START, { items })] };
}

function writeOwnWork(tab) {
  tab.type('input', OWN.input);
  tab.type('plan', OWN.plan);
}

describe('after any actions in two windows', () => {
  const named = (name, act) => ({ act, toString: () => name });
  /** More trees than the storage has entries. They are all the same path, so the plan is carried along. */
  const longRun = named('a long run of paths', (tab) => {
    tab.update((state) => changeForm(state, 'shape', 'path'));
    tab.type('plan', '7 7');
    for (let press = 0; press < 210; press++) tab.update(pressGenerate);
  });
  const storageEvent = named('a storage event', (tab) => tab.hearStorageEvent());
  const inEitherTab = (action) => fc.tuple(fc.integer({ min: 0, max: 1 }), action);
  const sequences = (action, maxLength) => fc.array(inEitherTab(action), { maxLength, size: 'max' });
  const actions = fc.oneof({ arbitrary: anyAction, weight: 6 }, fc.constant(storageEvent));
  const withLongRuns = fc.oneof({ arbitrary: actions, weight: 9 }, fc.constant(longRun));

  test.each([
    ['that are short', actions, 120, 1],
    ['with long runs of generated trees and a nearly full list', withLongRuns, 12, 170],
  ])('%s, the storage has every text that the user typed, pasted or opened', (_, action, runs, oldCount) => {
    const old = oldEntries(oldCount);
    forAll(sequences(action, 14), runs, (sequence) => {
      const { items, tabs } = twoTabs(old);
      for (const [index, { act }] of sequence) {
        act(tabs[index]);
        const stored = items.entries();
        for (const box of ['input', 'plan']) {
          const written = tabs.flatMap((tab) => [...tab.written[box]]);
          // Adding a rafting to a plan loses nothing, so a text may have grown at its end.
          expect(written.filter((text) => !stored.some((entry) => entry[box].startsWith(text)))).toEqual([]);
        }
      }
      const storedInputs = items.entries().map(({ input }) => input);
      expect(old.filter(({ input }) => !storedInputs.includes(input))).toEqual([]);
    });
  });

  test.each([
    ['Forget them all', (tab) => [tab.hearStorageEvent(), tab.update(forgetRecent)]],
    ["clearing the site's data", (tab) => tab.items.texts.clear()],
  ])('%s leaves nothing behind, and neither window writes it back', (_, forget) => {
    const reload = named('reload', (tab) => tab.reload());
    const cheapest = named('Cheapest', (tab) => tab.update(showCheapestPlan));
    const idling = fc.oneof(fc.constantFrom(...looking), fc.constantFrom(storageEvent, reload, cheapest));
    forAll(fc.tuple(sequences(actions, 8), sequences(idling, 5)), 60, ([before, after]) => {
      const { items, tabs } = twoTabs(oldEntries(1));
      for (const [index, { act }] of before) act(tabs[index]);
      forget(tabs[0]);
      for (const [index, { act }] of after) act(tabs[index]);
      for (const tab of tabs) tab.hearStorageEvent();
      expect([items.keys(), ...tabs.map(({ state }) => state.recent)]).toEqual([[], [], []]);
    });
  });
});

test('two windows that are typed in at the same moment, and never hear of each other, both keep their work', () => {
  const { items, tabs } = twoTabs(oldEntries(1));
  const inputs = ['2 1 1 7', '2 1 2 7'];
  items.atOnce(tabs.map((tab, index) => () => tab.type('input', inputs[index])));
  expect(
    items
      .entries()
      .map(({ input }) => input)
      .sort(),
  ).toEqual(['1 1', ...inputs]);
});

test('a link that two windows open at the same moment is listed once', () => {
  const items = new StoredItems();
  const openLink = () => new Tab(START, { items, fragment: '#input=1+7&v=1' });
  items.atOnce([openLink, openLink]);
  expect(items.entries()).toEqual([{ input: '1 7', plan: '' }]);
});

test('typing leaves one entry, which is stored at each key', () => {
  const tab = new Tab(START);
  for (let length = 1; length <= OWN.input.length; length++) {
    tab.setText('input', OWN.input.slice(0, length));
    expect(tab.items.entries()).toEqual([{ input: OWN.input.slice(0, length), plan: '' }]);
  }
  tab.reload();
  tab.type('plan', OWN.plan);
  expect(earlierWork(new Tab(START, { items: tab.items }).state)).toMatchObject([OWN]);
});

test("typing past an older entry, or past another window's text, leaves that in the list", () => {
  const { items, tabs } = twoTabs([{ input: '1 5', plan: '' }]);
  tabs[0].type('input', '1 55');
  tabs[1].type('input', '1 555');
  expect(items.entries().map(({ input }) => input)).toEqual(['1 555', '1 55', '1 5']);
});

test('Forget them all takes the plan behind Yours too, and Bring back stores it again', () => {
  const tab = new Tab(START);
  sample2(tab);
  tab.type('plan', '4 4');
  sample2(tab);
  tab.update(forgetRecent);
  expect(tab.items.entries()).toEqual([]);
  const { entries } = tab.state.notice;
  tab.update((state) => undoForget(state, entries));
  expect(tab.items.entries()).toEqual([{ input: SAMPLE_2_TEXT, plan: '4 4' }]);
});

test.each([
  ['entries', 10, 220],
  ['characters', 2000, 50],
])(
  "plans on generated trees fill only their own room for %s, and push out no input of the user's",
  (_, size, trees) => {
    const tab = new Tab(START);
    // A short input would still fit in the gap that long entries leave.
    const input = OWN.input.padEnd(30_000);
    tab.paste('input', input);
    tab.update((state) => changeForm(changeForm(state, 'size', `${size}`), 'costs', 'uniform'));
    for (let tree = 0; tree < trees; tree++) {
      tab.update(pressGenerate);
      tab.paste('plan', `${1 + (tree % 9)} 1`);
    }
    expect(tab.items.entries()[0]).toEqual({ input: tab.textOf('input'), plan: tab.textOf('plan') });
    expect(tab.items.entries().at(-1)).toEqual({ input, plan: '' });
    expect(tab.items.entries().length).toBeLessThan(trees / 2);
  },
);

test.each([
  ['entries', 200, 10],
  ['characters', 33, 30_000],
])(
  'in a list that is full of %s, a new input pushes out the oldest, and a plan on a sample none',
  (_, count, length) => {
    const old = oldEntries(count, length);
    const { items, tabs } = twoTabs(old);
    tabs[0].paste('plan', '4 4');
    const input = OWN.input.padEnd(length);
    tabs[1].paste('input', input);
    expect(items.entries()).toEqual([{ input, plan: '' }, { input: SAMPLE_1_TEXT, plan: '4 4' }, ...old.slice(0, -1)]);
  },
);

test('many plans on one input push out older plans on it, and no other input', () => {
  const tab = new Tab(START);
  const inputs = ['1 7', OWN.input].map((text) => text.padEnd(30_000));
  for (const input of inputs) tab.open('input', input);
  for (let raftings = 1; raftings <= 40; raftings++) tab.open('plan', '2 '.repeat(raftings));
  expect(tab.items.entries()[0]).toEqual({ input: inputs[1], plan: tab.textOf('plan') });
  expect(tab.items.entries().at(-1).input.trim()).toBe('1 7');
});

describe('edits that overfill the list push out no other input, and the page does not blame the browser', () => {
  /** A star of 30 cities, except that the last city's parent and the first two costs can be chosen. */
  const inputWith = ({ parent = 1, costs = '7 7' }) => `30\n${'1 '.repeat(28)}${parent}\n${costs}${' 7'.repeat(28)}`;
  const unrelated = Array.from({ length: 185 }, (_, index) => ({ input: `note ${index} ${index}`, plan: '' }));
  const otherTrees = ['1 7', OWN.input];
  const withSameTree = [...otherTrees, inputWith({ costs: '900 900' })];

  test.each([
    ['a cost, by Backspace', withSameTree, (edit) => [{ costs: '7 ' }, { costs: `7 ${edit}` }]],
    ['a cost, by typing over it', withSameTree, (edit) => [{ costs: `${edit} 7` }]],
    ['a parent', withSameTree, (edit) => [{ parent: '' }, { parent: edit }]],
    ['several costs at once', otherTrees, (edit) => [{ costs: `${edit} ${edit}` }]],
  ])('if they change %s', (_, others, versionsAt) => {
    const [tab] = twoTabs(unrelated).tabs;
    for (const input of [...others, inputWith({})]) tab.paste('input', input);
    for (let edit = 1; edit < 30; edit++) {
      for (const version of versionsAt(edit)) tab.setText('input', inputWith(version));
    }
    const stored = tab.items.entries().map(({ input }) => input);
    const expected = [...others.toReversed(), ...unrelated.map(({ input }) => input)];
    expect([stored.length, stored[0], stored.slice(-expected.length)]).toEqual([200, tab.textOf('input'), expected]);
    expect([tab.state.storageFault, tab.notices]).toEqual(['listFull', []]);
  });
});

test('many plans on one input push out no input that has the same tree and other costs', () => {
  const [tab] = twoTabs([{ input: '3\n1 1\n8 8 8', plan: '' }]).tabs;
  tab.paste('input', OWN.input);
  for (let raftings = 1; raftings <= 205; raftings++) tab.open('plan', '2 '.repeat(raftings));
  expect(tab.items.entries().at(-1).input).toBe('3\n1 1\n8 8 8');
});

test('typos in a plan add no entry', () => {
  const tab = new Tab(START);
  writeOwnWork(tab);
  for (let typo = 0; typo < 5; typo++) {
    const plan = tab.textOf('plan');
    for (const end of [' ', ' 9', ' ', ' 1']) tab.setText('plan', plan + end);
  }
  expect(earlierWork(new Tab(START, { items: tab.items }).state)).toMatchObject([{ plan: '2 3 1 1 1 1 1' }]);
});

test.each([
  ['Back from the lesson', (tab) => [tab.update(toggleLesson), tab.go(-1)]],
  ['Cheapest, and Back', (tab) => [tab.update(showCheapestPlan), tab.go(-1)]],
  ['Clear, and Yours', (tab) => [tab.update(clearPlan), tab.update(showOwnPlan)]],
])('%s does not store forgotten work again', (_, act) => {
  const tab = new Tab(START);
  writeOwnWork(tab);
  tab.update(forgetRecent);
  act(tab);
  expect(tab.items.entries()).toEqual([]);
});

test('the first key that cannot be stored brings a warning, which a link and later keys do not', () => {
  const items = Object.assign(new StoredItems(), { quota: 0 });
  const tab = new Tab(START, { items, fragment: '#input=1+7&v=1' });
  const notices = ['1 7', '1 77', '1 777'].map((text) => {
    tab.setText('input', text);
    return tab.state.notice;
  });
  expect(notices).toEqual([undefined, REFUSED, undefined]);
});

test('the warning comes again if the browser refuses a key after it has stored one', () => {
  const tab = new Tab(START, { fragment: '#input=1+7&v=1' });
  const notices = [0, 0, Infinity, 0, 0].map((quota) => {
    tab.items.quota = quota;
    tab.setText('input', `${tab.textOf('input')}7`);
    return tab.state.notice;
  });
  expect(notices).toEqual([REFUSED, undefined, undefined, REFUSED, undefined]);
});

test('a write that the browser refuses removes neither the last draft nor the oldest entry', () => {
  const { items, tabs } = twoTabs(oldEntries(199));
  tabs[0].paste('input', OWN.input);
  const before = items.entries();
  items.quota = 0;
  tabs[0].setText('input', `${OWN.input}7`);
  tabs[0].paste('input', '2 1 8 8');
  expect([before.length, items.entries()]).toEqual([200, before]);
});

test("other applications' items in the same storage are neither listed nor removed", () => {
  const tab = new Tab(START);
  const others = { theme: 'dark', 'river-rafting-language': 'ja', notes: '[{"input":"1 7","plan":""}]' };
  for (const [key, text] of Object.entries(others)) tab.items.write(key, text);
  writeOwnWork(tab);
  expect(earlierWork(tab.state)).toEqual([]);
  tab.update(forgetRecent);
  expect(Object.fromEntries(tab.items.texts)).toEqual(others);
});

test('forgotten entries stay forgotten, though another window has just written', () => {
  const { items, tabs } = twoTabs(oldEntries(2));
  tabs[1].paste('input', OWN.input);
  tabs[0].update(forgetRecent);
  expect(items.entries()).toEqual([{ input: OWN.input, plan: '' }]);
});

describe('the page says that replaced work is kept', () => {
  const blamesBrowser = /^The browser cannot store/;
  test.each([
    ['if it is stored', Infinity, OWN.input, /is kept/, undefined],
    ['but not if the storage is forbidden', 0, OWN.input, blamesBrowser, 'browserRefused'],
    ['but not if the storage is full', 100, OWN.input.padEnd(100), blamesBrowser, 'browserRefused'],
    ['but not if the text is longer than the list may be', Infinity, 'x'.repeat(1_000_001), /^The list/, 'listFull'],
  ])('%s', (_, quota, input, message, storageFault) => {
    const tab = new Tab(START);
    tab.items.quota = quota;
    tab.paste('input', input);
    sample2(tab);
    expect(describeNotice(tab.state.notice, START.problem).message(ENGLISH)).toMatch(message);
    expect(tab.state.storageFault).toBe(storageFault);
    expect(earlierWork(tab.state)).toEqual([{ input, plan: '' }]);
  });
});

test('work that found no room is stored once there is some, beside what another window wrote meanwhile', () => {
  const { items, tabs } = twoTabs();
  items.quota = 0;
  writeOwnWork(tabs[0]);
  sample2(tabs[0]);
  items.quota = Infinity;
  tabs[1].paste('input', '1 9');
  tabs[0].hearStorageEvent();
  expect(items.entries()).toEqual([OWN, { input: '1 9', plan: '' }]);
});

test.each([
  ['[{"input":"1 7","plan":"1"},{"input":"x","plan":""}]', ['1 7', 'x']],
  ['[null, {"input": 5, "plan": ""}]', []],
  ...['', '{', '7', 'null'].map((text) => [text, []]),
])('the stored text %s opens as a list of its entries, and is left as it is', (text, inputs) => {
  const items = new StoredItems(text);
  const { state } = new Tab(START, { items });
  expect([earlierWork(state).map(({ input }) => input), [...items.texts.values()]]).toEqual([inputs, [text]]);
});
