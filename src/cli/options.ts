export interface JsonOptions {
  readonly json?: boolean;
}

export interface ChangeOptions extends JsonOptions {
  readonly dryRun?: boolean;
}
