import { connectControls } from './controls.js';
import { byId } from './dom.js';
import { Playground } from './playground.js';
import { connectSources } from './sources.js';

const playground: Playground = new Playground(JSON.parse(byId('data').textContent ?? ''));
connectControls(playground);
connectSources(playground.input, playground.plan);
