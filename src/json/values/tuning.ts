/** When each way of building pays. Only tests change these, so that small inputs take every way. */

const { process } = globalThis as { process?: { versions?: { node?: string } } };

export const tuning: { shortestTaped: number; membersBeforeCode: number } = {
  /** For fewer bytes, `JSON.parse` is done before a tape is ready. */
  shortestTaped: 1024,
  /**
   * Code for a shape costs about as much to generate as so many members do to build without it. A
   * browser would report the attempt as a violation of its security policy, so it makes none.
   */
  membersBeforeCode: process?.versions?.node && !("document" in globalThis) ? 2000 : Infinity,
};
