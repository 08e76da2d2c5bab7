// Drives the system's WebKit and Firefox. Playwright can drive only its own builds of those two, which it downloads
// from outside any package registry. So this sends the few W3C WebDriver commands that the tests need, on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import which from 'which';

/** The key under which WebDriver returns an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const find = (command) => which.sync(command, { nothrow: true });

/** For each browser: the programs that it needs, the command that starts its driver, and what to ask of that driver. */
export const BROWSERS = {
  WebKit: {
    needs: ['WebKitWebDriver', 'xvfb-run'],
    command: (port) => ['xvfb-run', '--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    capabilities: {},
  },
  Firefox: {
    needs: ['geckodriver', find('firefox-esr') ? 'firefox-esr' : 'firefox'],
    command: (port) => ['geckodriver', '--host=127.0.0.1', `--port=${port}`, '--websocket-port=0'],
    capabilities: { 'moz:firefoxOptions': { args: ['-headless'], binary: find('firefox-esr') ?? undefined } },
  },
};

/** Says why, if the browser cannot be tested. */
export function isInstalled(name) {
  const missing = BROWSERS[name].needs.filter((command) => !find(command));
  if (missing.length > 0) process.stderr.write(`Skipping ${name}: there is no ${missing.join(' or ')} on PATH.\n`);
  return missing.length === 0;
}

export async function startBrowser(name) {
  const port = await freePort();
  const [program, ...args] = BROWSERS[name].command(port);
  // The driver leads a process group of its own, so that one signal also ends the browser and the X server.
  const driver = spawn(program, args, { stdio: 'ignore', detached: true, env: { ...process.env, LANGUAGE: 'en' } });
  const endDriver = () => driver.exitCode === null && process.kill(-driver.pid);

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${name}: ${method} ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => request('GET', '/status'), { timeout: 60_000, interval: 100 });
    const { sessionId } = await request('POST', '/session', {
      capabilities: { alwaysMatch: BROWSERS[name].capabilities },
    });
    const session = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
    return { ...commandsOf(session), close: () => session('DELETE', '').finally(endDriver) };
  } catch (error) {
    endDriver();
    throw error;
  }
}

function commandsOf(session) {
  const post = (path, body = {}) => session('POST', path, body);
  const element = async (selector) => (await post('/element', { using: 'css selector', value: selector }))[ELEMENT];
  return {
    resize: (width, height) => post('/window/rect', { width, height }),
    goto: (url) => post('/url', { url }),
    goBack: () => post('/back'),
    reload: () => post('/refresh'),
    click: async (selector) => post(`/element/${await element(selector)}/click`),
    /** Types at the end of a field's text. */
    type: async (selector, text) => post(`/element/${await element(selector)}/value`, { text }),
    evaluate: (script, ...args) => post('/execute/sync', { script: `return (${script})(...arguments)`, args }),
    screenshot: async () => Buffer.from(await session('GET', '/screenshot'), 'base64'),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
