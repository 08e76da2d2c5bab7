import { connectControls } from './controls.js';
import { byId } from './dom.js';
import { Playground } from './playground.js';
import { connectExamples } from './sources/examples.js';
import { connectFiles } from './sources/files.js';
import { connectGenerator } from './sources/generator.js';
import { connectLanguage } from './words/language.js';

// The words come first, as they decide how much room the picture has.
connectLanguage();
const playground: Playground = new Playground(JSON.parse(byId('data').textContent ?? ''));
for (const connect of [connectControls, connectExamples, connectGenerator, connectFiles]) connect(playground);
