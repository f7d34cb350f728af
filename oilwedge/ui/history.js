// Streamlit adds a history entry for every new query. Back would then show an old link above the present bearing.
if (!window.oilWedgeHistory) {
  const push = (window.oilWedgeHistory = history.pushState.bind(history));
  history.pushState = (state, title, url) =>
    new URL(url, location.href).pathname === location.pathname
      ? history.replaceState(state, title, url)
      : push(state, title, url);
}
