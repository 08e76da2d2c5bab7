// A browser's tab around the playground's pure state, and the things that a user does in it, for property tests.
import fc from 'fast-check';
import { RecentStorage } from '../../src/playground/recent-storage.js';
import { toggleAnswer } from '../../src/playground/state/answer.js';
import { EXAMPLES } from '../../src/playground/state/examples.js';
import { openFile } from '../../src/playground/state/files.js';
import { changeForm, pressGenerate } from '../../src/playground/state/generator.js';
import { loadExample, loadWork, typeInput } from '../../src/playground/state/input.js';
import { lessonButtonChanges, toggleLesson } from '../../src/playground/state/lesson.js';
import { openLink } from '../../src/playground/state/link.js';
import {
  addRafting,
  clearPlan,
  removeRafting,
  showCheapestPlan,
  showOwnPlan,
  typePlan,
} from '../../src/playground/state/plan.js';
import { closeTable, moveSelection, openTable, toggleCell, typeCity } from '../../src/playground/state/selection.js';
import { clearNotices } from '../../src/playground/state/state.js';
import { stepBy } from '../../src/playground/state/steps.js';
import { earlierWork } from '../../src/playground/state/work.js';
import { StoredList } from '../../src/playground/stored-list.js';
import { TabHistory } from '../../src/playground/tab-history.js';

const MAX_HISTORY_ENTRIES = 50;
const TYPE_IN = { input: typeInput, plan: typePlan };

/** The browser's local storage. Tabs that are given the same one share it. */
export class StoredItems {
  texts = new Map();
  /** The longest text that the browser allows. */
  quota = Infinity;
  list = new StoredList(this);

  /** `oldList` is the text in which an earlier release stored its whole Recent list. */
  constructor(oldList) {
    if (oldList !== undefined) this.texts.set('river-rafting-recent', oldList);
  }

  keys() {
    return [...this.texts.keys()];
  }

  read(key) {
    return this.texts.get(key);
  }

  write(key, text) {
    if (text.length <= this.quota) this.texts.set(key, text);
    return text.length <= this.quota;
  }

  remove(key) {
    this.texts.delete(key);
  }

  /** Runs the actions as if at one moment in different processes, so that none sees what the others write. */
  atOnce(actions) {
    const before = this.texts;
    const after = new Map(before);
    for (const act of actions) {
      this.texts = new Map(before);
      act();
      for (const key of before.keys()) if (!this.texts.has(key)) after.delete(key);
      for (const [key, text] of this.texts) if (text !== before.get(key)) after.set(key, text);
    }
    this.texts = after;
  }

  /** What is left if the browser ends at this moment, without warning. */
  entries() {
    this.list.read();
    return this.list.entries.map(({ input, plan }) => ({ input, plan }));
  }
}

/** A tab's history, of which a browser keeps only the newest entries. */
class HistoryEntries {
  position = 0;

  constructor(fragment) {
    this.entries = [{ fragment }];
  }

  fragment() {
    return this.entries[this.position].fragment;
  }

  entry() {
    return this.entries[this.position].entry;
  }

  write(entry, fragment, asNewEntry) {
    if (asNewEntry) {
      this.entries = [...this.entries.slice(0, this.position + 1), {}].slice(-MAX_HISTORY_ENTRIES);
      this.position = this.entries.length - 1;
    }
    this.entries[this.position] = { entry, fragment };
    return true;
  }
}

/** Does what views/address.ts and views/recent.ts do with the browser's history and storage. */
export class Tab {
  /** The texts that the user has finished typing, pasted or opened. */
  written = { input: new Set(), plan: new Set() };
  /** The notices that the page has shown, oldest first. */
  notices = [];

  /** On a phone, the lesson covers the picture. */
  constructor(start, { items = new StoredItems(), fragment = '', isPhone = false } = {}) {
    Object.assign(this, { start, items, isPhone, history: new HistoryEntries(fragment) });
    this.load(false);
  }

  load(isReloaded) {
    this.tabHistory = new TabHistory(this.history, this.start, '');
    const state = this.tabHistory.resume(openLink(this.start, this.history.fragment()));
    this.storage = new RecentStorage(this.items, isReloaded ? state : undefined);
    this.setState(state);
  }

  /** The old page gets no chance to store anything. */
  reload() {
    this.load(true);
  }

  setState(state) {
    this.state = this.storage.sync(state);
    this.tabHistory.record(this.state);
  }

  /** A tab hears of another tab's write only now, as if the browser's event were late. */
  hearStorageEvent() {
    this.setState(this.state);
  }

  update(change) {
    this.setState(change(clearNotices(this.state)));
    if (this.state.notice) this.notices.push(this.state.notice);
  }

  /** -1 is Back, and 1 is Forward. Returns whether the history has such an entry. */
  go(entries) {
    if (!this.history.entries[this.history.position + entries]) return false;
    this.history.position += entries;
    this.update((state) => this.tabHistory.follow(state));
    return true;
  }

