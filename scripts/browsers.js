// Finds the browsers for tests and benchmarks, and installs those that are missing.

import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox } from '@playwright/test';
import { attempt, fail } from './run.js';

/** Chromium without its windows and toolbars. It opens a page in less than half the time. */
const HEADLESS_SHELL = 'chromium-headless-shell';

const BROWSERS = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    playwright: chromium,
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    packages: ['chromium'],
    // Not every system has it, and the tests are only slower without it.
    optionalPackage: HEADLESS_SHELL,
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    playwright: firefox,
    commands: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    packages: ['firefox-esr'],
  },
  // Driven over plain WebDriver, so this is the driver and not the browser.
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    places: [],
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
};

const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  // A full Chromium renders an address bar for each new tab, which takes longer than most tests. This flag replaces
  // Playwright's own, so it repeats the features of that one which matter here.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PaintHolding,HttpsUpgrades,MediaRouter,Translate,OptimizationHints,DestroyProfileOnBrowserClose,AvoidUnnecessaryBeforeUnloadCheckSync',
];

/** The browsers that `HASA_BROWSERS` lists, or Chromium. */
export function chosenBrowsers() {
  const names = (process.env.HASA_BROWSERS || 'chromium').split(/[\s,]+/);
  const unknown = names.find((name) => !Object.hasOwn(BROWSERS, name));
  if (unknown !== undefined) fail(`HASA_BROWSERS lists "${unknown}". Use chromium, firefox or webkit.`);
  return names;
}

/** The path that the environment names, else Playwright's own browser, else the system's. */
export function findBrowser(name) {
  const { variable, playwright, commands, places } = BROWSERS[name];
  const named = process.env[variable];
  if (named && !existsSync(named)) fail(`${variable} is "${named}", and there is no such file.`);
  const paths = [named, playwright?.executablePath(), ...commands.map(findCommand), ...places];
  return paths.find((path) => path && existsSync(path));
}

/** The system's headless shell, unless the environment names a Chromium. */
export function findHeadlessShell() {
  return process.env.CHROMIUM_PATH ? undefined : findCommand(HEADLESS_SHELL);
}

function findCommand(command) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

/** What Playwright needs to launch Chromium or Firefox. */
export function launchOptions(name) {
  const executablePath = findBrowser(name);
  if (name === 'chromium') return { executablePath, args: QUIET_CHROMIUM };
  // A stock Firefox lacks Playwright's patches, and is driven over WebDriver BiDi.
  return executablePath === firefox.executablePath() ? {} : { executablePath, channel: 'moz-firefox' };
}

/** Installs a browser unless there is one. Debian's own builds are those that CI tests, so there they come first. */
export function ensureBrowser(name) {
  if (findBrowser(name)) return;
  console.log(`Installing ${name}…`);
  const ways = isDebian() ? [installPackages, download] : [download, installPackages];
  for (const install of ways) {
    install(name);
    if (findBrowser(name)) return;
  }
  const { variable, packages } = BROWSERS[name];
  fail(`Could not install ${name}. Install ${packages.join(', ')}, or set ${variable} to its path.`);
}

function isDebian() {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

function download(name) {
  if (!BROWSERS[name].playwright) return;
  attempt(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', name], { timeout: 300_000 });
}

function installPackages(name) {
  const { packages, optionalPackage } = BROWSERS[name];
  if (apt('update') && aptInstall(...packages) && optionalPackage) aptInstall(optionalPackage);
}

function aptInstall(...packages) {
  return apt('install', '--yes', '--no-install-recommends', ...packages);
}

function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [program, ...rest] = process.getuid?.() === 0 ? command : ['sudo', ...command];
  return process.platform === 'linux' && attempt(program, rest);
}
