import { solveValid } from '../../solver/solve.js';
import { parse } from '../../task/parse.js';
import { NO_CITY } from '../../task/tree.js';
import type { PageData } from '../page-file.js';
import { DEFAULT_FORM } from './generator-form.js';
import { formatPlan } from './raftings.js';
import type { State } from './state.js';
import { EMPTY_BOX, validBox } from './text-box.js';

/** The state in which the page opens when its address holds no link. */
export function startState({ input, raftings }: PageData): State {
  const problem = parse(input);
  const cheapest = solveValid(problem);
  const plan = raftings ?? cheapest.raftings;
  const planBox = validBox(formatPlan(plan));
  return {
    inputBox: validBox(input),
    problem,
    cheapest,
    isInputLinked: false,
    inputsOpened: 0,
    planBox,
    plan,
    ownPlan: raftings ? planBox : EMPTY_BOX,
    isOwnPlanShown: raftings !== undefined && raftings.length > 0,
    isOwnPlanCarried: false,
    isPlaying: false,
    cityText: '',
    selectedCity: NO_CITY,
    isTableOpen: false,
    generatorForm: DEFAULT_FORM,
    isSeedUsed: false,
    isAnswerHidden: false,
    isLessonOpen: false,
    recent: [],
    undoPoints: 0,
    lessonEntries: 0,
  };
}
