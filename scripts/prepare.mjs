// Builds the package when npm installs it from source. It is plain JavaScript, because tsx may not be installed yet.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Runs the npm that started this script. It goes through Node, because on Windows `npm` is a .cmd file that needs a
 * shell.
 * @type {(args: string[], stdio?: 'inherit') => string | undefined}
 */
const npm = (args, stdio) =>
  execFileSync(process.execPath, [process.env.npm_execpath ?? '', ...args], { stdio })
    ?.toString()
    .trim();

/** These flags make npm work on this folder, even if the outer npm was given --global. */
const IN_THIS_FOLDER = ['--global=false', '--prefix=.'];

// For `npm install --global GIT_URL`, npm clones the repository and runs an inner install there to fetch the build
// tools. It wrongly passes --global on to that install, which has two effects. First, no build tools are fetched.
if (!existsSync('node_modules/tsx')) npm(['ci', '--ignore-scripts', '--include=dev', ...IN_THIS_FOLDER], 'inherit');

// Second, a link to the temporary clone is left where the package is about to be unpacked, so make it a real folder.
// npm sets _PACOTE_NO_PREPARE_ during the inner install.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  const installFolder = join(npm(['root', '--global']) ?? '', 'river-rafting');
  if (existsSync(installFolder) && realpathSync(installFolder) === realpathSync('.')) {
    unlinkSync(installFolder);
    mkdirSync(installFolder);
  }
}

npm(['run', 'build', ...IN_THIS_FOLDER], 'inherit');
