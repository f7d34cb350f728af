// The live bearing. The server sends every model's film over the Sommerfeld number; this only interpolates and draws.

// Returns the index below `x` in a rising list, and how far `x` lies towards the next.
function bracket(list, x) {
  const index = Math.min(Math.max(list.findLastIndex((each) => each <= x), 0), list.length - 2);
  return [index, Math.min(Math.max((x - list[index]) / (list[index + 1] - list[index]), 0), 1)];
}

function between(xs, ys, x) {
  const [index, share] = bracket(xs, x);
  return ys[index] + share * (ys[index + 1] - ys[index]);
}

function around(radius, angle) {
  return [radius * Math.sin(angle), radius * Math.cos(angle)];
}

// The bearing at these slider values, by how each differs from the solved one.
function duty(data, values) {
  const times = (key) => values[key] / data.sliders[key].value;
  const effect = (data.effect * times("viscosity") * times("speed")) / times("load");
  const psi = data.psi * times("clearance");
  return { effect, psi, gap: data.gap * times("clearance"), pressure: data.pressure * times("load") };
}

// A model's film and friction at an effect ηω/p. Below lift-off the metal takes a share of the load, as in the book.
function predict(data, model, now, effect) {
  const logLoad = Math.log(now.psi ** 2 / effect);
  const friction = (at) => now.psi * Math.exp(between(model.loads, model.friction, at) + model.slope * Math.min(at - model.loads[0], 0));
  const film = logLoad > model.loads.at(-1) ? 0 : now.gap * Math.exp(-between(model.loads, model.thinness, logLoad));
  if (film >= data.touching) return { film, friction: friction(logLoad), inRange: logLoad >= model.lightest };
  const limit = between(model.thinness, model.loads, Math.log(now.gap / data.touching));
  const share = Math.min(Math.exp(limit - logLoad), 1);
  return { film, friction: data.dry * (1 - share) + friction(limit) * share, inRange: false, touches: true };
}

function drawSection(stage, data, now, moved) {
  const { loads, eccentricity, attitude, profiles } = data.reynolds;
  const logLoad = Math.log(now.psi ** 2 / now.effect);
  const [index, share] = bracket(loads, logLoad);
  const blend = (a, b) => a.map((each, at) => each + share * (b[at] - each));
  const pads = profiles[index].map(([angles, heights], pad) => {
    const [nextAngles, nextHeights] = profiles[index + 1][pad];
    return [blend(angles, nextAngles), blend(heights, nextHeights)];
  });
  const peak = now.pressure * Math.max(...pads.flatMap(([, heights]) => heights));
  // The outline grows with the pressure, but ever more slowly, so that it stays in the picture.
  const reach = (data.sizes.peak * peak) / (peak + data.usual_peak);
  const outline = pads.map(([angles, heights]) => {
    const top = angles.map((angle, at) => around(data.sizes.outside + (reach * heights[at] * now.pressure) / peak, angle));
    const rim = range(28).map((part) => around(data.sizes.outside, angles.at(-1) + part * (angles[0] - angles.at(-1))));
    return path([...top, ...rim], true);
  });
  const offset = between(loads, eccentricity, logLoad);
  const angle = between(loads, attitude, logLoad);
  const [x, y] = around(data.sizes.gap * offset, angle);
  const thinnest = around(data.sizes.journal + data.sizes.gap * offset, angle);
  const reynolds = predict(data, data.models[0], now, now.effect);
  const film = reynolds.touches ? "it touches" : `${rounded(moved ? reynolds.film : data.models[0].exact)} ${data.film_unit}`;
  const pressure = reynolds.touches ? "–" : `${moved ? rounded(peak, 2) : rounded(data.peak)} ${data.pressure_unit}`;
  stage.querySelector(".pressure").setAttribute("d", outline.join(""));
  stage.querySelector(".journal").setAttribute("transform", `translate(${x.toFixed(2)} ${y.toFixed(2)})`);
  stage.querySelector(".labels").innerHTML =
    `<path d="${path([thinnest, [150, -92]])}" stroke="currentColor" stroke-dasharray="3 3"/>` +
    label(197, -124, "thinnest film", "end") + `<g class="film" font-weight="700">${label(197, -106, film, "end")}</g>` +
    label(-197, 150, "peak pressure", "start") +
    label(-197, 168, pressure, "start");
}

