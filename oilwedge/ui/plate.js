// The tilted plate: the closed form of calc/wedge.py, drawn as the sliders move.

const [LEFT, WIDTH, FLOOR, OUTLET] = [-250, 500, 120, 29]; // in the picture's own units
const PRESSURE_BASE = -42;
const HIGHEST_PEAK = 0.043; // of the pressure scale, over all tilts

const gapAt = (ratio, x) => ratio - (ratio - 1) * x;
const pressureAt = (ratio, x) => ((ratio - 1) * x * (1 - x)) / ((ratio + 1) * gapAt(ratio, x) ** 2);
const place = (ratio, x, height) => [LEFT + WIDTH * x, FLOOR - OUTLET * gapAt(ratio, x) * height];

// The oil's speed over the runner's, at a share of the gap's height: plain drag, less what the pressure pushes back.
function speedAt(ratio, x, height) {
  const peakGap = (2 * ratio) / (ratio + 1);
  return (1 - height) * (1 - 3 * (1 - peakGap / gapAt(ratio, x)) * height);
}

function drawPlate(stage, data, { ratio, speed }) {
  const pace = speed / data.sliders.speed.high;
  const [inlet, outlet] = [place(ratio, 0, 1), place(ratio, 1, 1)];
  const ink = 'stroke="currentColor" stroke-width="1.2"';
  const hump = range(60).map((x) => [LEFT + WIDTH * x, PRESSURE_BASE - (100 * pace * pressureAt(ratio, x)) / HIGHEST_PEAK]);
  const peak = data.scale * speed * pressureAt(ratio, ratio / (ratio + 1));
  let parts =
    `<path d="${path([inlet, outlet, [LEFT + WIDTH, FLOOR], [LEFT, FLOOR]], true)}" fill="#e3b02b70"/>` +
    `<path d="${path([inlet, outlet, [outlet[0], outlet[1] - 14], [LEFT, inlet[1] - 14]], true)}" fill="#8a909955" ${ink}/>` +
    `<rect x="-310" y="${FLOOR}" width="620" height="18" fill="#8a909955" ${ink}/>` +
    `<path d="${path(hump, true)}" fill="#2288d455" stroke="#2288d4" stroke-width="1.5"/>` +
    label(outlet[0] + 6, outlet[1] - 10, "plate", "start") +
    label(0, FLOOR + 32, "this surface slides →") + label(LEFT - 6, FLOOR - 12, "inlet", "end") +
    label(outlet[0] + 6, FLOOR - 12, "outlet, h₀", "start") +
    `<g class="peak" font-weight="700">${label(LEFT, -150, peak ? `Peak pressure ${rounded(peak)} ${data.pressure_unit}` : "No pressure, so it carries nothing", "start")}</g>`;
  for (const x of [0.02, 0.24, 0.46, 0.68, 0.89]) {
    const profile = range(16).map((height) => {
      const [from, y] = place(ratio, x, height);
      return [from + 52 * Math.sqrt(pace) * speedAt(ratio, x, height), y];
    });
    parts += `<path d="${path([place(ratio, x, 0), ...profile], true)}" fill="#e3b02b90" ${ink}/>`;
  }
  stage.querySelector(".plate").innerHTML = parts;
}

// Moves a speck along its streamline, and lets it in again once it has left.
function advance(speck, ratio, distance) {
  speck.height += (distance * (ratio - 1) * speck.height * (1 - speck.height) ** 2) / gapAt(ratio, speck.x);
  speck.x += distance * speedAt(ratio, speck.x, speck.height);
  if (speck.x > 1 || speck.x < 0 || speck.height > 0.97) Object.assign(speck, { x: 0, height: (0.9 * Math.random()) / Math.sqrt(ratio) });
}

export default function (component) {
  const { data } = component;
  const stage = component.parentElement.querySelector(".ow-stage");
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  let now, before = performance.now();
  stage.innerHTML = data.picture;
  stage.specks ??= range(70).map((x) => ({ x, height: 0.85 * Math.random() }));
  sliders(component, (values) => drawPlate(stage, data, (now = values)));

  function frame(time) {
    const distance = still ? 0 : (Math.min(Math.max(time - before, 0), 50) / 1500) * (now.speed / data.sliders.speed.high);
    before = time;
    stage.querySelector(".specks").innerHTML = stage.specks
      .map((speck) => {
        advance(speck, now.ratio, distance);
        const [x, y] = place(now.ratio, speck.x, speck.height);
        return `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="2.2" fill="#e5325f"/>`;
      })
      .join("");
    stage.request = requestAnimationFrame(frame);
  }
  cancelAnimationFrame(stage.request);
  frame(before);
  return () => cancelAnimationFrame(stage.request);
}
