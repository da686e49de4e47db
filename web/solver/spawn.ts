// The worker's code stands in the page as text, which is the only way to start a worker from file://.
// index.html starts the first one itself, while the rest of the page is still being read.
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
