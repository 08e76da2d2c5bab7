// Going to the lesson and back, by its buttons and by the browser's, on the pure state.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/playground/state/examples.js';
import { pressGenerate } from '../../src/playground/state/generator.js';
import { loadExample } from '../../src/playground/state/input.js';
import { returnLabel, toggleLesson } from '../../src/playground/state/lesson.js';
import { addRafting } from '../../src/playground/state/plan.js';
import { typeCity } from '../../src/playground/state/selection.js';
import { startState } from '../../src/playground/state/start.js';
import { ENGLISH } from '../../src/playground/translations/english.js';
import { forAll, SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';
import { aroundLesson, Tab } from './tab.js';

const START = startState({ title: '', input: SAMPLE_1_TEXT });
const boxes = ({ inputBox, planBox }) => [inputBox.text, planBox.text];
const shown = ({ state }) => [state.isLessonOpen ? 'lesson' : 'picture', ...boxes(state)];
const add = (tab, ...cities) => cities.map((city) => tab.update((state) => addRafting(typeCity(state, `${city}`))));

/** What the tab shows after each press of Back (-1) or Forward (1), until the history ends. */
function walk(tab, direction) {
  const seen = [];
  while (tab.go(direction)) seen.push(shown(tab));
  return seen;
}

describe('after any actions around the lesson', () => {
  const sequences = fc.tuple(fc.boolean(), fc.array(aroundLesson, { maxLength: 14, size: 'max' }));
  const withYours = (state) => [...boxes(state), state.ownPlan.text];

  test('no press of Back, Forward or the lesson button has changed both the lesson and the work', () => {
    forAll(sequences, 400, ([isPhone, actions]) => {
      const tab = new Tab(START, { isPhone });
      for (const { name, act } of actions) {
        const before = tab.state;
        act(tab);
        const hasCrossed = !name.startsWith('lesson:') && tab.state.isLessonOpen !== before.isLessonOpen;
        if (hasCrossed) expect(withYours(tab.state)).toEqual(withYours(before));
      }
    });
  });

  test('Back reaches the work that a button of the lesson replaces, and Forward the attempt that followed', () => {
    forAll(sequences, 150, ([isPhone, actions]) => {
      const tab = new Tab(START, { isPhone });
      for (const { act } of actions) act(tab);
      tab.paste('input', '3 1 1 5 6 7');
      tab.paste('plan', '3 2');
      tab.pressInLesson('sample-2', 'try');
      add(tab, 6, 9);
      expect(walk(tab, -1).slice(0, 2)).toContainEqual(['lesson', '3 1 1 5 6 7', '3 2']);
      expect(walk(tab, 1).at(-1).slice(1)).toEqual([SAMPLE_2_TEXT, '6 9']);
    });
  });
});

describe.each([
  ['sample-1', SAMPLE_1_TEXT],
  ['sample-2', SAMPLE_2_TEXT],
])('on a phone, a first attempt at %s', (id, input) => {
  function attempting(fragment) {
    const tab = new Tab(START, { isPhone: true, fragment });
    tab.pressInLesson(id, 'try');
    add(tab, 3, 4);
    return tab;
  }

  test.each([
    ['Back and Close', (tab) => [tab.go(-1), tab.update(toggleLesson)]],
    ['Back and Forward', (tab) => [tab.go(-1), tab.go(1)]],
    ['Back, a reload and Forward', (tab) => [tab.go(-1), tab.reload(), tab.go(1)]],
    ['a reload, Back and Close', (tab) => [tab.reload(), tab.go(-1), tab.update(toggleLesson)]],
    ['Back and Try it by hand', (tab) => [tab.go(-1), tab.pressInLesson(id, 'try')]],
    ['a pasted link to the statement, and Back', (tab) => [tab.pasteLink('#statement'), tab.go(-1)]],
  ])('is still there after %s', (_, act) => {
    for (const fragment of ['', '#statement']) {
      const tab = attempting(fragment);
      act(tab);
      expect([shown(tab), tab.notices]).toEqual([['picture', input, '3 4'], []]);
    }
  });

  test('is never replaced by the cheapest plan, however often Back is pressed', () => {
    expect(walk(attempting(''), -1)).toEqual([
      ['lesson', input, '3 4'],
      ['picture', input, '3 4'],
    ]);
  });

  test('waits behind Yours after Show in the picture, and the page says so', () => {
    const tab = attempting('');
    tab.pressInLesson(id, 'show');
    expect([tab.state.ownPlan.text, tab.notices]).toEqual(['3 4', [{ kind: 'planBehindYours' }]]);
  });
});

test.each([
  ['at once', () => {}],
  ['after a button that changed nothing', (tab) => tab.update((state) => loadExample(state, EXAMPLES['sample-1']))],
])('raftings that are added %s, once the lesson is closed, stay when Back opens it', (_, act) => {
  const tab = new Tab(START, { isPhone: true, fragment: '#statement' });
  tab.update(toggleLesson);
  act(tab);
  add(tab, 3, 4);
  expect(walk(tab, -1)).toEqual([['lesson', SAMPLE_1_TEXT, '2 5 3 4']]);
});

test('a plan that is written beside the lesson stays when Back closes it', () => {
  const tab = new Tab(START);
  tab.update(toggleLesson);
  add(tab, 3);
  expect(walk(tab, -1)).toEqual([['picture', SAMPLE_1_TEXT, '2 5 3']]);
});

test.each([
  ['a generated tree', '', (tab) => tab.update(pressGenerate)],
  ['an example that came in a link', '#input=3%0A1+1%0A2+3+3%0A&lesson=open&v=1', () => {}],
  ["a coach's input", '#input=2+1+3+8&lesson=open&v=1', () => {}],
])('on a phone, Back returns to %s after Try it by hand', (_, fragment, act) => {
  const tab = new Tab(START, { isPhone: true, fragment });
  act(tab);
  const before = boxes(tab.state);
  tab.pressInLesson('sample-2', 'try');
  expect(walk(tab, -1).slice(0, 2)).toEqual([
    ['lesson', SAMPLE_2_TEXT, ''],
    ['lesson', ...before],
  ]);
});

test.each([
  ['#statement', [], undefined],
  ['#statement', [3], 'Return to your input and plan'],
  ['#input=2+1+3+8&lesson=open&v=1', [], 'Show the input that came with this link'],
])('the lesson of %s, with raftings added to %j, offers: %s', (fragment, cities, label) => {
  const tab = new Tab(START, { fragment });
  add(tab, ...cities);
  expect(returnLabel(tab.state)?.(ENGLISH)).toBe(label);
});
