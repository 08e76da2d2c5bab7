// Writes the English statement as TeX for Kattis, which makes both a PDF and a web page from it.
import { type Block, type MarkedText, type Section, type Statement, toSpans } from './document.js';

export function statementTex({ title, limits, sections, samples, credits }: Statement): string {
  const [task, ...otherSections] = sections;
  // Kattis itself prints the samples' inputs and outputs, after all of this text.
  const explanations = samples.map(({ inputHeading, explanation }) => ({
    heading: `Explanation of ${inputHeading}`,
    blocks: explanation,
  }));
  const parts = [
    `\\problemname{${textTex(title)}}`,
    environment('center', [textTex(limits)]),
    // By Kattis's convention, the opening section has no heading.
    ...task.blocks.map(blockTex),
    ...[...otherSections, credits, ...explanations].flatMap(sectionTex),
  ];
  return `${parts.filter((part) => part !== '').join('\n\n')}\n`;
}

function sectionTex({ heading, blocks }: Section): string[] {
  return [`\\section*{${textTex(heading)}}`, ...blocks.map(blockTex)];
}

function blockTex(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return textTex(block.text);
    case 'bullets':
      return environment('itemize', block.items.map(itemTex));
    case 'numbered':
      return environment('enumerate', block.items.map(itemTex));
    case 'inputFormat':
      return environment('quote', [block.items.map(textTex).join(' \\\\\n')]);
    case 'table':
      return tableTex(block.header, block.rows);
    case 'figure':
      // Kattis's document class loads no drawing package. The text and the table say all that the figure shows.
      return '';
  }
}

function tableTex(header: MarkedText[], rows: MarkedText[][]): string {
  const columns = `{${'|l'.repeat(header.length)}|}`;
  const body = ['\\hline', rowTex(header), '\\hline', ...rows.map(rowTex), '\\hline'];
  return environment('center', [environment('tabular', body, columns)]);
}

function rowTex(cells: MarkedText[]): string {
  return `${cells.map(textTex).join(' & ')} \\\\`;
}

function itemTex(text: MarkedText): string {
  return `\\item ${textTex(text)}`;
}

function environment(name: string, body: string[], argument: string = ''): string {
  return [`\\begin{${name}}${argument}`, ...body, `\\end{${name}}`].join('\n');
}

function textTex(text: MarkedText): string {
  const pieces = toSpans(text).map(({ kind, content }) => {
    if (kind === 'formula') return `$${content}$`;
    const escaped = content.replace(/[#%&_{}]/g, '\\$&');
    return kind === 'bold' ? `\\textbf{${escaped}}` : escaped;
  });
  return pieces.join('');
}
