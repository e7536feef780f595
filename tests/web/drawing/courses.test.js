import { describe, expect, test } from "vitest";
import { groundScaleOf, scaleBarOf } from "../../../web/src/drawing/ground-scale.ts";
import { lineCuts, partOf, pointOn, shareNearest, shifted } from "../../../web/src/drawing/line.ts";
import { networkOfInstance } from "../../../web/src/drawing/network.ts";
import { linesPath } from "../../../web/src/drawing/paths.ts";
import { edgeNear } from "../../../web/src/drawing/picking.ts";
import { sceneOf } from "../../../web/src/drawing/scene.ts";
import { subpathsOf, within } from "../../../web/src/features/export/picture/subpaths.ts";
import { pointOf, targetAt } from "../../../web/src/sketch/aiming.ts";

const at = (x, y) => ({ x, y });
/** Up 40, across 20 and down 40. */
const ARCH = { from: at(0, 0), via: [at(0, 40), at(20, 40)], to: at(20, 0) };
const GEOGRAPHIC = { meta: { coordinates: "geographic" } };

/** A path through some positions. */
function pathThrough(positions, lengths, rest) {
  const nodes = positions.map(([x, y], id) => ({ id, x, y }));
  const edges = lengths.map((length, from) => ({ from, to: from + 1, length }));
  return networkOfInstance({ nodes, edges, ...rest });
}

describe("a course", () => {
  test("is measured along its length, in either direction", () => {
    expect(pointOn(ARCH, 0.5)).toEqual(at(10, 40));
    expect(linesPath([partOf(ARCH, 0.25, 0.5)])).toBe("M0 25L0 40L10 40");
    expect(linesPath([partOf(ARCH, 1, 0.25)])).toBe("M20 0L20 40L0 40L0 25");
    expect(shareNearest(ARCH, at(25, 10))).toBeCloseTo(0.9, 12);
  });

  test("meets what lies on it, and not what lies between its ends", () => {
    expect(lineCuts(ARCH, { x: 8, y: 38, width: 4, height: 4 })).toBe(true);
    expect(lineCuts(ARCH, { x: 8, y: -2, width: 4, height: 4 })).toBe(false);
  });

  test("is moved aside all along", () => {
    const { from, to } = shifted(ARCH, 2);
    expect([from, to]).toEqual([at(-2, 0), at(22, 0)]);
  });

  test("is cut to a picture's frame", () => {
    const [whole] = subpathsOf(linesPath([ARCH]), [1, 0, 0, 1, 0, 0]);
    const parts = within(whole, { x: -5, y: -5, width: 30, height: 15 });
    expect(parts.map(({ start, steps }) => [start, ...steps.flat()])).toEqual([
      [at(0, 0), at(0, 10)],
      [at(20, 10), at(20, 0)],
    ]);
  });

  test("is framed, picked and aimed at on the screen", () => {
    const courses = [ARCH.via.map(({ x, y }) => [x, y])];
    const ends = [ARCH.from, ARCH.to].map(({ x, y }) => [x, y]);
    const network = pathThrough(ends, [1000], { courses });
    expect(network.bounds).toEqual({ x: 0, y: 0, width: 20, height: 40 });
    const scene = sceneOf(network, { width: 800, height: 600 });
    const top = scene.toScreen(at(10, 40));
    expect(edgeNear(scene, [0], top, 1)).toBe(0);
    expect(edgeNear(scene, [0], scene.toScreen(at(10, 0)), 20)).toBeUndefined();
    expect(targetAt(scene, network, top)).toEqual({ edge: 0, at: 500 });
    expect(pointOf(scene, { edge: 0, at: 500 }).y).toBeCloseTo(top.y, 9);
  });

  test("stays beside its nodes when it alone crosses the antimeridian", () => {
    const ends = [0, 0.2].map((y) => [179.9, y]);
    const { bounds } = pathThrough(ends, [1], { ...GEOGRAPHIC, courses: [[[-179.9, 0.1]]] });
    expect(bounds.width).toBeCloseTo(0.2, 5);
  });
});

describe("the scale", () => {
  const row = [0, 10, 30].map((x) => [x, 0]);

  test("of a plane is that of its edges, if they agree and have a unit", () => {
    expect(groundScaleOf(pathThrough(row, [5, 10]), false, "m")).toEqual({ unit: "m", size: 0.5 });
    expect(groundScaleOf(pathThrough(row, [5, 10]), false, undefined)).toBeUndefined();
    expect(groundScaleOf(pathThrough(row, [5, 5]), false, "m")).toBeUndefined();
    expect(groundScaleOf(pathThrough([[], [], []], [5, 10]), false, "m")).toBeUndefined();
  });

  test("of degrees holds for a town, but not for a continent", () => {
    const upTo = (north) =>
      pathThrough(
        [50, north].map((y) => [7, y]),
        [1],
        GEOGRAPHIC,
      );
    expect(groundScaleOf(upTo(50.1), true, "min").unit).toBe("m");
    expect(groundScaleOf(upTo(50.1), true, "km").size).toBeCloseTo(111.2, 1);
    expect(groundScaleOf(upTo(65), true, "m")).toBeUndefined();
  });

  test("is shown by a bar of a round length", () => {
    expect(scaleBarOf({ unit: "m", size: 2 }, 0.5, 80)).toEqual({ text: "200 m", pixels: 50 });
    expect(scaleBarOf({ unit: "m", size: 2 }, 0.025, 80)).toEqual({ text: "5 km", pixels: 62.5 });
  });
});
