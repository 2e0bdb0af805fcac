// Bundles each of site/scripts/pages/ into site/assets/, where the result is committed: so building
// the site needs no Node, and it works from a disk, where modules do not load.
// With --check, fails if a committed bundle is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";

const { outputFiles } = await build({
  entryPoints: ["site/scripts/pages/*.ts"],
  outdir: "site/assets",
  bundle: true,
  minify: true,
  lineLimit: 160,
  target: "es2022",
  banner: { js: "// Generated from site/scripts by `npm run bundle`. Do not edit." },
  write: false,
});

for (const { path, text } of outputFiles) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) throw new Error(`${path} is out of date. Run: npm run bundle`);
}
