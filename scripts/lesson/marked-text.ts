// Writes the statement's prose and formulas as HTML. The formulas need only subscripts and a few symbols, so they are
// ordinary text. Unlike MathML, that needs no maths font, which many phones lack.
import { type MarkedText, toSpans } from '../../src/export/statement/document.js';
import { escapeHtml } from './html.js';

/** The TeX commands that a formula may use, each with its character. */
const SYMBOLS: Record<string, string> = {
  '\\le': '≤',
  '\\times': '×',
  '\\cdots': '⋯',
  '\\quad': '\u2002',
  '\\,': '\u2009',
};

/** How to mark a variable and a subscript. */
interface FormulaTags {
  formula(html: string): string;
  variable(html: string): string;
  subscript(html: string): string;
}

const HTML_TAGS: FormulaTags = {
  formula: (html) => `<span class="formula">${html}</span>`,
  variable: (html) => `<var>${html}</var>`,
  subscript: (html) => `<sub>${html}</sub>`,
};
const SVG_TAGS: FormulaTags = {
  formula: (html) => `<tspan class="formula">${html}</tspan>`,
  variable: (html) => `<tspan font-style="italic">${html}</tspan>`,
  // Unicode has a subscript of each digit, and the figure has no other subscripts.
  subscript: (html) => html.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]),
};

export function markedTextHtml(text: MarkedText): string {
  return write(text, HTML_TAGS);
}

/** For the content of an SVG <text> element. */
export function markedTextSvg(text: MarkedText): string {
  return write(text, SVG_TAGS);
}

function write(text: MarkedText, tags: FormulaTags): string {
  const pieces = toSpans(text).map(({ kind, content }) => {
    if (kind === 'formula') return tags.formula(writeFormula(content, tags));
    return kind === 'bold' ? `<strong>${escapeHtml(content)}</strong>` : escapeHtml(content);
  });
  return pieces.join('');
}

function writeFormula(tex: string, tags: FormulaTags): string {
  // A token is a command, a subscript with or without braces, or else one character.
  return tex.replace(/\\(?:[a-z]+|.)|_\{([^}]*)\}|_(.)|./gi, (token, braced?: string, single?: string) => {
    const subscript = braced ?? single;
    if (subscript !== undefined) return tags.subscript(writeFormula(subscript, tags));
    if (/^[a-z]$/i.test(token)) return tags.variable(token);
    if (token.length === 1) return token === '-' ? '−' : escapeHtml(token);
    if (!SYMBOLS[token]) throw new Error(`Add ${token} to SYMBOLS, for the formula ${tex}`);
    return SYMBOLS[token];
  });
}
