// Keeps the two boxes, the picture and the address in step.
import { formatProblem } from '../../task/format.js';
import { InputError } from '../../task/input-error.js';
import { readProblem } from '../../task/parse.js';
import { parsePlan } from '../../task/parse-plan.js';
import type { Rafting } from '../../task/problem.js';
import type { Heading } from '../../task/text/tokens.js';
import { readLink, writeLink } from '../link.js';
import { MAX_VIEW_CITIES, type PageData } from '../page.js';
import { Box } from './box.js';
import { byId, setText } from './dom.js';
import { Viewer } from './viewer.js';

/** Some browsers refuse to change the address for a while if that is done often. */
const ADDRESS_RETRY_MS: number = 1000;

export class Playground {
  readonly viewer: Viewer;
  readonly input: Box = new Box('input', this.readInput.bind(this), this.updateAddress.bind(this));
  readonly plan: Box = new Box('plan', this.readPlan.bind(this), this.updateAddress.bind(this));
  /** The input in the picture, in plain form. */
  private drawn: string;
  /** The user's own latest plan, which outlives a look at the cheapest one and a change of input. */
  private yours: string = '';
  private isOpening: boolean = false;

  constructor(private readonly data: PageData) {
    this.drawn = data.input;
    this.viewer = new Viewer(readProblem(data.input));
    this.open();
    window.addEventListener('hashchange', (): void => this.open());
  }

  usePlan(raftings: readonly Rafting[]): void {
    this.viewer.usePlan(raftings);
    this.plan.show(this.viewer.planText);
    this.updateAddress();
  }

  useYours(): void {
    this.plan.enter(this.yours);
  }

  changeRaftings(change: 'add' | 'remove'): void {
    if (!this.viewer.changeRaftings(change)) return;
    this.plan.show(this.viewer.planText);
    this.keepAsYours(this.viewer.planText);
    this.updateAddress();
  }

  /** Shows what the page came with, and then what the address adds. Opening leaves the address as it is. */
  private open(): void {
    this.isOpening = true;
    this.input.enter(this.data.input);
    this.usePlan(this.data.raftings ?? this.viewer.cheapest.raftings);
    if (this.data.raftings) this.keepAsYours(this.viewer.planText);
    setText('link-message', '');
    try {
      if (location.hash !== '') this.follow(location.hash);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setText('link-message', `This link cannot be opened: ${error.message}`);
    }
    this.isOpening = false;
  }

  private follow(fragment: string): void {
    const { input, plan, typedInput, typedPlan } = readLink(fragment);
    if (!this.input.enter(input)) throw new InputError('its input has a mistake, shown below the box.');
    if (plan === undefined) this.usePlan(this.viewer.cheapest.raftings);
    else if (plan !== this.plan.accepted && !this.plan.enter(plan))
      throw new InputError('its plan has a mistake, shown below the box.');
    if (typedInput !== undefined) this.input.enter(typedInput);
    if (typedPlan !== undefined) this.plan.enter(typedPlan);
  }

  private readInput(text: string, onHeading: (heading: Heading) => void): string {
    const problem = readProblem(text, onHeading);
    checkDrawable(problem.costs.length);
    const plain = formatProblem(problem);
    if (plain !== this.drawn) {
      this.drawn = plain;
      this.viewer.useProblem(problem);
      this.plan.show(this.viewer.planText);
    }
    const title = plain === this.data.input ? this.data.title : '';
    setText('title', title);
    document.title = title ? `${title} · River Rafting` : 'River Rafting';
    return plain;
  }

  private readPlan(text: string, onHeading: (heading: Heading) => void): string {
    this.viewer.usePlan(parsePlan(text, this.viewer.size, onHeading));
    this.keepAsYours(this.viewer.planText);
    return this.viewer.planText;
  }

  private keepAsYours(text: string): void {
    this.yours = text;
    byId('given').hidden = false;
  }

  private updateAddress(): void {
    if (this.isOpening) return;
    const { input, plan } = this;
    setText('link-message', '');
    try {
      const link = { input: input.accepted, plan: plan.accepted, typedInput: input.mistake, typedPlan: plan.mistake };
      history.replaceState(null, '', writeLink(link));
    } catch {
      // A sandboxed frame never allows it, so only a page that can have an address of its own tries again.
      if (window.top === window) setTimeout((): void => this.updateAddress(), ADDRESS_RETRY_MS);
    }
  }
}

export function checkDrawable(cities: number): void {
  if (cities <= MAX_VIEW_CITIES) return;
  throw new InputError(
    `the page draws at most ${MAX_VIEW_CITIES} cities, not ${cities}. For more, use the river-rafting command.`,
  );
}
