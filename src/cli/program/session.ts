// One use of `judge` or `stress`. A session builds each program in a temporary folder of its own, and removes that
// folder however the command ends.
import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../../judge/context.js';
import { CompileError } from '../../judge/languages/build.js';
import type { Runner } from '../../judge/outcome.js';
import { system } from '../../judge/systems/current.js';
import type { Stack } from '../../judge/systems/system.js';
import { ToolchainChecks, ToolchainError } from '../../judge/toolchain/check.js';
import { submissionRunner } from '../../judge/toolchain/submission-runner.js';
import { describeBuild, describeFailedBuild, describeToolchainError } from '../format/describe-build.js';
import { attempt, explainSystemError } from '../io/errors.js';
import { clearStatus, note, printToStderr } from '../io/output.js';
import { StopSignals } from '../io/stop-signals.js';
import type { ProgramFlags, Submission } from './program-arguments.js';

export interface ProgramOptions {
  /** Set for one program of a class. Its notes then begin with this name, and its build is not announced. */
  nameInClass?: string;
  /** See `Context.transcriptBytes`. */
  transcriptBytes?: number;
}

/** The first errors are the useful ones, and a C++ compiler may print thousands of lines after them. */
const MAX_COMPILER_LINES = 60;
const MAX_COMPILER_LINES_IN_CLASS = 10;

/**
 * Calls `work` with a new session. Ctrl-C kills the user's program at once, and aborts `session.signal`. This process
 * then ends as interrupted, but only when `work` has returned or thrown, so `work` can still print what it has.
 */
export async function withSession(flags: ProgramFlags, work: (session: Session) => Promise<void>): Promise<void> {
  const stops = new StopSignals();
  try {
    await work(new Session(flags, stops, await system.prepareStack(flags.memoryLimit)));
  } finally {
    clearStatus();
    stops.release();
  }
}

export class Session {
  readonly signal: AbortSignal;
  private readonly toolchains: ToolchainChecks = new ToolchainChecks();
  /** If a toolchain is broken, every program in its language throws the same error. Its details are printed once. */
  private readonly reportedErrors: Set<ToolchainError> = new Set();

  constructor(
    private readonly flags: ProgramFlags,
    private readonly stops: StopSignals,
    private readonly stack: Stack,
  ) {
    this.signal = stops.signal;
  }

  /**
   * Builds the submission if it is a source file, and calls `work` with a function that runs it on one test. If the
   * build or the toolchain fails, this prints the tools' own messages, and throws.
   */
  async withProgram<Result>(
    submission: Submission,
    work: (runner: Runner) => Promise<Result>,
    { nameInClass, transcriptBytes }: ProgramOptions = {},
  ): Promise<Result> {
    const isAlone = nameInClass === undefined;
    const buildCommands: string[][] = [];
    const context: Context = {
      folder: createTemporaryFolder(),
      limits: { seconds: this.flags.timeLimit, megabytes: this.flags.memoryLimit },
      stack: this.stack,
      transcriptBytes,
      signal: this.signal,
      nextPause: this.stops.nextPause,
      onNote: (message) => note(isAlone ? message : `${nameInClass}: ${message}`),
      onCompile: (command) => {
        buildCommands.push(command);
        if (isAlone && buildCommands.length === 1 && 'path' in submission) {
          printToStderr(describeBuild(submission.path, command));
        }
      },
    };
    try {
      return await work(await submissionRunner(submission, context, this.toolchains));
    } catch (error) {
      this.printDetails(error, buildCommands, isAlone ? MAX_COMPILER_LINES : MAX_COMPILER_LINES_IN_CLASS);
      // Apart from the user's source, which was read before, every file that the judge touches is in this folder.
      throw explainSystemError(`use the temporary folder in ${tmpdir()}`, error);
    } finally {
      await removeTemporaryFolder(context.folder);
    }
  }

  private printDetails(error: unknown, buildCommands: string[][], maxLines: number): void {
    if (error instanceof CompileError) printToStderr(describeFailedBuild(buildCommands, error.messages, maxLines));
    if (error instanceof ToolchainError && !this.reportedErrors.has(error)) {
      this.reportedErrors.add(error);
      printToStderr(describeToolchainError(error, MAX_COMPILER_LINES));
    }
  }
}

function createTemporaryFolder(): string {
  // Node reports paths with symbolic links resolved, and on macOS the temporary folder is behind such a link.
  return attempt(`create a temporary folder in ${tmpdir()}`, () =>
    mkdtempSync(join(realpathSync(tmpdir()), 'river-rafting-')),
  );
}

/** Only warns if the folder cannot be removed, so that the result is still printed. */
async function removeTemporaryFolder(folder: string): Promise<void> {
  try {
    // Not rmSync: on Windows it crashes Node 23 to 24.13 if the path is not ASCII.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    note(`could not remove the temporary folder ${folder}.`);
  }
}
