// Real pipes for the program's output. The system says whether it needs them.
import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { system } from '../systems/current.js';
import { askTool } from '../systems/run-tool.js';

/** Standard output's, then standard error's. */
interface OpenPipes {
  writeEnds: number[];
  readEnds: Readable[];
}

export class Pipes {
  private paths: string[] | undefined;
  private made: number = 0;

  constructor(private readonly folder: string) {}

  /** Undefined if this system cannot make them. The caller closes both ends. */
  async open(): Promise<OpenPipes | undefined> {
    this.paths ??= await this.make();
    if (this.paths.length === 0) return undefined;
    // The read end comes first, or opening the write end would wait for one.
    const readEnds = this.paths.map((path: string): number =>
      openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
    );
    try {
      const writeEnds = this.paths.map((path: string): number => openSync(path, constants.O_WRONLY));
      return { writeEnds, readEnds: readEnds.map((fd: number): Readable => new Socket({ fd, writable: false })) };
    } catch (error) {
      readEnds.forEach(closeSync);
      throw error;
    }
  }

  /** A process that we could not find still holds them, and must not write into the next run. */
  abandon(): void {
    this.paths = undefined;
  }

  private async make(): Promise<string[]> {
    const paths = ['stdout', 'stderr'].map((name: string): string => join(this.folder, `${name}-${this.made}`));
    this.made++;
    return (await askTool(system, ['mkfifo', '--', ...paths])) === undefined ? [] : paths;
  }
}
