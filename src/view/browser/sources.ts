// The other ways in which an input arrives: a sample, the generator, or a file.
import { COST_PATTERNS } from '../../generate/cost-patterns.js';
import { NEEDLES } from '../../generate/needles/needles.js';
import { type GenerateOptions, generate } from '../../generate/options.js';
import { SHAPES } from '../../generate/shapes.js';
import { formatProblem } from '../../task/format.js';
import { SAMPLES } from '../../task/samples.js';
import type { Box } from './box.js';
import { byId } from './dom.js';
import { checkDrawable } from './playground.js';

export function connectSources(input: Box, plan: Box): void {
  for (const [index, sample] of SAMPLES.entries()) {
    byId(`sample-${index + 1}`).addEventListener('click', (): unknown => input.enter(formatProblem(sample)));
  }
  connectGenerator(input);
  connectFiles(input, plan);
}

function connectGenerator(input: Box): void {
  const [shape, costs] = ['shape', 'costs'].map(byId<HTMLSelectElement>);
  const [size, seed] = ['size', 'seed'].map(byId<HTMLInputElement>);
  byId('shapes').append(...optionsOf(SHAPES));
  byId('needles').append(...optionsOf(NEEDLES));
  costs.append(...optionsOf(COST_PATTERNS));
  const run = (): void => {
    costs.disabled = shape.value in NEEDLES;
    const kind = costs.disabled ? { needle: shape.value } : { shape: shape.value, costs: costs.value };
    input.attempt((): void => {
      checkDrawable(size.valueAsNumber || 0);
      input.enter(
        formatProblem(generate({ ...kind, size: size.valueAsNumber, seed: seed.valueAsNumber } as GenerateOptions)),
      );
    });
  };
  byId('generator').addEventListener('change', run);
  byId('generate').addEventListener('click', run);
}

function optionsOf(catalogue: Record<string, { summary: string }>): HTMLOptionElement[] {
  return Object.keys(catalogue).map(
    (name: string): HTMLOptionElement => Object.assign(new Option(name), { title: catalogue[name].summary }),
  );
}

/** A file that is dropped anywhere but on the plan is an input. */
function connectFiles(input: Box, plan: Box): void {
  const picker = byId<HTMLInputElement>('file');
  byId('open').addEventListener('click', (): void => picker.click());
  picker.addEventListener('change', (): void => {
    if (picker.files?.[0]) void input.enterFile(picker.files[0]);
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
    void (event.target === byId('plan-text') ? plan : input).enterFile(file);
  });
}
