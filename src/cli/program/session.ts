// One use of `judge` or `stress`. A session builds each program in a temporary folder of its own, and removes that
// folder however the command ends.
import type { Context } from '../../judge/context.js';
import { CompileError } from '../../judge/languages/build.js';
import type { Runner } from '../../judge/outcome.js';
import type { Submission } from '../../judge/submission/submission.js';
import { submissionRunner } from '../../judge/submission/submission-runner.js';
import { system } from '../../judge/systems/current.js';
import type { Stack } from '../../judge/systems/system.js';
import { ToolchainChecks, ToolchainError } from '../../judge/toolchain/check.js';
import { describeBuild, describeFailedBuild, describeToolchainError } from '../format/describe-build.js';
import { clearStatus, note, printToStderr } from '../io/output.js';
import { StopSignals } from '../io/stop-signals.js';
import { withTemporaryFolder } from '../io/temporary-folder.js';
import type { ProgramFlags } from './program-arguments.js';

export interface ProgramOptions {
  /**
   * "full" announces the build, and prints the compiler's messages if it fails. "brief" prints only the first few of those
   * messages. "none" prints nothing.
   */
  buildDetails?: 'full' | 'brief' | 'none';
  /** Prints a note about the program. It is called once for each different message. */
  onNote?: (message: string) => void;
  /** See `Context`. */
  isInClass?: boolean;
  transcriptBytes?: number;
}

/** The first errors are the useful ones, and a C++ compiler may print thousands of lines after them. */
const MAX_COMPILER_LINES = { full: 60, brief: 10 };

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
  /** A broken toolchain fails for every program in its language. Its details are printed once. */
  private readonly reportedLanguages: Set<string> = new Set();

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
  withProgram<Result>(
    submission: Submission,
    work: (runner: Runner) => Promise<Result>,
    { buildDetails = 'full', onNote = note, isInClass, transcriptBytes }: ProgramOptions = {},
  ): Promise<Result> {
    const buildCommands: string[][] = [];
    const notes = new Set<string>();
    const context: Omit<Context, 'folder'> = {
      limits: { seconds: this.flags.timeLimit, megabytes: this.flags.memoryLimit },
      stack: this.stack,
      python: this.flags.python,
      isInClass,
      transcriptBytes,
      signal: this.signal,
      nextPause: this.stops.nextPause,
      onNote: (message) => {
        if (!notes.has(message)) onNote(message);
        notes.add(message);
      },
      onCompile: (command) => {
        buildCommands.push(command);
        if (buildDetails === 'full' && buildCommands.length === 1 && submission.namedAs === 'file') {
          printToStderr(describeBuild(submission.source.path, command));
        }
      },
    };
    // Apart from the user's source, which was read before, every file that the judge touches is in this folder.
    return withTemporaryFolder(async (folder) => {
      try {
        return await work(await submissionRunner(submission, { ...context, folder }, this.toolchains));
      } catch (error) {
        if (buildDetails !== 'none') this.printDetails(error, buildCommands, MAX_COMPILER_LINES[buildDetails]);
        throw error;
      }
    });
  }

  private printDetails(error: unknown, buildCommands: string[][], maxLines: number): void {
    if (error instanceof CompileError) {
      printToStderr(describeFailedBuild(buildCommands, error.failure.messages, maxLines));
    }
    if (error instanceof ToolchainError && !this.reportedLanguages.has(error.languageName)) {
      this.reportedLanguages.add(error.languageName);
      printToStderr(describeToolchainError(error, MAX_COMPILER_LINES.full));
    }
  }
}
