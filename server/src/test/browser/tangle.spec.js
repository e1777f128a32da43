import { Graph } from "../../main/resources/explorer/tangle/graph.js";
import { buildScene } from "../../main/resources/explorer/tangle/scene.js";
import { answering, expect, link, seeded, test } from "./fixtures.js";
import { rpc } from "./seed.js";

const picture = (page) => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
const lanes = (page) => page.getByRole("list", { name: "Lanes" }).getByRole("listitem");
const chosen = (page) => new URL(page.url()).searchParams.get("vertex");

/** The past arrives oldest first, so the lanes are there before the picture is. */
async function openFullTangle(page) {
  await page.goto("/tangle");
  const inView = async () => parseInt(await page.locator(".caption").textContent());
  await expect.poll(inView).toBeGreaterThan(50);
}

test("the tangle moves, and a click on a vertex shows its past cone", async ({ page }) => {
  await openFullTangle(page);
  await expect(lanes(page)).toHaveText([0, 1, 2, 3].map((n) => `sequencer-${n}`));
  await expect.poll(() => picture(page)).not.toBe(await picture(page));

  await page.getByRole("button", { name: "Pause" }).click();
  const [canvas, lane] = [
    await page.locator("canvas").boundingBox(),
    await lanes(page).nth(1).boundingBox(),
  ];
  for (let x = canvas.x + canvas.width / 2; await page.locator(".tooltip").isHidden(); x -= 12) {
    expect(x).toBeGreaterThan(canvas.x);
    await page.mouse.move(x, lane.y + lane.height / 2);
  }
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.locator(".selection")).toContainText(
    /Past cone.*\d+ milestones?, [1-9]\d* branch/,
  );
  await expect(page.locator(".selection")).toContainText("sequencer-1");
  expect(chosen(page)).toMatch(/^[0-9a-f]{64}$/);

  await page.getByRole("button", { name: "Resume" }).click();
  await expect(page.locator(".selection")).toBeEmpty();
  await expect(page).toHaveURL("/tangle");
});

test("the arrow keys walk the tangle", async ({ page }) => {
  // They may end on an orphan, which cannot be opened once the node has dropped it.
  const result = { items: [], truncated: false };
  await answering(page, "getPastCone", (route) => route.fulfill({ json: { result } }));
  await openFullTangle(page);
  await page.locator("canvas").press("ArrowLeft");
  await expect(page.locator(".selection")).toContainText("sequencer-0");
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".selection")).toContainText("sequencer-1");
  const later = chosen(page);
  await page.keyboard.press("ArrowLeft");
  const earlier = chosen(page);
  expect(earlier < later).toBe(true);

  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(new RegExp(`/(transactions|branches)/${earlier}$`));
});

test("an orphan that the node has dropped gets its past cone from the picture", async ({
  page,
}) => {
  const error = { data: { code: "not_found", detail: "no such transaction", retryable: false } };
  await answering(page, "getPastCone", (route) => route.fulfill({ json: { error } }));
  await openFullTangle(page);
  await page.locator("canvas").press("ArrowLeft");

  await expect(page.locator(".selection")).toContainText(/dropped this orphan.*[1-9]\d* branch/);
});

test("a past cone can be shared after it has left the picture", async ({ page }) => {
  await page.routeWebSocket("**/ws", () => {});
  await page.goto(`/transactions/${seeded.branchId}`);
  await link(page, "Show its past cone").click();

  await expect(page.locator(".selection")).toContainText(/[1-9]\d* ordinary transaction/);
  await expect(page.locator(".caption")).toHaveText(/^[1-9]\d* vertices/);
});

test("a flood of vertices, polled for want of a WebSocket, is drawn as few marks", async ({
  page,
}) => {
  await page.routeWebSocket("**/ws", (socket) => socket.close());
  await answering(page, "listVertices", async (route) => {
    const first = 1024 * ((await rpc("getLedgerTime")).slot - 2);
    const items = Array.from({ length: 4096 }, (_, n) => first + n).map((i) =>
      vertex(`${i}`, i >> 10, (i >> 3) % 128, {
        sequencerId: `${10 + (i % 40)}`.repeat(32),
        parentIds: [`${i - 40}`],
        endorsements: [`${i - 11}`],
      }),
    );
    await route.fulfill({ json: { result: { items } } });
  });
  await page.goto("/tangle");

  await expect(lanes(page).last()).toHaveText("31 others");
  await expect(page.locator(".caption")).toHaveText(/^[\d,]+ vertices, drawn as [\d,]+$/);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

function vertex(id, slot, tick, rest) {
  const type = tick === 0 ? "branch" : "milestone";
  return {
    id,
    type,
    slot,
    tick,
    sequencerId: "a",
    baselineId: "old",
    parentIds: [],
    endorsements: [],
    tagAlongCount: 0,
    ...rest,
  };
}

test("what the latest branch and its followers do not build on is orphaned", () => {
  const graph = new Graph(128);
  for (const each of [
    vertex("spent", 1, 9),
    vertex("endorsed", 1, 9),
    vertex("extended later", 1, 50),
    vertex("dropped", 1, 60),
    vertex("last", 1, 70, { parentIds: ["spent"], endorsements: ["endorsed"] }),
    vertex("winner", 2, 0, { parentIds: ["last"] }),
    vertex("rival", 2, 0, { parentIds: ["dropped"] }),
    vertex("follower", 2, 20, { baselineId: "winner", parentIds: ["extended later"] }),
    vertex("misled", 2, 20, { baselineId: "rival", parentIds: ["rival"] }),
  ])
    graph.add(each, 0);

  expect([...graph.pastCone(["winner"])].sort()).toEqual(["endorsed", "last", "spent", "winner"]);
  expect([...graph.orphans({ latestBranchId: "winner", latestSlot: 2 })]).toEqual([
    "dropped",
    "rival",
    "misled",
  ]);
});

test("a scene is bounded by its cells, and loses no count", () => {
  const graph = new Graph(128);
  for (let i = 0; i < 10_000; i++) {
    const endorsements = [1, 2, 3, 4, 5, 6, 7, 8].map((back) => `${i - 37 * back}`);
    graph.add(
      vertex(`${i}`, Math.floor(i / 2000), 1 + (Math.floor(i / 16) % 125), {
        sequencerId: i % 10,
        parentIds: [`${i - 10}`],
        endorsements,
        tagAlongCount: 3,
      }),
      0,
    );
  }
  const { marks, edges } = buildScene(graph.vertices.values(), {
    from: 0,
    to: 5,
    cellsPerSlot: 10,
    laneOf: Number,
    isFaded: () => false,
  });

  expect(marks).toHaveLength(5 * 10 * 10);
  expect(edges.length).toBeLessThanOrEqual(1000);
  expect(marks.reduce((sum, mark) => sum + mark.tagAlongs, 0)).toBe(30_000);
});
