import type { PageData } from '../page.js';
import { connectControls } from './controls.js';
import { byId, setText } from './dom.js';
import { Viewer } from './viewer.js';

const data: PageData = JSON.parse(byId('data').textContent ?? '');

if (data.title) document.title = `${data.title} · ${document.title}`;
setText('title', data.title);
byId('given').hidden = data.raftings === undefined;
byId<HTMLInputElement>('city').max = String(data.costs.length);
connectControls(new Viewer(data));
