import { defineConfig } from "vitest/config";

// Long enough for any machine. It ends a quadratic run; it is not a measure of speed.
const testTimeout = 180_000;

export default defineConfig({
  test: {
    coverage: {
      include: ["src"],
      reporter: ["text"],
      skipFull: true,
      thresholds: { lines: 98, branches: 98 },
    },
    projects: [
      {
        test: {
          name: "unit",
          testTimeout,
          include: ["test/**/*.test.ts"],
          exclude: ["test/package/**", "test/scale/**", "test/browser/**", "test/realTypes/**"],
          setupFiles: ["test/support/seed.ts"],
          typecheck: {
            enabled: true,
            include: ["test/types/*.test-d.ts"],
            tsconfig: "test/tsconfig.json",
          },
        },
      },
      {
        test: {
          name: "realTypes",
          typecheck: {
            enabled: true,
            only: true,
            include: ["test/realTypes/*.test-d.ts"],
            tsconfig: "test/realTypes/tsconfig.json",
          },
        },
      },
      { test: { name: "scale", testTimeout, include: ["test/scale/*.test.ts"] } },
      {
        test: {
          name: "browser",
          testTimeout,
          hookTimeout: testTimeout,
          include: ["test/browser/*.test.ts"],
        },
      },
      {
        test: {
          name: "package",
          testTimeout,
          include: ["test/package/*.test.ts"],
          globalSetup: ["test/package/install.ts"],
        },
      },
    ],
  },
});
