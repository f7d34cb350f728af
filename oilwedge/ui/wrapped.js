// A solved film, laid flat or bent round its shaft.

const [RADIUS, GAP, SHELL, PEAK] = [72, 20, 10, 62]; // in the picture's own units

function drawRing(stage, data, bend) {
  // At no bend the shaft's surface is a line. The load acts at angle 0, which stays at the bottom.
  const curl = Math.max(bend, 0.001);
  const radius = RADIUS / curl;
  const shift = (1 - bend) * RADIUS * (data.angles[0] + data.angles.at(-1)) / 2;
  const at = (angle, depth) => [
    (radius + depth) * Math.sin(angle * curl) - shift,
    (radius + depth) * Math.cos(angle * curl) - radius + 20 + 36 * bend,
  ];
  const edge = (depth) => data.angles.map((angle, index) => at(angle, depth(index)));
  const band = (inner, outer, style) => `<path d="${path([...edge(inner), ...edge(outer).reverse()], true)}" ${style}/>`;
  const film = (index) => GAP * data.gaps[index];
  const shell = (index) => film(index) + SHELL;
  const thinnest = data.angles[data.gaps.indexOf(Math.min(...data.gaps))];
  const arrow = range(12).map((share) => at(-1.1 + 1.3 * share, -16));
  const metal = 'fill="#8a909955" stroke="currentColor" stroke-width="1.2"';
  stage.querySelector(".ring").innerHTML =
    band(() => -40 - 32 * bend ** 3, () => 0, 'fill="#8a909977"') +
    band(() => 0, film, 'fill="#e3b02b90"') +
    band(film, shell, metal) +
    band(shell, (index) => shell(index) + PEAK * data.pressures[index], 'fill="#2288d455" stroke="#2288d4"') +
    `<path d="${path([...arrow, at(0.06, -22), arrow.at(-1), at(0.1, -10)])}" fill="none" stroke="currentColor" stroke-width="2"/>` +
    label(...at(-0.5 - 1.2 * (1 - bend), -22 - 46 * bend), "shaft") +
    label(...at(-1.9, 62), "the gap narrows", bend > 0.5 ? "end" : "middle") +
    label(...at(thinnest + 0.9, 48), "and widens again", "start");
}

export default function (component) {
  const stage = component.parentElement.querySelector(".ow-stage");
  stage.innerHTML = component.data.picture;
  sliders(component, ({ bend }) => drawRing(stage, component.data, bend / 100));
}
