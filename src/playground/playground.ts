// Keeps the two boxes, the picture and the address in step.
import { formatProblem } from '../task/format.js';
import { readProblem } from '../task/parse.js';
import { parsePlan } from '../task/parse-plan.js';
import type { Rafting } from '../task/problem.js';
import type { Heading } from '../task/text/tokens.js';
import { Address } from './address.js';
import { Box } from './box.js';
import { holdHeight, setAvailable, setText } from './dom.js';
import { type Link, readLink } from './link.js';
import { MAX_VIEW_CITIES, type PageData } from './page-file.js';
import { Viewer } from './viewer.js';
import type { Words } from './words/english.js';
import { keepWritten, NOTHING, type Saying, say } from './words/language.js';
import { Mistake, mistakeIn } from './words/mistake.js';

export class Playground {
  readonly viewer: Viewer;
  readonly input: Box = new Box('input', this.readInput.bind(this), this.record.bind(this));
  readonly plan: Box = new Box('plan', this.readPlan.bind(this), this.record.bind(this));
  private readonly address: Address = new Address();
  /** The input in the picture, in plain form. */
  private drawn: string;
  /** The user's own latest plan, or ''. It outlives a look at the cheapest one and a change of costs. */
  private yours: string = '';

  constructor(private readonly data: PageData) {
    this.drawn = data.input;
    this.viewer = new Viewer(readProblem(data.input));
    this.open();
    window.addEventListener('hashchange', (): void => this.open());
  }

  /** Does something that overwrites a box, as a step that the Back button undoes. */
  replace(action: () => void): void {
    this.address.beginStep();
    action();
    this.record();
  }

  usePlan(raftings: readonly Rafting[]): void {
    this.replace((): void => this.showPlan(raftings));
  }

  useYours(): void {
    if (this.yours !== '') this.replace((): unknown => this.plan.enter(this.yours));
  }

  changeRaftings(change: 'add' | 'remove'): void {
    const overwrites = this.plan.isMistaken || this.isYoursSetAside;
    if (!this.viewer.changeRaftings(change)) return;
    if (overwrites) this.address.beginStep();
    holdHeight('plan-box');
    this.plan.show(this.viewer.planText);
    this.yours = this.viewer.planText;
    this.record();
  }

  /** Whether the user has a plan, and another one shows. */
  private get isYoursSetAside(): boolean {
    return this.yours !== '' && this.yours !== this.viewer.planText;
  }

  private get link(): Link {
    const { input, plan, yours } = this;
    return {
      input: input.accepted,
      plan: plan.accepted,
      yours: this.isYoursSetAside ? yours : undefined,
      typedInput: input.mistake,
      typedPlan: plan.mistake,
    };
  }

  private showPlan(raftings: readonly Rafting[]): void {
    this.viewer.usePlan(raftings);
    this.plan.show(this.viewer.planText);
  }

  /** Shows what the page came with, and then what the address adds. Opening leaves the address as it is. */
  private open(): void {
    this.input.enter(this.data.input);
    this.showPlan(this.data.raftings ?? this.viewer.cheapest.raftings);
    this.yours = this.data.raftings ? this.viewer.planText : '';
    const mistake = location.hash === '' ? undefined : mistakeIn((): void => this.follow(readLink(location.hash)));
    this.address.settle(this.link);
    this.showState(mistake);
  }

  private follow({ input, plan, yours, typedInput, typedPlan }: Link): void {
    if (!this.input.enter(input)) throw new Mistake((words: Words): string => words.linkInput);
    this.yours = '';
    this.showPlan(this.viewer.cheapest.raftings);
    if (plan !== undefined && plan !== this.plan.accepted && !this.plan.enter(plan))
      throw new Mistake((words: Words): string => words.linkPlan);
    this.yours = yours ?? this.yours;
    if (typedInput !== undefined) this.input.enter(typedInput);
    if (typedPlan !== undefined) this.plan.enter(typedPlan);
  }

  private readInput(text: string, onHeading: (heading: Heading) => void): string {
    const problem = readProblem(text, onHeading);
    const size = problem.costs.length;
    if (size > MAX_VIEW_CITIES) throw new Mistake((words: Words): string => words.undrawable(MAX_VIEW_CITIES, size));
    const plain = formatProblem(problem);
    if (plain !== this.drawn) {
      const losesYours = this.yours !== '' && parentsIn(plain) !== parentsIn(this.drawn);
      if (losesYours || this.plan.isMistaken) this.address.beginStep();
      if (losesYours) this.yours = '';
      this.drawn = plain;
      this.viewer.useProblem(problem);
      this.plan.show(this.viewer.planText);
    }
    const title = plain === this.data.input ? this.data.title : '';
    setText('title', title);
    keepWritten('tab', ({ fixed }: Words): void => {
      document.title = title ? `${title} · ${fixed.name}` : fixed.name;
    });
    return plain;
  }

  private readPlan(text: string, onHeading: (heading: Heading) => void): string {
    const overwrites = this.isYoursSetAside;
    this.viewer.usePlan(parsePlan(text, this.viewer.size, onHeading));
    const { planText } = this.viewer;
    if (planText !== '') {
      if (overwrites) this.address.beginStep();
      this.yours = planText;
    }
    return planText;
  }

  private record(): void {
    this.address.write(this.link);
    this.showState();
  }

  private showState(linkMistake?: Saying): void {
    say('link-message', linkMistake ?? NOTHING);
    setAvailable('given', this.yours !== '');
    this.viewer.warn(
      linkMistake ? 'badLink' : this.input.isMistaken ? 'badInput' : this.plan.isMistaken ? 'badPlan' : undefined,
    );
  }
}

function parentsIn(plainInput: string): string {
  return plainInput.split('\n')[1];
}
