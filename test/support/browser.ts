import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import which from 'which';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];
/** On macOS and Windows, Chrome is installed outside PATH. */
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Starts the browser that CHROMIUM_PATH names, or else the first Chromium or Chrome that is found. */
export function launchBrowser() {
  const onPath = COMMANDS.map((command) => which.sync(command, { nothrow: true })).find(Boolean);
  const executablePath = process.env.CHROMIUM_PATH ?? onPath ?? USUAL_PLACES.find(existsSync);
  if (!executablePath) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH.');
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}
