// The temporary folder in which a program runs. The folder also holds the built files, such as the executable. The program
// may add files there, or remove the whole folder, and the next test must not be affected.
import { existsSync, linkSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export class WorkFolder {
  private readonly builtNames: Set<string>;
  /** Each built file, at any depth, with a hard link to it that lies outside the folder. */
  private readonly builtFiles: { file: string; spare: string }[];

  constructor(private readonly path: string) {
    this.builtNames = new Set(readdirSync(path));
    this.builtFiles = readdirSync(path, { recursive: true, encoding: 'utf8' })
      .map((name, index) => ({ file: join(path, name), spare: `${path}-spare-${index}` }))
      .filter(({ file }) => statSync(file, { throwIfNoEntry: false })?.isFile());
    for (const { file, spare } of this.builtFiles) tryToLink(file, spare);
  }

  /** Brings back the folder and the built files, if the last run removed them. */
  restore(): void {
    mkdirSync(this.path, { recursive: true });
    for (const { file, spare } of this.builtFiles) if (!existsSync(file)) tryToLink(spare, file);
  }

  /**
   * Removes the files that the program created. Otherwise a program that fills the disk would make the judge's next write
   * fail, and the machine would be blamed.
   */
  async removeAddedFiles(): Promise<void> {
    // Whatever cannot be removed now is tried again, and reported, with the whole temporary folder.
    const added = (await readdir(this.path).catch(() => [])).filter((name) => !this.builtNames.has(name));
    await Promise.allSettled(added.map((name) => rm(join(this.path, name), { recursive: true })));
  }
}

function tryToLink(existing: string, link: string): void {
  try {
    mkdirSync(dirname(link), { recursive: true });
    linkSync(existing, link);
  } catch {
    // Some file systems have no hard links. Only a program that removes its own built files needs them.
  }
}
