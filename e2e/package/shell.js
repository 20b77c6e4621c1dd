// Runs commands as a user's shell would.

import { spawn, spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@playwright/test';

/** The variables by which CI, and the npm and the Playwright that run the tests, would steer a command. */
const STEERING =
  /^(npm_(package|lifecycle|config_local)|HASA_|PW_|PWTEST_|TEST_|(CI|NODE_ENV|NODE_PATH|FORCE_COLOR)$)/;

function userEnvironment() {
  const variables = Object.entries(process.env).filter(([name]) => !STEERING.test(name));
  // npm adds this project's programs, which would stand in for those that another project has not installed.
  const folders = process.env.PATH.split(delimiter).filter(
    (path) => !path.endsWith(join('node_modules', '.bin')),
  );
  return { ...Object.fromEntries(variables), PATH: folders.join(delimiter) };
}

/** Runs a command that must succeed, and gives its output. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: userEnvironment(),
    encoding: 'utf8',
  });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Starts a server. `address` is a promise of the first one that it prints, and `stop` is the user's Ctrl+C. */
export function serve(cwd, command, ...args) {
  const child = spawn(command, args, { cwd, env: userEnvironment(), detached: true });
  const ended = new Promise((resolve) => child.on('close', resolve));
  let output = '';
  const address = new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        output += stripVTControlCharacters(String(data));
        const [found] = /http:\/\/(localhost|127\.0\.0\.1):\d+\/\S*(?=\s)/.exec(output) ?? [];
        if (found) resolve(found);
      });
    }
    void ended.then(() => reject(new Error(`${command} ${args.join(' ')} ended:\n${output}`)));
  });
  return {
    address,
    stop() {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGINT');
      return ended;
    },
  };
}
