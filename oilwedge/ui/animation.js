// Plays frames that the server computed: nothing here calls it again.
export default function ({ parentElement, data }) {
  const find = (selector) => parentElement.querySelector(selector);
  const slider = find("input");
  const button = find("button");
  const last = data.frames.length - 1;
  let timer = null;

  function draw() {
    const frame = data.frames[slider.valueAsNumber];
    find(".journal").setAttribute("transform", frame.journal);
    find(".pressure").setAttribute("d", frame.pressure);
    find(".dot").setAttribute("cx", frame.dot[0]);
    find(".dot").setAttribute("cy", frame.dot[1]);
    find("output").textContent = frame.words;
    slider.setAttribute("aria-valuetext", frame.words);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  }

  function play() {
    if (slider.valueAsNumber === last) slider.value = 0;
    button.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      draw();
      if (slider.valueAsNumber === last) pause();
    }, 70);
  }

  find(".ow-pictures").innerHTML = data.pictures;
  slider.max = last;
  slider.oninput = () => { pause(); draw(); };
  button.onclick = () => (timer ? pause() : play());
  draw();
  return pause;
}
