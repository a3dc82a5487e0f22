/** The format has no valid form for this model. The message says what the model lacks. */
export class ExportError extends Error {}
