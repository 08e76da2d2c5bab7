// Builds the package when npm installs it from source. Plain JavaScript, because the tools may not be there yet.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** @type {(args: string[], stdio?: 'inherit') => string | undefined} */
const npm = (args, stdio) =>
  execFileSync(process.execPath, [process.env.npm_execpath ?? '', ...args], { stdio })
    ?.toString()
    .trim();

const HERE = ['--global=false', '--prefix=.'];

// For a global install from git, npm passes --global on to the step that should fetch the build tools.
// That step fetches none, and puts a link to its temporary clone where the package is about to go.
if (!existsSync('node_modules/tsx')) npm(['ci', '--ignore-scripts', '--include=dev', ...HERE], 'inherit');
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  const place = join(npm(['root', '--global']) ?? '', 'river-rafting');
  if (existsSync(place) && realpathSync(place) === realpathSync('.')) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
npm(['run', 'build', ...HERE], 'inherit');
