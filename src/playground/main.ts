// The playground. state/ holds the one state value and the pure functions that change it, and store.ts keeps the
// current one. Each file of views/ draws a part of page.html from it, and turns that part's events into changes.
import { connectAddress } from './views/address.js';
import { connectBoxes } from './views/boxes.js';
import { connectCity } from './views/city.js';
import { connectFiles } from './views/files.js';
import { connectGenerator } from './views/generator.js';
import { connectHeader } from './views/header.js';
import { connectKeyboard } from './views/keyboard.js';
import { connectLanguage } from './views/language.js';
import { connectPicture } from './views/picture.js';
import { connectSteps } from './views/steps.js';
import { connectTable } from './views/table.js';

connectLanguage();
connectHeader();
connectBoxes();
connectFiles();
connectGenerator();
connectSteps();
connectTable();
// The picture comes after the views that decide how much room it has.
const picture = connectPicture();
connectCity(picture);
connectKeyboard(picture);
connectAddress();
