/** Why what was just tried did nothing, if it did nothing. */
export function Refusal({ reason }: { reason: string | undefined }) {
  if (!reason) return null;
  return (
    <p class="import__refusal" role="alert">
      {reason}
    </p>
  );
}
