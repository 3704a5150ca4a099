const app = Number(process.env.FONDLY_TEST_PORT ?? 20020);

/** The ports of the browser tests, all on 127.0.0.1. */
export const PORTS = { app, geckodriver: app + 1, marionette: app + 2, webKitDriver: app + 3, staticHost: app + 4 };
