// Real pictures can be zoomed and moved, like is beside like, and the labels of trees are clear in a real font.
import assert from "node:assert/strict";
import { ask, button, check, fitsWidth, open, PHONE, saved } from "../driver.mjs";
import { linkTo } from "../site.mjs";

const CIRCLE = linkTo({ command: "curve", poly: "x^2 + y^2 - 1" });
const PAIR = linkTo({ command: "equisingular", poly: "y^3 - x^7", other: "(y^2 - x^3)^2 - x^7" });

/** Once it is settled, the first picture as a reader would take it from its ticks: its window, and its points in that. */
async function seen(page) {
  await page.waitForSelector(".picture[aria-busy=false]");
  return page.$eval(".picture svg", (svg) => {
    const [across, up] = [
      ["middle", "x", 0],
      ["end", "y", 4],
    ].map(([anchor, axis, offset]) => {
      const [[p, u], [q, v]] = [...svg.querySelectorAll(`text[font-size="11"][text-anchor=${anchor}]`)].map((tick) => [
        tick.getAttribute(axis) - offset,
        Number(tick.textContent.replace("−", "-")),
      ]);
      return (pixel) => u + ((pixel - p) * (v - u)) / (q - p);
    });
    const frame = svg.querySelector("svg");
    const { x, y, width, height } = frame.viewBox.baseVal;
    const points = [...frame.children]
      .flatMap((line) => [...line.points])
      .filter((at) => y <= at.y && at.y <= y + height && x <= at.x && at.x <= x + width);
    return {
      x: across(x + width / 2),
      y: up(y + height / 2),
      width: across(x + width) - across(x),
      points: points.map((at) => [across(at.x), up(at.y)]),
    };
  });
}

const near = (a, b, error = 0.02) => assert(Math.abs(a - b) < error, `${a} is not near ${b}`);

async function middleOfLens(page) {
  await page.locator(".lens").first().scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(".lens").first().boundingBox();
  return { x: x + width / 2, y: y + height / 2, width };
}

await check("a zoomed curve is drawn again, saved as it is shown, and reset", async (page) => {
  await open(page, CIRCLE);
  const first = await page.innerHTML(".picture svg");
  await page.getByText("Show LaTeX").click();
  const { x, y, width } = await middleOfLens(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - width / 3, y, { steps: 4 });
  await page.mouse.up();
  near((await seen(page)).x, 1);
  for (let n = 0; n < 6; n++) await page.getByRole("button", { name: "Zoom in" }).click();
  const close = await seen(page);
  near(close.width, 3 / 64, 1e-3);
  assert(close.points.length > 100, `${close.points.length} points`);
  for (const point of close.points) near(Math.hypot(...point), 1, 1e-4);

  const course = await page.getAttribute(".picture svg svg polyline", "points");
  assert((await saved(page, page.getByRole("button", { name: "Save as SVG" })))[1].includes(course));
  const start = `(${course.split(" ")[1]})`;
  assert((await saved(page, page.getByRole("button", { name: "Save as TikZ" })))[1].includes(start));
  assert((await saved(page, button(page, "Save LaTeX")))[1].includes(start));
  assert((await page.textContent("#export pre")).includes(start));
  await page.getByRole("button", { name: "Reset: Real" }).click();
  assert.equal(await page.innerHTML(".picture svg"), first);
});

await check("the wheel scrolls the page until a picture is chosen, and keys move the picture", async (page) => {
  await page.setViewportSize({ width: 1280, height: 560 });
  await open(page, CIRCLE);
  const before = await middleOfLens(page);
  const top = await page.evaluate(() => scrollY);
  await page.mouse.move(before.x, before.y);
  await page.mouse.wheel(0, 40);
  await page.waitForFunction((top) => scrollY > top, top);
  near((await seen(page)).width, 3);

  await page.locator(".lens").focus();
  for (const key of ["+", "ArrowRight", "ArrowRight", "ArrowUp"]) await page.keyboard.press(key);
  const { x, y, width } = await seen(page);
  for (const [found, wanted] of [
    [width, 1.5],
    [x, 0.375],
    [y, 0.1875],
  ])
    near(found, wanted);
  await page.keyboard.press("0");
  const after = await middleOfLens(page);
  await page.mouse.move(after.x, after.y);
  await page.mouse.wheel(0, -120);
  await page.waitForSelector('[aria-label^="Reset: Real"][aria-disabled=false]');
  assert((await seen(page)).width < 2.5);

  await ask(page, "x^2 + y^2 - 4");
  near((await seen(page)).width, 6);
});

await check(
  "on a phone one finger scrolls the page, and two zoom the branches",
  async (page) => {
    await open(page, linkTo({ command: "germ", poly: "y^2 - x^3" }));
    await page.getByText("Two fingers").waitFor();
    const device = await page.context().newCDPSession(page);
    const stroke = async (fingersAt) => {
      for (let step = 0; step <= 8; step++) {
        const touchPoints = fingersAt(step / 8).map(([x, y], id) => ({ x, y, id }));
        await device.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const [{ x, y }, { width }] = [await middleOfLens(page), await seen(page)];
    await stroke((t) => [-1, 1].map((side) => [x + side * 40 * (1 + t), y]));
    near((await seen(page)).width, width / 2);
    assert.equal(await page.evaluate(() => visualViewport.scale), 1);

    const top = await page.evaluate(() => scrollY);
    await stroke((t) => [[x, y - 100 * t]]);
    await page.waitForFunction((top) => scrollY > top + 40, top);
    near((await seen(page)).y, 0);
    await fitsWidth(page);
  },
  PHONE,
);

const placed = (page) =>
  page.$$eval("#pictures .picture", (all) =>
    all.map((one) => ({ title: one.querySelector("text").textContent, ...one.getBoundingClientRect().toJSON() })),
  );

await check("a comparison has like beside like", async (page) => {
  await open(page, PAIR);
  const all = await placed(page);
  for (const kind of ["Real branches", "Eggers–Wall tree", "Dual graph", "Enriques diagram"]) {
    const [F, G] = ["F", "G"].map((name) => all.find(({ title }) => title.startsWith(`${name}: ${kind}`)));
    assert(F.top === G.top && F.right <= G.left, kind);
  }
});

await check(
  "on a phone like is under like",
  async (page) => {
    await open(page, PAIR);
    const titles = (await placed(page)).sort((a, b) => a.top - b.top).map(({ title }) => title.slice(0, 7));
    assert.deepEqual(titles.slice(0, 6), ["F: Real", "G: Real", "F: Egge", "G: Egge", "F: Dual", "G: Dual"]);
    await fitsWidth(page);
  },
  PHONE,
);

await check("no line of a tree runs through a label", async (page) => {
  await open(page, linkTo({ command: "germ", poly: "(y^2-x^3)*(x^2-y^3)*((y-x)^2-x^3)" }));
  const crossed = await page.$$eval("#pictures svg[role=img]", (trees) =>
    trees.map((svg) => {
      const points = [...svg.querySelectorAll("polyline, path")].flatMap((line) =>
        Array.from({ length: line.getTotalLength() }, (_, length) => line.getPointAtLength(length)),
      );
      const isCrossed = (text) => {
        // The box of a text is as high as its font, and the ink is not.
        const [{ x, width }, base] = [text.getBBox(), Number(text.getAttribute("y"))];
        return points.some((at) => x < at.x && at.x < x + width && base - 9 < at.y && at.y < base + 3);
      };
      return [...svg.querySelectorAll("g g text")].filter(isCrossed).map((text) => text.textContent);
    }),
  );
  assert.deepEqual(crossed, [[], [], []]);
});
