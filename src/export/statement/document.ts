// The statement as data. scripts/statement typesets it as a PDF, and tex.ts writes it as TeX for Kattis.

/** Prose, in which `$…$` marks a TeX formula and `*…*` marks bold text. */
export type MarkedText = string;

export interface Statement {
  title: string;
  /** The contest that the task comes from. */
  source: MarkedText;
  /** The limits on time and memory. */
  limits: MarkedText;
  /** Everything that comes before the samples. */
  sections: Section[];
  samples: Sample[];
  /** The closing section, which says which parts are JOI's and which are this project's. */
  credits: Section;
}

export interface Section {
  heading: string;
  blocks: Block[];
}

export interface Sample {
  inputHeading: string;
  input: string;
  outputHeading: string;
  output: string;
  explanation: Block[];
}

export type Block =
  | { kind: 'paragraph'; text: MarkedText }
  | { kind: 'bullets' | 'numbered' | 'inputFormat'; items: MarkedText[] }
  | { kind: 'table'; header: MarkedText[]; rows: MarkedText[][] }
  | { kind: 'figure'; panels: Panel[]; caption: MarkedText };

/** One drawing of the tree. A figure shows several side by side. */
export interface Panel {
  title: MarkedText;
  cities: DrawnCity[];
  /** The numbers of the cities on the rafting to highlight, from city 1 down. Empty if there is none. */
  route: number[];
}

export interface DrawnCity {
  number: number;
  /** The number of the city directly upstream, or null for city 1. */
  parent: number | null;
  /** The position, counted in columns from the left and in rows from the top. */
  column: number;
  row: number;
  label: MarkedText;
  /** A panel that only shows the input has `plain` cities. */
  look: 'plain' | 'lit' | 'dark';
}

export interface Span {
  kind: 'text' | 'formula' | 'bold';
  content: string;
}

/** Splits marked text into its plain, formula and bold parts, without the marks. */
export function toSpans(text: MarkedText): Span[] {
  const pieces = text.split(/(\$[^$]+\$|\*[^*]+\*)/).filter((piece) => piece !== '');
  return pieces.map((piece) => {
    if (piece.startsWith('$')) return { kind: 'formula', content: piece.slice(1, -1) };
    if (piece.startsWith('*')) return { kind: 'bold', content: piece.slice(1, -1) };
    return { kind: 'text', content: piece };
  });
}
