/** What `#development` resolves to without the `development` export condition. See `on.ts`. */
export const DEV: boolean = false;

export function warn(): void {}
