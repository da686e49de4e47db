import { defineConfig } from '@playwright/test';
import { findChromium } from '../tools/setup.js';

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
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions: LAUNCH, viewport: { width: 1366, height: 768 }, locale: 'en', actionTimeout: 15_000 },
});
