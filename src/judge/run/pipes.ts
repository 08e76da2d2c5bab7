// Named pipes for the program's output. Node's own "pipes" are sockets, and on Linux a program cannot open /dev/stdout
// if that is a socket. One pair of named pipes is reused for all runs.
import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { system } from '../systems/current.js';
import { toolOutput } from '../systems/run-tool.js';

/** Each list has the end for standard output, and then the end for standard error. */
interface OpenPipes {
  writeEnds: number[];
  readEnds: Readable[];
}

export class Pipes {
  private paths: string[] | undefined;
  private pairsMade: number = 0;

  constructor(private readonly folder: string) {}

  /** Returns undefined if named pipes cannot be made here. The caller must close all the ends. */
  async open(): Promise<OpenPipes | undefined> {
    this.paths ??= await this.make();
    if (this.paths.length === 0) return undefined;
    // The read ends are opened first, because opening a write end blocks until the pipe has a reader.
    const readEnds = this.paths.map((path) => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    try {
      const writeEnds = this.paths.map((path) => openSync(path, constants.O_WRONLY));
      return { writeEnds, readEnds: readEnds.map((fd) => new Socket({ fd, writable: false })) };
    } catch (error) {
      readEnds.forEach(closeSync);
      throw error;
    }
  }

  /** Stops reusing these pipes: a stray process still has them open, and could write into the next run. */
  abandon(): void {
    this.paths = undefined;
  }

  private async make(): Promise<string[]> {
    const paths = ['stdout', 'stderr'].map((name) => join(this.folder, `${name}-${this.pairsMade}`));
    this.pairsMade++;
    return (await toolOutput(system, ['mkfifo', '--', ...paths])) === undefined ? [] : paths;
  }
}
