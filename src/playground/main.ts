// The playground's entry point. scripts/bundle-page.ts bundles it into page.html. Data flows in one loop:
//
//   an event in a view → update(change) → the store holds a new state → each view redraws the part that changed
//
// - state/ has the State type, which holds all that the user has done, and pure functions from one state to the next.
// - store.ts holds the current state, and derives from it the tree, the DP tables and the scene.
// - views/ has a file for each part of page.html. A view draws that part from the store, and turns its events into
//   calls of `update`. The page's address is one more view, which gives links, reloading and the Back button.
// - tab-history.ts keeps the state in step with the tab's history, for views/address.ts.
// - recent-storage.ts keeps the state's Recent list in step with the browser's storage, for views/recent.ts.
//   stored-list.ts spreads the list over the storage's items.
// - picture/ lays out a tree, and draws a scene (a plan's effect on that tree) as SVG. It never reads the store:
//   views/picture.ts hands it the tree and the scene.
// - table/ builds and scrolls the HTML rows of the editorial's DP tables, which views/table.ts shows.
// - translations/ has every text in each language, except for the lesson, which scripts/lesson writes at build time.
import { connectAddress } from './views/address.js';
import { connectBoxes } from './views/boxes.js';
import { connectCity } from './views/city.js';
import { connectCopyDialog } from './views/copy.js';
import { connectDoubleClicks } from './views/double-click.js';
import { connectFiles } from './views/files.js';
import { connectFocus } from './views/focus.js';
import { connectGenerator } from './views/generator.js';
import { connectHeader } from './views/header.js';
import { connectKeyboard } from './views/keyboard.js';
import { connectLanguage } from './views/language.js';
import { connectLesson } from './views/lesson.js';
import { connectMessages } from './views/messages.js';
import { connectPicture } from './views/picture.js';
import { connectRecent } from './views/recent.js';
import { connectSteps } from './views/steps.js';
import { connectTable } from './views/table.js';
import { connectToast } from './views/toast.js';

connectLanguage();
connectHeader();
connectLesson();
connectBoxes();
connectMessages();
connectToast();
connectCopyDialog();
connectFiles();
connectGenerator();
connectSteps();
connectTable();
// The picture measures the room that is left for it, so the views above must be drawn first.
const picture = connectPicture();
connectCity(picture);
connectKeyboard(picture);
connectFocus();
connectDoubleClicks();
connectAddress();
// After a reload, the address view says which texts are the user's work. Only then can they be stored.
connectRecent();
