// launch.js provides these, and starts the first worker before the page's own script runs.
declare global {
  interface Window {
    spawnSolver: () => Worker;
    firstSolver?: Worker;
  }
}

export function spawnWorker(): Worker {
  const worker = window.firstSolver ?? window.spawnSolver();
  delete window.firstSolver;
  return worker;
}
