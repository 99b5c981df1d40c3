/** A fault in a grammar or in the tools, shown to the user without a stack trace. */
export class GeneratorError extends Error {}
