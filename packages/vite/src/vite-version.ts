import { type Logger, version } from 'vite';

const OLDEST = 6;
const NEWEST = 8;

const major = Number.parseInt(version);
const mismatch = `[hasa] unsupported-vite: hasa/vite is made for Vite ${OLDEST} to ${NEWEST}, and this is Vite ${version}.`;

/** Older versions lack the environments that the plugin is built on. */
export function refuseOldVite(): void {
  if (major >= OLDEST) return;
  throw new Error(`${mismatch} Upgrade Vite, or take the plugin out: the rest of Hasa works without it.`);
}

export function warnOfNewVite(logger: Logger): void {
  if (major > NEWEST) logger.warn(`${mismatch} If it fails, look for a newer Hasa.`);
}
