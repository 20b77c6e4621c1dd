import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the project's root, with its output shown. Returns whether it succeeded. */
export function attempt(command, args, options = {}) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command.startsWith('np');
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

/** Like `attempt`, but a failure ends this process. */
export function run(command, args, options) {
  if (!attempt(command, args, options)) process.exit(1);
}

/** Ends this process with a message, and no stack. */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
