// Builds the package when npm installs it from source. Plain JavaScript, because the tools may not be there yet.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** @param {string[]} args */
function npm(...args) {
  execFileSync(process.execPath, [process.env.npm_execpath ?? '', ...args], { stdio: 'inherit' });
}

// For a global install from git, npm wrongly passes --global on to the step that should fetch the build tools.
if (!existsSync('node_modules/tsx')) npm('ci', '--global=false', '--prefix=.', '--ignore-scripts', '--include=dev');
npm('run', 'build', '--global=false', '--prefix=.');
