import { largest } from "../basics/arrays.ts";
import { formatBrief } from "../basics/format.ts";
import { COST_LEVELS } from "../drawing/cost-levels.ts";
import { emphasisOf, skippedRanks } from "../drawing/counting.ts";
import { hasExisting } from "../problem/extensions.ts";
import { usePlayground } from "../state/playground.ts";
import "./Legend.css";

const LEVELS = Array.from({ length: COST_LEVELS }, (_, index) => index + 1);

export function Legend() {
  const { document, solution, stage } = usePlayground();
  const instance = document.steadyInstance.value;
  const result = solution.answer.value?.result;
  const costs = result?.customers.costs;
  const emphasis = result ? emphasisOf(result.lambda) : "none";
  return (
    <ul class="legend" aria-label="Legend">
      <li>
        <svg class="legend__line" viewBox="0 0 32 16" aria-hidden="true">
          <path d="M3 8h26" />
          <circle cx="16" cy="8" r="5" />
        </svg>
        Line <span class="legend__term">· facility</span>
      </li>
      {result?.ways && (
        <li>
          <svg class="legend__stroke" viewBox="0 0 24 16" aria-hidden="true">
            <path class="ways" d="M3 8h18" stroke-width="3" />
          </svg>
          Walked
        </li>
      )}
      {instance.model.root !== undefined && (
        <li>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <rect class="root-mark" x="2" y="2" width="12" height="12" rx="1.5" />
          </svg>
          Must include <span class="legend__term">· root</span>
        </li>
      )}
      {hasExisting(instance) && (
        <li>
          <svg class="legend__stroke" viewBox="0 0 24 16" aria-hidden="true">
            <path class="existing__line" d="M4 8h16" stroke-width="7" />
          </svg>
          Existing
        </li>
      )}
      {instance.customers && (
        <li>
          <svg class="legend__stroke" viewBox="0 0 28 16" aria-hidden="true">
            <path class="group" d="M7 8h14" stroke-width="14" />
          </svg>
          Group
        </li>
      )}
      {stage.showsNumbers.value ? (
        <NumberKeys />
      ) : (
        <li>
          <svg class="legend__weights" viewBox="0 0 24 16" aria-hidden="true">
            <circle cx="4" cy="8" r="3" />
            <circle cx="16.5" cy="8" r="6.5" />
          </svg>
          Weight
        </li>
      )}
      {costs && (
        <li data-stale={solution.isStale.value}>
          Pays <span class="legend__figure">0</span>
          <span class="legend__shades">
            {LEVELS.map((level) => (
              <span key={level} style={{ background: `var(--cost-${level})` }} />
            ))}
          </span>
          <span class="visually-hidden">to</span>
          <span class="legend__figure">{formatBrief(largest(costs))}</span>
        </li>
      )}
      {emphasis !== "none" && (
        <li>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <circle cx="8" cy="8" r="4" fill="var(--cost-6)" />
            <circle class="counted" cx="8" cy="8" r="6.5" stroke-width="1.4" />
          </svg>
          {emphasis === "positive" ? "Counts" : "Counts most"}
          <span class="legend__term">
            · {emphasis === "positive" ? "λ > 0, or tied" : "largest λ"}
          </span>
        </li>
      )}
      {result && skippedRanks(result.lambda).length > 0 && (
        <li>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <circle cx="8" cy="8" r="4" fill="var(--left-out)" />
            <circle class="left-out" cx="8" cy="8" r="7" stroke-width="1.4" />
          </svg>
          Left out <span class="legend__term">· λ = 0</span>
        </li>
      )}
    </ul>
  );
}

function NumberKeys() {
  return (
    <>
      <li>
        <svg class="legend__weights" viewBox="0 0 16 16" aria-hidden="true">
          <circle cx="8" cy="8" r="7.25" />
          <text x="8" y="11.6" font-weight="620">
            5
          </text>
        </svg>
        Weight
      </li>
      <li>
        <svg class="legend__weights" viewBox="0 0 16 16" aria-hidden="true">
          <path d="M0 14h16" />
          <text class="legend__length" x="8" y="10">
            2
          </text>
        </svg>
        Length
      </li>
    </>
  );
}
