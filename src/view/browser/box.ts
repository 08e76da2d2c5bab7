// A text box that is read as the user types, with a line below it for what the reading found.
import { InputError } from '../../task/input-error.js';
import { MAX_INPUT_BYTES, TOO_LARGE } from '../../task/limits.js';
import { quote } from '../../task/quote.js';
import { decode } from '../../task/text/decode.js';
import { describeLines, type Heading } from '../../task/text/tokens.js';
import { byId } from './dom.js';

/** Twice the longest input that the page draws. Much more would freeze the box, and overflow an address. */
const MOST_SHOWN: number = 2 ** 16;

/** Acts on a text and returns it in plain form, or throws an InputError and changes nothing. */
export type Reader = (text: string, onHeading: (heading: Heading) => void) => string;

export class Box {
  /** The last text that had no mistake. */
  accepted: string = '';
  private readonly field: HTMLTextAreaElement;
  private readonly message: HTMLElement;

  constructor(
    name: string,
    private readonly reader: Reader,
    private readonly onChange: () => void,
  ) {
    this.field = byId(`${name}-text`);
    this.message = byId(`${name}-message`);
    this.field.addEventListener('input', (): unknown => this.enter(this.field.value));
  }

  /** What the box holds, if that has a mistake. */
  get mistake(): string | undefined {
    const { value } = this.field;
    return value === this.accepted || value.length > MOST_SHOWN ? undefined : value;
  }

  /** Reads a text as if it had been typed. Returns whether it had no mistake. */
  enter(text: string): boolean {
    if (text.length <= MOST_SHOWN && this.field.value !== text) this.field.value = text;
    let note = '';
    const isGood = this.attempt((): void => {
      const plain = this.reader(text, (heading: Heading): void => {
        note = `Skipped ${describeLines(heading)} as a heading: ${quote(heading.text)}`;
      });
      this.show(text.length <= MOST_SHOWN ? this.field.value : plain);
      this.say(note);
    });
    this.onChange();
    return isGood;
  }

  async enterFile(file: File): Promise<void> {
    const bytes =
      file.size > MAX_INPUT_BYTES
        ? TOO_LARGE
        : await file.arrayBuffer().catch((): string => `cannot read ${quote(file.name, 60)}.`);
    if (typeof bytes === 'string') this.say(bytes, true);
    else this.enter(decode(new Uint8Array(bytes)));
  }

  async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.field.value);
      this.say('Copied.');
    } catch {
      this.field.select();
      this.say('The browser refused. The text is selected: copy it by hand.');
    }
  }

  /** Shows a text that needs no reading. */
  show(text: string): void {
    // Setting the same text again would move the caret, and forget what can be undone.
    if (this.field.value !== text) this.field.value = text;
    this.accepted = text;
    this.say('');
  }

  /** Shows the message of an InputError. Returns whether there was none. */
  attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.say(error.message, true);
      return false;
    }
  }

  private say(text: string, isMistake: boolean = false): void {
    this.message.textContent = text;
    this.message.classList.toggle('bad', isMistake);
    this.field.setAttribute('aria-invalid', String(isMistake));
  }
}
