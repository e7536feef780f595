import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatCount } from "../basics/format.ts";
import { Button } from "../controls/Button.tsx";
import { clamp } from "../drawing/geometry.ts";
import { useClicker } from "../stage/hooks.ts";
import "../controls/Slider.css";

interface Props {
  index: number;
  count: number;
  onSeek(index: number): void;
}

/** A replay aims to last this long, within the limits on one frame. */
const PLAY_MS = 45_000;
const FRAME_MS = { least: 120, most: 2500 };

/** Back, play, forward and a scrubber. The clicker steps too, and passes on at either end. */
export function Transport({ index, count, onSeek }: Props) {
  const [wantsPlay, setWantsPlay] = useState(false);
  const last = count - 1;
  const isPlaying = wantsPlay && index < last;
  const latestSeek = useRef(onSeek);
  latestSeek.current = onSeek;
  useLayoutEffect(() => {
    if (index === last) setWantsPlay(false);
  }, [index, last]);
  useLayoutEffect(() => {
    if (!isPlaying) return;
    const pause = clamp(PLAY_MS / count, FRAME_MS.least, FRAME_MS.most);
    const timer = setTimeout(() => latestSeek.current(index + 1), pause);
    return () => clearTimeout(timer);
  }, [isPlaying, index, count]);

  function goTo(target: number): boolean {
    setWantsPlay(false);
    if (target < 0 || target > last) return false;
    onSeek(target);
    return true;
  }
  function togglePlay(): void {
    if (index === last) onSeek(0);
    setWantsPlay(!isPlaying);
  }
  const [next, previous] = [() => goTo(index + 1), () => goTo(index - 1)];
  useClicker({ next, previous });

  // The buttons stay enabled at the ends, since disabling one would drop the keyboard's focus.
  return (
    <div class="transport slider--compact" data-at-start={index === 0} data-at-end={index === last}>
      <Button kind="icon" icon="previous" label="Step back" onClick={previous} />
      <Button
        kind="icon"
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause the steps" : "Play the steps"}
        onClick={togglePlay}
      />
      <Button kind="icon" icon="next" label="Step forward" onClick={next} />
      <input
        class="slider__track"
        type="range"
        aria-label="Step"
        aria-valuetext={`${index + 1} of ${count}`}
        min={1}
        max={count}
        value={index + 1}
        style={{ "--filled": last > 0 ? index / last : 1 }}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
      />
      <span class="transport__count">
        {formatCount(index + 1)} / {formatCount(count)}
      </span>
    </div>
  );
}
