// Sets the theme before the first paint. It is a file, where Starlight has an
// inline script, so that the security policy can refuse all inline scripts.
(() => {
  const KEY = "starlight-theme";
  const root = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (prefersDark.matches ? "dark" : "light");

  // Storage throws where it is blocked; a choice then lasts for one page.
  function chosenTheme() {
    try {
      const stored = localStorage.getItem(KEY);
      return stored === "light" || stored === "dark" ? stored : undefined;
    } catch {
      return undefined;
    }
  }

  function choose(theme) {
    root.dataset.theme = theme;
    try {
      // Choosing the system's theme goes back to following the system.
      if (theme === systemTheme()) localStorage.removeItem(KEY);
      else localStorage.setItem(KEY, theme);
    } catch {
      // See above.
    }
  }

  const apply = () => (root.dataset.theme = chosenTheme() ?? systemTheme());
  apply();
  prefersDark.addEventListener("change", apply);
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("[data-theme-toggle]")) {
      choose(root.dataset.theme === "dark" ? "light" : "dark");
    }
  });
})();
