// What the moving pictures share. Each picture's own script is appended to this one.

const STEPS = 240;
const KEY_PAUSE = 400; // ms without a key, after which a value counts as let go

function rounded(value, digits = 3) {
  const number = Number(value.toPrecision(digits));
  return number !== 0 && Math.abs(number) < 1e-4 ? number.toExponential() : String(number);
}

function path(points, closed = false) {
  return "M" + points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L") + (closed ? "z" : "");
}

function range(count) {
  return Array.from({ length: count + 1 }, (_, index) => index / count);
}

function label(x, y, words, anchor = "middle") {
  return `<text x="${x.toFixed(1)}" y="${(y + 5).toFixed(1)}" text-anchor="${anchor}" fill="currentColor">${words}</text>`;
}

function valueAt(scale, share) {
  const value = scale.log ? scale.low * (scale.high / scale.low) ** share : scale.low + share * (scale.high - scale.low);
  return Number(scale.log ? value.toPrecision(3) : value.toFixed(2));
}

function shareOf(scale, value) {
  return scale.log
    ? Math.log(value / scale.low) / Math.log(scale.high / scale.low)
    : (value - scale.low) / (scale.high - scale.low);
}

// Sets up the sliders, or brings them up to date with the server, and calls `draw(values, moved)` at every change.
// `moved` tells whether any value differs from the server's.
function sliders({ parentElement, data, setTriggerValue }, draw) {
  const box = parentElement.querySelector(".ow-sliders");
  const state = (box.state ??= { controls: {}, held: {}, timer: null });
  const values = () => Object.fromEntries(Object.entries(data.sliders).map(([key, each]) => [key, state.held[key] ?? each.value]));

  function show() {
    const now = values();
    for (const [key, { input, reading }] of Object.entries(state.controls)) {
      reading.textContent = `${rounded(now[key], 4)} ${data.sliders[key].unit}`;
      input.setAttribute("aria-valuetext", reading.textContent);
    }
    draw(now, Object.keys(state.held).length > 0);
  }

  function release() {
    if (!data.tells) return;
    state.sent = { ...state.held };
    setTriggerValue("released", state.sent);
  }

  for (const [key, given] of Object.entries(data.sliders)) {
    if (!state.controls[key]) {
      const row = box.appendChild(document.createElement("label"));
      row.innerHTML = `<span></span><b></b><input type="range" min="0" max="${STEPS}">`;
      const [name, reading, input] = row.children;
      name.textContent = given.label;
      input.setAttribute("aria-label", given.label);
      state.controls[key] = { input, reading };
    }
    const control = state.controls[key];
    // The server has answered for this value, unless the hand has moved on since.
    if (state.sent && state.sent[key] === state.held[key]) delete state.held[key];
    const share = control.scale && shareOf(control.scale, given.value);
    if (control.scale?.unit !== given.unit || !(share >= -0.002 && share <= 1.002)) control.scale = given;
    if (!(key in state.held)) control.input.value = Math.round(STEPS * shareOf(control.scale, given.value));
    control.input.onkeydown = control.input.onpointerdown = (event) => {
      control.byKey = event.type === "keydown";
    };
    control.input.oninput = () => {
      clearTimeout(state.timer);
      state.held[key] = valueAt(control.scale, control.input.valueAsNumber / STEPS);
      show();
    };
    control.input.onchange = () => (state.timer = setTimeout(release, control.byKey ? KEY_PAUSE : 0));
  }
  show();
}
