// Turns an editorial's Markdown into HTML for the playground. src/playground/README.md has the rules for its author.
import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import highlighter from 'highlight.js';
import { Marked, Renderer, type Token, type Tokens } from 'marked';
import {
  escapeHtml,
  externalLink,
  fixedBlock,
  inputButtons,
  type LessonTexts,
  scrollingTable,
  wrappingBlock,
} from './html.js';

/** The folder that the Markdown's links start from. */
const DOCS = 'docs';
const PROGRAM_LINK = /^\.\.\/solutions\//;
/** A line of the recurrence: a formula, and after a wide gap its conditions in parentheses, if it has any. */
const CASE_LINE = /^ +(= .*?)(?: {2,}(\(.*\)))?$/;

interface Section {
  heading: Tokens.Heading;
  body: Token[];
}

/** `hints` is the section that has the first folded hint, and `solution` is all the sections after it, each folded. */
export function editorialHtml(source: string, texts: LessonTexts): { hints: string; solution: string } {
  const markdown = createMarkdown(texts);
  const sections = splitIntoSections(markdown.lexer(source));
  const start = sections.findIndex(({ body }) => body.some(({ raw }) => raw.startsWith('<details>')));
  const [hints, ...others] = sections.slice(start).map(({ heading, body }) => ({
    title: markdown.parseInline(heading.text, { async: false }),
    html: body.map((block) => markdown.parser([block]) + programsLinkedFrom(block, texts)).join(''),
  }));
  return {
    hints: `<h2>${hints.title}</h2>${hints.html}`,
    solution: others
      .map(({ title, html }) => `<details><summary><h3>${title}</h3></summary>${html}</details>`)
      .join(''),
  };
}

/** Splits at each "##" heading, and drops what comes before the first. */
function splitIntoSections(blocks: Token[]): Section[] {
  const sections: Section[] = [];
  for (const block of blocks) {
    if (block.type === 'heading' && block.depth === 2) sections.push({ heading: block as Tokens.Heading, body: [] });
    else sections.at(-1)?.body.push(block);
  }
  return sections;
}

function createMarkdown(texts: LessonTexts): Marked {
  return new Marked({
    renderer: {
      // A section's own heading is an <h3>, so those within it move down a level.
      heading({ tokens, depth }) {
        return `<h${depth + 1}>${this.parser.parseInline(tokens)}</h${depth + 1}>`;
      },
      // The page is a single file, so a link to another file of the project would lead nowhere.
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        return href.startsWith('https://') ? externalLink(href, label) : label;
      },
      // The Markdown writes C_t, which the statement above it shows with a subscript.
      text(token) {
        return Renderer.prototype.text.call(this, token).replace(/\b([CP])_(\w)\b/g, '$1<sub>$2</sub>');
      },
      table(token) {
        return scrollingTable(Renderer.prototype.table.call(this, token));
      },
      code: (token) => textBlockHtml(token, texts),
    },
  });
}

/** A block that holds only numbers is an input, and gets a button. If its fence says "tables", that opens its table. */
function textBlockHtml({ text, lang }: Tokens.Code, texts: LessonTexts): string {
  const lines = text.split('\n');
  if (lines.length === 1) return wrappingBlock(escapeHtml(text));
  if (!/^[\d\s]+$/.test(text)) return fixedBlock(lines.map(lineHtml).join(''));
  return wrappingBlock(text) + inputButtons(text, [lang?.endsWith('tables') ? 'table' : 'show'], texts);
}

/** The recurrence is too wide for a phone, so its lines are split in a way that lets them wrap. */
function lineHtml(line: string): string {
  const [, formula, conditions = ''] = CASE_LINE.exec(line) ?? [];
  if (!formula) return `${escapeHtml(line)}\n`;
  return `<span class="case"><span>${escapeHtml(formula)}</span> <span>${escapeHtml(conditions)}</span></span>`;
}

/** Each program that a block links to is shown, folded, after that block. */
function programsLinkedFrom(block: Token, texts: LessonTexts): string {
  const paths: string[] = [];
  new Marked().walkTokens([block], (token) => {
    if (token.type === 'link' && PROGRAM_LINK.test(token.href)) paths.push(join(DOCS, token.href));
  });
  return paths.map((path) => programHtml(path, texts)).join('');
}

function programHtml(path: string, texts: LessonTexts): string {
  const { value } = highlighter.highlight(readFileSync(path, 'utf8'), { language: extname(path).slice(1) });
  // A browser takes each minus sign of "city--" for a hyphen, after which it may wrap the line.
  const code = value.replace(/\w+--|--\w+/g, '<span class="unbroken">$&</span>');
  const summary = escapeHtml(texts.program(basename(path)));
  const copyButton = `<button type="button" class="copy-program">${escapeHtml(texts.copy)}</button>`;
  return `<details class="program"><summary>${summary}</summary>${copyButton}${wrappingBlock(code)}</details>`;
}
