// The controls below the picture that step through the plan, and Play's timer.
import { computed, effect } from '@preact/signals-core';
import { byId, setAvailable } from '../dom.js';
import { countRaftings } from '../state/raftings.js';
import { advancePlay, currentStep, playOrPause, stepBy, stepTo } from '../state/steps.js';
import { scene, state, stateField, update, updateOnClick } from '../store.js';
import { bindText } from './language.js';

const SLOWEST_TICK_MS = 700;
const FASTEST_TICK_MS = 60;
const LONGEST_PLAY_MS = 10_000;

export function connectSteps(): void {
  const slider = byId<HTMLInputElement>('step');
  slider.addEventListener('input', () => update((current) => stepTo(current, slider.valueAsNumber)));
  updateOnClick('back', (current) => stepBy(current, -1));
  updateOnClick('forward', (current) => stepBy(current, 1));
  updateOnClick('play', playOrPause);

  const total = computed(() => countRaftings(state.value.plan));
  const step = computed(() => currentStep(state.value));
  effect(() => {
    slider.max = String(total.value);
    slider.value = String(step.value);
    setAvailable('play', total.value > 0);
    setAvailable('back', step.value > 0);
    setAvailable('forward', step.value < total.value);
  });
  bindText('step-text', (texts) => {
    const latest = scene.value.raftings.at(-1);
    if (latest) return texts.step(step.value, total.value, latest.end);
    return total.value === 0 ? texts.labels.noRaftings : texts.beforeFirst;
  });

  const isPlaying = stateField('isPlaying');
  bindText('play', (texts) => (isPlaying.value ? texts.pause : texts.play));
  effect(() => {
    if (!isPlaying.value) return;
    const timer = startTimer(total.value);
    return () => clearInterval(timer);
  });
}

/**
 * Starts Play's timer. So that no plan takes much longer than LONGEST_PLAY_MS, a longer plan gets shorter ticks, and
 * once ticks are down to FASTEST_TICK_MS, several raftings in each tick.
 */
function startTimer(total: number): number {
  const tickMs = Math.max(FASTEST_TICK_MS, Math.min(SLOWEST_TICK_MS, LONGEST_PLAY_MS / total));
  const raftingsPerTick = Math.max(1, Math.round((total * tickMs) / LONGEST_PLAY_MS));
  return setInterval(() => update((current) => advancePlay(current, raftingsPerTick)), tickMs);
}
