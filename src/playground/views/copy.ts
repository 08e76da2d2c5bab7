// What every Copy button does. If the browser allows no copying, a dialog shows the text, selected.
import { byId } from '../dom.js';
import { type CopyNotice, showNotice } from '../state/state.js';
import { update } from '../store.js';

/** A <form method="dialog"> would need no script, but a sandboxed frame may forbid forms. */
export function connectCopyDialog(): void {
  byId('copy-close').addEventListener('click', () => byId<HTMLDialogElement>('copy-dialog').close());
}

/** `notice` is shown if the text was copied. */
export async function copyText(text: string, notice: CopyNotice): Promise<void> {
  byId('copy-warning').hidden = !notice.passesOnPlan;
  const isCopied = (await copyWithClipboardApi(text)) || copyFromDialog(text);
  if (isCopied) update((current) => showNotice(current, notice));
}

/** This API is missing on plain http, and forbidden in a frame of another site. */
async function copyWithClipboardApi(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** The older way copies the selection. If that works, the dialog is closed again before the browser has drawn it. */
function copyFromDialog(text: string): boolean {
  const dialog = byId<HTMLDialogElement>('copy-dialog');
  const textarea = byId<HTMLTextAreaElement>('copy-text');
  textarea.value = text;
  dialog.showModal();
  textarea.setSelectionRange(0, text.length);
  const isCopied = document.execCommand('copy');
  if (isCopied) dialog.close();
  return isCopied;
}
