// Sends a reader on from an address that has moved. The build puts this on the
// pages that need it, with their moves: by old anchor, and "" for the page.
(() => {
  const moves = new Map(
    Object.entries(JSON.parse(document.currentScript.dataset.moves)),
  );

  function sendOn() {
    const [, byAnchor] =
      [...moves].find(
        ([old]) => old && `#${encodeURI(old)}` === location.hash,
      ) ?? [];
    const page = moves.get("");
    if (byAnchor) location.replace(byAnchor);
    else if (page)
      location.replace(page.includes("#") ? page : page + location.hash);
  }

  sendOn();
  addEventListener("hashchange", sendOn);
})();