  pasteLink(fragment) {
    this.history.write(undefined, fragment, true);
    this.go(0);
  }

  /** Opens the lesson if it is closed, and presses one of the buttons below an example. */
  pressInLesson(id, opening) {
    if (!this.state.isLessonOpen) this.update(toggleLesson);
    for (const change of lessonButtonChanges(EXAMPLES[id], opening, this.isPhone)) this.update(change);
  }

  textOf(box) {
    return this.state[`${box}Box`].text;
  }

  setText(box, text) {
    if (text !== this.textOf(box)) this.update((state) => TYPE_IN[box](state, text));
  }

  /** Selects all, and types the text key by key. */
  type(box, text) {
    for (let length = 1; length <= text.length; length++) this.setText(box, text.slice(0, length));
    this.written[box].add(text);
  }

  /** Selects all, and pastes. */
  paste(box, text) {
    this.setText(box, text);
    this.written[box].add(text);
  }

  backspace(box, presses) {
    for (let press = 0; press < presses; press++) this.setText(box, this.textOf(box).slice(0, -1));
  }

  open(box, text) {
    this.update((state) => openFile(state, box, 'file.txt', text));
    this.written[box].add(text);
  }
}

/** Valid texts and mistaken ones. No text is the start of another, and no plan is one that the page would choose. */
const TEXTS = {
  input: ['6\n1 1 2 3 3\n7 3 4 2 6 5', '6\n1 1 2 3 3\n1 1 50 1 1 1', 'my test\n5 1 2 2 4 1 1 50 1 1', '4\n1 2 0\n8 8'],
  plan: ['4 6 5', '3 1 3 3', '[2, 2, 1]', '[1, 3, 2', '9 9 1 8', '5 3 x'],
};
const action = (name, act) => ({ name, act, toString: () => name });
const press = (name, change) => action(name, (tab) => tab.update(change));
const pressWith = (change, ...values) =>
  values.map((value) => press(`${change.name} ${JSON.stringify(value)}`, (state) => change(state, value)));
const writing = Object.entries(TEXTS).flatMap(([box, texts]) =>
  texts.flatMap((text) =>
    ['type', 'paste', 'open'].map((way) =>
      action(`${way} ${box} ${JSON.stringify(text)}`, (tab) => tab[way](box, text)),
    ),
  ),
);
const erasing = Object.keys(TEXTS).flatMap((box) => [
  action(`delete all of ${box}`, (tab) => tab.setText(box, '')),
  action(`erase ${box} by Backspace`, (tab) => tab.backspace(box, tab.textOf(box).length)),
  action(`erase the end of ${box}`, (tab) => tab.backspace(box, 5)),
]);
const lessonButtons = [
  ['sample-1', 'try'],
  ['sample-2', 'try'],
  ['sample-1', 'table'],
].map(([id, way]) => action(`lesson: ${way} ${id}`, (tab) => tab.pressInLesson(id, way)));
const replacingInput = [
  ...pressWith(loadExample, ...Object.values(EXAMPLES)),
  press('Generate', pressGenerate),
  // Every path of one size is the same tree, so the user's plan is carried along to it.
  press('another shape', (state) => changeForm(state, 'shape', 'path')),
  press('another size', (state) => changeForm(state, 'size', String(Number(state.generatorForm.size) + 1))),
  ...lessonButtons,
  press('the oldest recent entry', (state) => {
    const work = earlierWork(state).at(-1);
    return work ? loadWork(state, work) : state;
  }),
];
const planButtons = [
  press('Cheapest', showCheapestPlan),
  press('Yours', showOwnPlan),
  press('Clear', clearPlan),
  press('Add', (state) => addRafting(typeCity(state, '2'))),
  press('Remove', (state) => removeRafting(typeCity(state, '3'))),
];
const lessonToggle = press('the lesson button', toggleLesson);
export const looking = [
  ...pressWith(typeCity, '1', '2', '99'),
  ...pressWith(moveSelection, 'downstream'),
  ...pressWith(stepBy, -1, 1),
  press('a cell', (state) => toggleCell(openTable(state), { light: 1, raftings: 1 })),
  press('open the table', openTable),
  press('close the table', closeTable),
  press('the answer button', toggleAnswer),
  lessonToggle,
];
const back = action('Back', (tab) => tab.go(-1));
const browsing = [back, action('Forward', (tab) => tab.go(1)), action('reload', (tab) => tab.reload())];

/** Each kind of action is equally likely. */
export const anyAction = fc.oneof(
  ...[writing, writing, erasing, replacingInput, planButtons, looking, browsing].map((kind) =>
    fc.constantFrom(...kind),
  ),
);

/** Any action, but mostly those that lead to the lesson and back. */
export const aroundLesson = fc.oneof(
  anyAction,
  fc.constantFrom(lessonToggle, ...lessonButtons),
  fc.constantFrom(back, ...browsing),
);
