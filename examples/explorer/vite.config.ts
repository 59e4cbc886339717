import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  // The example runs on this repository's source. In your own app, install treewright instead.
  resolve: { alias: { treewright: fileURLToPath(new URL("../../src/index.ts", import.meta.url)) } },
});
