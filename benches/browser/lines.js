// Reading large Touchstone files, and keeping up with a drag on the Smith chart.

function twoPort(points) {
  const pair = (size, turn) =>
    `${(size * Math.cos(turn)).toExponential(8)} ${(size * Math.sin(turn)).toExponential(8)}`;
  const row = (_, i) =>
    [1e6 + 1e4 * i, ...[0.2, 0.9, 0.9, 0.3].map((size) => pair(size, (-30 * i) / points))].join(
      " ",
    );
  return {
    name: "long.s2p",
    text: `# Hz S RI R 50\n${Array.from({ length: points }, row).join("\n")}`,
  };
}

/** Milliseconds from choosing the file until its figure has been drawn. */
async function opening(browser, site, file) {
  const page = await browser.newPage({ serviceWorkers: "block", locale: "en" });
  await page.goto(`${site.url}#/s-parameters`);
  await page.locator(".handle").first().waitFor();
  const ms = await page.evaluate(async ({ name, text }) => {
    const chooser = document.querySelector("[data-input=file] input[type=file]");
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    chooser.files = transfer.files;
    const start = performance.now();
    chooser.dispatchEvent(new Event("change"));
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector("[data-value=transmission]"));
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }, file);
  await page.close();
  return Math.round(ms);
}

/**
 * One move of the pointer in each frame: the mean milliseconds between frames, between redraws, and
 * of work.
 */
async function dragging(browser, site) {
  const page = await browser.newPage({
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    locale: "en",
  });
  await page.goto(`${site.url}#/smith`);
  const handle = page.getByRole("button", { name: "1. Series inductor" });
  await handle.hover();
  await page.mouse.down();
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () =>
    (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      .value;
  const before = await busy();
  const times = await handle.evaluate(async (element) => {
    const { x, y, width } = element.getBoundingClientRect();
    const context = element.parentElement.querySelector("canvas").getContext("2d");
    const scale = context.scale.bind(context);
    const frames = 300;
    let redraws = 0;
    let start = 0;
    context.scale = (...factors) => ++redraws && scale(...factors);
    for (let frame = -60; frame < frames; frame++) {
      if (frame === 0) {
        redraws = 0;
        start = performance.now();
      }
      const clientY = y + width / 2 + 3 * Math.abs(((frame + 60) % 60) - 30);
      element.dispatchEvent(new PointerEvent("pointermove", { clientX: x + width / 2, clientY }));
      await new Promise(requestAnimationFrame);
    }
    return [frames, redraws].map((count) =>
      Number(((performance.now() - start) / count).toFixed(1)),
    );
  });
  const work = (1000 * ((await busy()) - before)) / 360;
  await page.close();
  return [...times, Number(work.toFixed(1))];
}

export default async function ({ single, time, browser, site }) {
  const rows = [];
  for (const points of [25_000, 50_000, 100_000, 200_000]) {
    const file = twoPort(points);
    const request = { calculator: "s-parameters", inputs: { file } };
    const fresh = await time(single, request);
    const again = await time(single, request, { sameFile: true });
    const openings = [];
    while (openings.length < 5) openings.push(await opening(browser, site, file));
    const page = openings.sort((a, b) => a - b)[2];
    rows.push({
      what: `two-port of ${points} points`,
      "API ms": fresh.ms,
      "again ms": again.ms,
      "page ms": page,
    });
  }
  const chain = [{ kind: "series-inductor" }, { kind: "shunt-capacitor" }];
  const { ms } = await time(single, { calculator: "smith", inputs: { chain } });
  const [frame, redraw, work] = await dragging(browser, site);
  return [
    ...rows,
    { what: "drag, between frames", "API ms": ms, "page ms": frame },
    { what: "drag, between redraws", "page ms": redraw },
    { what: "drag, main thread's work in a frame", "page ms": work },
  ];
}
