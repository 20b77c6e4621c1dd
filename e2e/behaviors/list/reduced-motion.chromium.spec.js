import { expect, test } from '../../support/test.js';
import { carousel, open } from './support.js';

test('asking for reduced motion pauses a carousel, and its slides no longer move', async ({ page, app }) => {
  await open(app, carousel('has="carousel autoplay"'));
  expect(await app.run(() => (of().selectNext(), document.getAnimations().length))).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  await expect.poll(() => app.run(() => document.getAnimations().length)).toBe(0);
  expect(await app.run(() => (of().selectNext(), document.getAnimations().length))).toBe(0);
});
