// How the tests launch their browsers. Most of a test's time goes to opening its page, so each leaves out what only
// serves a person or a second site. The benchmarks use a full browser.

import { chromium } from '@playwright/test';
import { findHeadlessShell, launchOptions } from '../../scripts/browsers.js';

/** Chromium lets any page write to the clipboard after a click. Its headless shell must be told to. */
export const CHROMIUM_PERMISSIONS = ['clipboard-write'];

export function chromiumOptions() {
  const { executablePath, args } = launchOptions('chromium');
  // Given no path, Playwright takes its own headless shell.
  const path =
    executablePath === chromium.executablePath() ? undefined : (findHeadlessShell() ?? executablePath);
  // RenderDocument adds a third to each navigation. Chromium reads only one list of features, so it joins that one.
  const flags = args.map((flag) => flag.replace('--disable-features=', '$&RenderDocument,'));
  return { executablePath: path, args: [...flags, '--disable-gpu'] };
}

export function firefoxOptions() {
  const firefoxUserPrefs = {
    // One process for all pages, which keeps the modules that it has compiled.
    'fission.autostart': false,
    'dom.ipc.processCount': 1,
    'dom.ipc.keepProcessesAlive.web': 1,
    'dom.ipc.processPrelaunch.enabled': false,
    'dom.script_loader.experimental.navigation_cache': true,
    // No back/forward cache, as in Playwright's Chromium.
    'browser.sessionhistory.max_total_viewers': 0,
    'browser.cache.disk.enable': false,
    'browser.chrome.site_icons': false,
    'places.history.enabled': false,
  };
  return { ...launchOptions('firefox'), firefoxUserPrefs };
}
