// The statement and the samples as a PDF of one page. It uses only the fonts that every reader has, and no date.
import type { TestCase } from '../generate/suite.js';
import { type Section, STATEMENT, TITLE } from './statement.js';

/** In points: A4, and its margin. */
const [WIDTH, HEIGHT, MARGIN]: number[] = [595, 842, 56];
const FONTS: string[] = ['Helvetica', 'Helvetica-Bold', 'Courier'];
/** Of prose in 10 point Helvetica, this many characters fit between the margins with room to spare. */
const ONE_LINE: RegExp = /\S.{0,97}(?= |$)/g;

interface Line {
  text: string;
  font: string;
  size: number;
  /** How far its baseline is below the one before. */
  drop: number;
}

export function statementPdf(samples: TestCase[]): string {
  const lines = [
    { text: TITLE, font: 'Helvetica-Bold', size: 18, drop: 0 },
    ...STATEMENT.flatMap(sectionLines),
    ...samples.flatMap(sampleLines),
  ];
  const content = `BT ${MARGIN} ${HEIGHT - MARGIN} Td\n${lines.map(draw).join('\n')}\nET`;
  const fonts = FONTS.map((font: string): string => `/${font} << /Type /Font /Subtype /Type1 /BaseFont /${font} >>`);
  return pdfOf([
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${WIDTH} ${HEIGHT}] /Contents 4 0 R /Resources << /Font << ${fonts.join(' ')} >> >> >>`,
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
  ]);
}

function sectionLines({ heading, paragraphs }: Section): Line[] {
  const body = paragraphs.flatMap((paragraph: string): Line[] =>
    (withoutTex(paragraph).match(ONE_LINE) ?? []).map(
      (text: string, index: number): Line => ({ text, font: 'Helvetica', size: 10, drop: index === 0 ? 17 : 13 }),
    ),
  );
  return heading ? [headingLine(heading), ...body] : body;
}

function sampleLines({ input, expected }: TestCase, index: number): Line[] {
  const texts = String(input).trimEnd().split('\n');
  return [
    headingLine(`Sample ${index + 1}, whose answer is ${expected}`),
    ...texts.map((text: string): Line => ({ text, font: 'Courier', size: 10, drop: 13 })),
  ];
}

function headingLine(text: string): Line {
  return { text, font: 'Helvetica-Bold', size: 12, drop: 26 };
}

function withoutTex(text: string): string {
  return text
    .replaceAll('\\le', '<=')
    .replaceAll('\\ldots', '...')
    .replace(/\{(.*?)\}/g, '($1)')
    .replaceAll('$', '');
}

function draw({ text, font, size, drop }: Line): string {
  return `0 ${-drop} Td /${font} ${size} Tf (${text.replace(/[\\()]/g, '\\$&')}) Tj`;
}

/** The objects are numbered from 1, and the first is the catalogue. They are ASCII, so a length is a count of bytes. */
function pdfOf(objects: string[]): string {
  let body = '%PDF-1.4\n';
  let offsets = '0000000000 65535 f \n';
  for (const [index, object] of objects.entries()) {
    offsets += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const size = objects.length + 1;
  return `${body}xref\n0 ${size}\n${offsets}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
}
