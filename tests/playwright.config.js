import { defineConfig } from '@playwright/test';
import { findChromium } from '../tools/setup.js';
import { HANG_MS } from './hang.js';

export const LAUNCH = {
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update'],
};

export default defineConfig({
  testDir: 'browser',
  outputDir: '../build/browser-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: HANG_MS.test,
  expect: { timeout: HANG_MS.step },
  reporter: 'list',
  use: { launchOptions: LAUNCH, viewport: { width: 1366, height: 768 }, locale: 'en', actionTimeout: HANG_MS.step },
});
