// Parses a large answer away from the page's thread, for json.js.

addEventListener("message", (/** @type {MessageEvent<Blob>} */ { data }) => {
  new Response(data).json().then((answer) => postMessage(answer), reportError);
});
