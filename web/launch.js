// Starts the solver and then the page, or tells a browser that it is too old. It must run there too, so it is ES5 and
// is inlined as it stands.
(function () {
  var MESSAGES = {
    en: 'This browser is too old for Crossdock Lab, which needs Safari or iOS 16.4, Chrome or Edge 111, or Firefox 121. Update it, or open the same link in another browser.',
    ru: 'Этот браузер слишком стар для Crossdock Lab: нужен Safari или iOS 16.4, Chrome или Edge 111 либо Firefox 121. Обновите его или откройте эту же ссылку в другом браузере.'
  };
  /** The longest that the page waits for its first worker to get going. */
  var HEAD_START_MS = 100;
  var hasRun = false;

  function hasAllFeatures() {
    try {
      return (
        new RegExp('(?<!a)b').test('b') &&
        'DecompressionStream' in window &&
        'showModal' in document.createElement('dialog') &&
        'findLast' in Array.prototype &&
        CSS.supports('selector(:has(a))') &&
        CSS.supports('color', 'color-mix(in srgb, red, blue)') &&
        CSS.supports('container-type', 'size')
      );
    } catch (ignored) {
      return false;
    }
  }

  function tell() {
    var message = document.createElement('div');
    message.setAttribute('role', 'alert');
    message.style.cssText = 'max-width: 36em; margin: 3em auto; padding: 0 1em; font: 18px/1.5 sans-serif';
    message.innerHTML = '<p lang="en">' + MESSAGES.en + '</p><br><p lang="ru">' + MESSAGES.ru + '</p>';
    document.body.insertBefore(message, document.body.firstChild);
  }

  /** @param {string} id */
  function codeOf(id) {
    return (document.getElementById(id) || { textContent: '' }).textContent;
  }

  function runPage() {
    if (hasRun) return;
    hasRun = true;
    var script = document.createElement('script');
    script.textContent = codeOf('page');
    document.body.removeChild(document.body.appendChild(script));
    // The script's first act is to make this. So syntax that a browser cannot parse ends here, whatever it is.
    if (!('loadedChunks' in window)) tell();
  }

  // Hides the text for a page whose scripts or styles are blocked.
  document.documentElement.className = 'launched';
  if (!hasAllFeatures()) {
    document.addEventListener('DOMContentLoaded', tell);
    return;
  }
  // A worker can start from file:// only from a blob.
  var solver = URL.createObjectURL(
    new Blob(['postMessage("started");', codeOf('solver')], { type: 'text/javascript' })
  );
  window.spawnSolver = function () {
    return new Worker(solver);
  };
  var hasAnswered = false;
  /** @param {boolean} isRefused */
  function hear(isRefused) {
    if (hasAnswered) return;
    hasAnswered = true;
    window.refusesWorkers = isRefused;
    if (document.readyState !== 'loading') runPage();
  }
  try {
    window.firstSolver = window.spawnSolver();
    window.firstSolver.addEventListener('message', hear.bind(null, false));
    window.firstSolver.addEventListener('error', hear.bind(null, true));
  } catch (ignored) {
    hear(true);
  }
  // A worker gets going only while this thread is free. Once it says that it has, the two load side by side.
  document.addEventListener('DOMContentLoaded', function () {
    setTimeout(runPage, hasAnswered ? 0 : HEAD_START_MS);
  });
})();
