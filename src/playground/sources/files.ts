// Files that are opened or dropped. One that is dropped anywhere but on the plan is an input.
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { quote } from '../../task/quote.js';
import { decode } from '../../task/text/decode.js';
import type { Box } from '../box.js';
import { byId } from '../dom.js';
import type { Playground } from '../playground.js';
import type { Words } from '../words/english.js';

export function connectFiles(playground: Playground): void {
  const load = async (file: File, box: Box): Promise<void> => {
    if (file.size > MAX_INPUT_BYTES) return box.say((words: Words): string => words.messages.tooLarge, true);
    const bytes = await file.arrayBuffer().catch((): undefined => undefined);
    if (bytes) playground.replace((): unknown => box.enter(decode(new Uint8Array(bytes))));
    else box.say((words: Words): string => words.unreadable(quote(file.name, 60)), true);
  };
  const picker = byId<HTMLInputElement>('file');
  byId('open').addEventListener('click', (): void => picker.click());
  picker.addEventListener('change', (): void => {
    if (picker.files?.[0]) void load(picker.files[0], playground.input);
    // So that choosing the same file again counts as a change.
    picker.value = '';
  });
  document.addEventListener('dragover', (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  document.addEventListener('drop', (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void load(file, event.target === byId('plan-text') ? playground.plan : playground.input);
  });
}
