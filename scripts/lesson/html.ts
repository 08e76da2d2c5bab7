// Pieces of HTML that the statement and the editorial share.

import type { Opening } from '../../src/playground/state/lesson.js';
import type { Translations } from '../../src/playground/translations/english.js';

/** The playground's own words around the lesson's text. */
export type LessonTexts = Translations['lesson'];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** It opens in another tab, so that the page keeps its place. */
export function externalLink(url: string, html: string): string {
  return `<a href="${escapeHtml(url)}" target="_blank" rel="noreferrer">${html}</a>`;
}

/** A drawing, whose lines must stay whole. It may scroll sideways, so the keyboard can reach it. */
export function fixedBlock(html: string): string {
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

/** A program, an input or a formula, whose long lines wrap. */
export function wrappingBlock(html: string): string {
  return `<pre class="wrapping"><code>${html}</code></pre>`;
}

export function scrollingTable(html: string): string {
  return `<div class="table-frame" tabindex="0">${html}</div>`;
}

/** Buttons that open an input in the picture. src/playground/views/lesson.ts reads their data attributes. */
export function inputButtons(input: string, openings: Opening[], texts: LessonTexts): string {
  const buttons = openings.map(
    (opening) =>
      `<button type="button" data-input="${escapeHtml(input)}" data-opening="${opening}">${escapeHtml(texts[opening])}</button>`,
  );
  return `<div class="buttons">${buttons.join('')}</div>`;
}
