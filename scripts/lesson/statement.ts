// Writes the statement as HTML.
import type { Block, Sample, Section, Statement } from '../../src/export/statement/document.js';
import type { Translations } from '../../src/playground/translations/english.js';
import { figureHtml } from './figure.js';
import { escapeHtml, externalLink, inputButtons, type LessonTexts, scrollingTable, wrappingBlock } from './html.js';
import { markedTextHtml } from './marked-text.js';

const CONTEST_URL = 'https://atcoder.jp/contests/joi2026sf';

export function statementHtml(statement: Statement, { labels, lesson: texts }: Translations): string {
  const { title, source, limits, sections, samples, credits } = statement;
  return [
    tagged('h2', title),
    ...[source, limits].map((line) => `<p class="hint">${markedTextHtml(line)}</p>`),
    `<p class="hint">${externalLink(CONTEST_URL, escapeHtml(labels.contest))}</p>`,
    ...sections.map(sectionHtml),
    ...samples.map((sample) => sampleHtml(sample, texts)),
    `<div class="hint">${sectionHtml(credits)}</div>`,
  ].join('');
}

function sectionHtml({ heading, blocks }: Section): string {
  return tagged('h3', heading) + blocks.map(blockHtml).join('');
}

function sampleHtml({ inputHeading, input, outputHeading, output, explanation }: Sample, texts: LessonTexts): string {
  return [
    tagged('h3', inputHeading),
    wrappingBlock(escapeHtml(input)),
    inputButtons(input, ['try', 'show'], texts),
    // src/playground/views/lesson.ts closes this fold while the answer is hidden. Otherwise it does not look like one.
    `<details class="sample-answer">${tagged('summary', texts.openOutput(outputHeading))}`,
    tagged('h3', outputHeading),
    wrappingBlock(escapeHtml(output)),
    ...explanation.map(blockHtml),
    '</details>',
  ].join('');
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return tagged('p', block.text);
    case 'bullets':
      return `<ul>${eachTagged('li', block.items)}</ul>`;
    case 'numbered':
      return `<ol>${eachTagged('li', block.items)}</ol>`;
    case 'inputFormat':
      return `<div class="input-format">${eachTagged('div', block.items)}</div>`;
    case 'table': {
      const rows = block.rows.map((row) => `<tr>${eachTagged('td', row)}</tr>`).join('');
      return scrollingTable(`<table><thead><tr>${eachTagged('th', block.header)}</tr></thead>${rows}</table>`);
    }
    case 'figure':
      return figureHtml(block.panels, block.caption);
  }
}

function tagged(tag: string, text: string): string {
  return `<${tag}>${markedTextHtml(text)}</${tag}>`;
}

function eachTagged(tag: string, texts: string[]): string {
  return texts.map((text) => tagged(tag, text)).join('');
}
