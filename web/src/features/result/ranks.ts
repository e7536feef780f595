/** So few bars are wide enough to read, whatever they show. */
const MOST_CHARTED_IN_FULL = 60;

/**
 * How many ranks the cost bars show. Customers without weight never pay, and in a real network
 * they can be most of the nodes, which would squeeze all the bars into a corner.
 */
export function chartedRanks(customers: readonly { weight?: number | undefined }[]): number {
  if (customers.length <= MOST_CHARTED_IN_FULL) return customers.length;
  return customers.filter(({ weight }) => weight !== 0).length || customers.length;
}
