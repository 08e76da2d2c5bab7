// Rust, with rustc alone. A Rust file does not state its edition, so each edition is tried.
import type { Program } from '../context.js';
import { findMissingLibrary } from '../diagnostics/missing-library.js';
import type { Build } from './build.js';

/** The most common first. */
const EDITIONS = [2021, 2024, 2018, 2015];

const NO_MAIN = 'E0601';
/** For `io::stdin()` without `use std::io`, rustc speaks of a missing crate too, but it then suggests that line. */
const SUGGESTED_IMPORT = /consider importing.*\buse std::/s;
const CARGO_ADVICE =
  'If it uses a crate, such as proconio, run cargo build --release, and give the result after --, as in: river-rafting judge -- target/release/main';

/** The stages of rustc, in order. */
const [SYNTAX, NAMES, TYPES, BORROWS, LINTS] = [0, 1, 2, 3, 4];
const NAME_CODES = /^E0(40[457]|41[12]|42[2-8]|43[0-5]|463|53[12]|57[34]|583|603|659|670)$/;
const BORROW_CODES = /^E0(373|38[1-4]|499|50[0-9]|51[05]|59[4-7]|71[36])$/;

/** One line of rustc's --error-format=json. */
interface RustcMessage {
  level: string;
  /** An error's number, such as E0308, or a lint's name. A syntax error has neither. */
  code: { code: string } | null;
  spans: { file_name: string; byte_start: number; is_primary: boolean }[];
  /** The message as rustc would print it without that flag. */
  rendered: string;
}

/** A build that failed. */
interface Failure {
  edition: number;
  command: string[];
  messages: string;
  /** `identity` is the same for the same error under any edition. */
  errors: { code: string; identity: string; rendered: string }[];
}

export async function buildRust(build: Build): Promise<Program> {
  const rustc = build.findTool(['rustc']);
  const flags = ['-O', '--cfg=ONLINE_JUDGE', '--crate-name=main', '-o', build.executable];
  const failures: Failure[] = [];
  for (const edition of EDITIONS) {
    const command = [...rustc, `--edition=${edition}`, ...flags, build.source];
    if (failures.length === 0) build.context.onCompile(command);
    const { succeeded, stderr } = await build.runQuietly([...command, '--error-format=json']);
    if (succeeded) return { command: [build.executable] };
    failures.push({ edition, command, ...readMessages(stderr) });
  }
  const furthest = failures.reduce((best, failure) => (getsFurther(failure, best) ? failure : best));
  const texts = furthest.errors.map(({ rendered }) => rendered).filter((text) => !SUGGESTED_IMPORT.test(text));
  const crate = findMissingLibrary('Rust crate', texts.join(''), rustc[0]);
  const hints = crate ? [CARGO_ADVICE] : [];
  if (furthest !== failures[0]) {
    build.context.onCompile(furthest.command);
    hints.unshift(`These are its errors as edition ${furthest.edition}, which fits it best.`);
  }
  throw build.compileError(furthest.messages, {
    hints: hints.length > 0 ? hints : undefined,
    lacksMain: furthest.errors.some(({ code }) => code === NO_MAIN),
    missingLibrary: crate ?? findMissingLibrary('Rust module', texts.join(''), rustc[0]),
  });
}

function readMessages(stderr: string): Pick<Failure, 'messages' | 'errors'> {
  const lines = stderr.split(/(?<=\n)/).map(readMessage);
  const errors = lines.flatMap(({ level, code, spans, rendered }) => {
    // A summary, such as "aborting due to 2 previous errors", has no place in the source.
    const place = spans.find((span) => span.is_primary);
    if (level !== 'error' || !place) return [];
    return [{ code: code?.code ?? '', identity: `${code?.code} ${place.file_name} ${place.byte_start}`, rendered }];
  });
  return { messages: lines.map(({ rendered }) => rendered).join(''), errors };
}

/** A line that is not JSON, such as a message from rustup, is shown as it is. */
function readMessage(line: string): RustcMessage {
  const plain = { level: '', code: null, spans: [], rendered: line };
  try {
    return { ...plain, ...JSON.parse(line) };
  } catch {
    return plain;
  }
}

/**
 * Whether `failure` passes a stage at which `other` fails, or its errors are a strict subset of those of `other`. Counting errors
 * would mislead, because one syntax error can hide all the others.
 */
function getsFurther(failure: Failure, other: Failure): boolean {
  // An old rustc refuses a new edition without reading the source.
  if (failure.errors.length === 0 || other.errors.length === 0) return false;
  const isShared = ({ identity }: Failure['errors'][number]): boolean =>
    other.errors.some((error) => error.identity === identity);
  const hasOnlySome = failure.errors.length < other.errors.length && failure.errors.every(isShared);
  return hasOnlySome || firstFailedStage(failure) > firstFailedStage(other);
}

function firstFailedStage({ errors }: Failure): number {
  return Math.min(...errors.map(({ code }) => stageOf(code)));
}

function stageOf(code: string): number {
  if (code === '') return SYNTAX;
  if (NAME_CODES.test(code)) return NAMES;
  if (BORROW_CODES.test(code)) return BORROWS;
  return /^E\d+$/.test(code) ? TYPES : LINTS;
}
