// Files that the user opens or drops. A file dropped on the plan box is a plan, and any other is an input.
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { decode } from '../../task/text/decode.js';
import { byId, revealPicture } from '../dom.js';
import { openFile } from '../state/files.js';
import { type BoxName, type Change, showNotice } from '../state/state.js';
import { update } from '../store.js';
import { revealMessage } from './messages.js';

export function connectFiles(): void {
  const picker = byId<HTMLInputElement>('file');
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) void load(picker.files[0], 'input');
    // Reset the picker, or choosing the same file again would fire no change event.
    picker.value = '';
  });

  document.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  document.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void load(file, event.target === byId('plan-text') ? 'plan' : 'input');
  });
}

async function load(file: File, box: BoxName): Promise<void> {
  update(await readFile(file, box));
  revealPicture();
  revealMessage(box);
}

/** Returns the state change that puts the file's text in a box, or that shows why the file cannot be read. */
async function readFile(file: File, box: BoxName): Promise<Change> {
  const fileName = file.name;
  if (file.size > MAX_INPUT_BYTES) return (current) => showNotice(current, { kind: 'fileTooLarge', box, fileName });
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return (current) => showNotice(current, { kind: 'fileUnreadable', box, fileName });
  const text = decode(new Uint8Array(bytes));
  return (current) => openFile(current, box, fileName, text);
}
