import { defineConfig } from "@playwright/test";

// These tests import the page script's modules, and need no browser and no build.
export default defineConfig({ outputDir: `${process.env.BUILD_DIR}/unit-results`, workers: 1, reporter: "dot" });
