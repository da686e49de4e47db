// Tells a browser that is too old for the page so. It must run there, so it is ES5 and is inlined as it stands.
(function () {
  var MESSAGES = {
    en: 'This browser is too old for Crossdock Lab, which needs Safari or iOS 16.4, Chrome or Edge 111, or Firefox 121. Update it, or open the same link in another browser.',
    ru: 'Этот браузер слишком стар для Crossdock Lab: нужен Safari или iOS 16.4, Chrome или Edge 111 либо Firefox 121. Обновите его или откройте эту же ссылку в другом браузере.'
  };
  var root = document.documentElement;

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

  if (!hasAllFeatures()) root.setAttribute('data-browser', 'old');
  // The page's own script marks its start. So syntax that a browser cannot parse ends here too, whatever it is.
  window.addEventListener('load', function () {
    if (root.getAttribute('data-browser') !== 'started') tell();
  });
})();
