/** The system's browser, so that nothing is downloaded. */
export const CHROMIUM = { executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" };
