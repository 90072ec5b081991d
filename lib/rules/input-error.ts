/** Input that no rule can answer. `code` is also the key of its message. */
export class RuleInputError extends Error {
  constructor(
    readonly code: string,
    readonly field: string,
    readonly values: Record<string, number | string> = {},
  ) {
    super(`${field}: ${code}`);
    this.name = "RuleInputError";
  }
}
