// A text box that is read as the user types, with a line below it for what the reading found.
import { quote } from '../task/quote.js';
import type { Heading } from '../task/text/tokens.js';
import { byId } from './dom.js';
import type { Words } from './words/english.js';
import { NOTHING, type Saying, say } from './words/language.js';
import { mistakeIn } from './words/mistake.js';

/** Twice the longest input that the page draws. Much more would freeze the box, and overflow an address. */
const MOST_SHOWN: number = 2 ** 16;

/** Acts on a text and returns it in plain form, or throws a user's mistake and changes nothing. */
export type Reader = (text: string, onHeading: (heading: Heading) => void) => string;

export class Box {
  /** The last text that had no mistake. */
  accepted: string = '';
  /** Whether the latest text had one. */
  isMistaken: boolean = false;
  private readonly field: HTMLTextAreaElement;

  constructor(
    private readonly name: string,
    private readonly reader: Reader,
    onType: () => void,
  ) {
    this.field = byId(`${name}-text`);
    this.field.addEventListener('input', (): void => {
      this.enter(this.field.value);
      onType();
    });
  }

  /** What the box holds, if that has a mistake. */
  get mistake(): string | undefined {
    const { value } = this.field;
    return value === this.accepted || value.length > MOST_SHOWN ? undefined : value;
  }

  /** Reads a text as if it had been typed. Returns whether it had no mistake. */
  enter(text: string): boolean {
    if (text.length <= MOST_SHOWN && this.field.value !== text) this.field.value = text;
    let note = NOTHING;
    const mistake = mistakeIn((): void => {
      const plain = this.reader(text, ({ first, last, text }: Heading): void => {
        note = (words: Words): string => words.skipped(words.messages.lines(first, last), quote(text));
      });
      this.show(text.length <= MOST_SHOWN ? this.field.value : plain);
    });
    this.markMistaken(mistake !== undefined);
    this.say(mistake ?? note, this.isMistaken);
    return !this.isMistaken;
  }

  async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.field.value);
      this.say((words: Words): string => words.copied);
    } catch {
      this.field.select();
      this.say((words: Words): string => words.copyRefused);
    }
  }

  /** Shows a text that needs no reading. */
  show(text: string): void {
    // Setting the same text again would move the caret, and forget what can be undone.
    if (this.field.value !== text) this.field.value = text;
    this.accepted = text;
    this.markMistaken(false);
    this.say(NOTHING);
  }

  say(saying: Saying, isBad: boolean = false): void {
    say(`${this.name}-message`, saying);
    byId(`${this.name}-message`).classList.toggle('bad', isBad);
  }

  private markMistaken(isMistaken: boolean): void {
    this.isMistaken = isMistaken;
    this.field.setAttribute('aria-invalid', String(isMistaken));
  }
}