function drawCurve(stage, data, now, moved) {
  const [left, right, top, bottom] = [-150, 190, -150, 118];
  // The axes stay put while the point stays on them.
  if (!(Math.abs(Math.log10(now.effect) - stage.middle) <= 2.2)) stage.middle = Math.round(2 * Math.log10(now.effect) - 1) / 2;
  const [low, high] = [stage.middle - 2.3, stage.middle + 2.3];
  const across = (effect) => left + ((right - left) * (Math.log10(effect) - low)) / (high - low);
  const up = (friction) => bottom - ((bottom - top) * (Math.min(Math.max(Math.log10(friction), -3.5), 0) + 3.5)) / 3.5;
  const grid = (from, to) => `<path d="${path([from, to])}" stroke="#8a909955"/>`;
  let parts = label(left, top - 14, "Friction coefficient μ", "start") + label(20, bottom + 36, "Viscosity × speed ÷ pressure, ηω/p");
  for (let power = Math.ceil(low); power <= high; power++) {
    const x = across(10 ** power);
    parts += grid([x, top], [x, bottom]) + label(x, bottom + 14, `10<tspan dy="-6" font-size="11">${power}</tspan>`);
  }
  for (const level of [0.001, 0.01, 0.1, 1]) parts += grid([left, up(level)], [right, up(level)]) + label(left - 6, up(level), level, "end");
  let readings = "";
  for (const model of data.models.toReversed()) {
    const stroke = `fill="none" stroke="${model.colour}" stroke-width="2.5" stroke-dasharray="${model.dash}"`;
    const curve = range(150).map((share) => {
      const effect = 10 ** (low + share * (high - low));
      const found = predict(data, model, now, effect);
      return { point: [across(effect), up(found.friction)], inRange: found.inRange };
    });
    const sure = curve.filter((each) => each.inRange).map((each) => each.point);
    parts += `<path d="${path(curve.map((each) => each.point))}" ${stroke} opacity=".3"/>`;
    if (sure.length) parts += `<path d="${path(sure)}" ${stroke}/>`;
    const found = predict(data, model, now, now.effect);
    const size = model === data.models[0] ? 7 : 4.5;
    parts += `<circle class="mark" cx="${across(now.effect).toFixed(1)}" cy="${up(found.friction).toFixed(1)}" r="${size}" fill="${model.colour}" stroke="currentColor"/>`;
    const film = found.touches ? "touches" : `${rounded(moved ? found.film : model.exact)} ${data.film_unit}`;
    const friction = !moved && !found.touches ? model.exact_friction : found.friction;
    readings =
      `<span class="${found.inRange ? "" : "faded"}"><svg viewBox="0 0 30 14"><path d="M0 7H30" ${stroke}/></svg>` +
      `${model.name}: <b>${film}</b>, μ ${rounded(friction, 2)}</span>` + readings;
  }
  stage.querySelector(".curve").innerHTML = parts;
  stage.querySelector(".ow-readings").innerHTML = readings;
}

export default function (component) {
  const stage = component.parentElement.querySelector(".ow-stage");
  stage.innerHTML = component.data.pictures;
  const { models, reynolds } = JSON.parse(component.data.tables);
  const data = { ...component.data, reynolds, models: models.map((model, at) => ({ ...model, ...component.data.exact[at] })) };
  sliders(component, (values, moved) => {
    const now = duty(data, values);
    drawSection(stage, data, now, moved);
    drawCurve(stage, data, now, moved);
  });
}
