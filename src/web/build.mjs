// Writes src/concretebook/static/, which is committed so that users need no Node.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const STATIC = "src/concretebook/static";
const KATEX = "node_modules/katex/dist";
const read = (path) => readFileSync(path, "utf8");

const palette = Object.entries(JSON.parse(read("src/concretebook/views/palette.json")));
const colours = (shade) => palette.map(([name, pair]) => `--cb-${name}:${pair[shade]};`).join("");
const dark = ':is(html[data-theme="dark"],body[data-jp-theme-light="false"],body.vscode-dark) .cb';
const theme = `.cb{${colours(0)}color-scheme:light}@media screen{${dark}{${colours(1)}color-scheme:dark}}`;

const common = { bundle: true, minify: true, charset: "utf8", legalComments: "none", logLevel: "warning" };
const banner = { js: "/*! concretebook (MIT), with KaTeX (MIT) and parts of d3 (ISC). The notices are in LICENSE. */" };
buildSync({
  ...common,
  entryPoints: ["src/web/index.ts"],
  globalName: "concretebook",
  target: "es2022",
  banner,
  outfile: `${STATIC}/concretebook.js`,
});
buildSync({
  ...common,
  entryPoints: ["src/web/styles/index.css"],
  banner: { css: theme },
  outfile: `${STATIC}/concretebook.css`,
});

mkdirSync(`${STATIC}/katex/fonts`, { recursive: true });
copyFileSync(`${KATEX}/katex.min.js`, `${STATIC}/katex/katex.min.js`);
writeFileSync(
  `${STATIC}/katex/katex.css`,
  read(`${KATEX}/katex.min.css`).replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, ""),
);
for (const font of readdirSync(`${KATEX}/fonts`).filter((name) => name.endsWith(".woff2"))) {
  copyFileSync(`${KATEX}/fonts/${font}`, `${STATIC}/katex/fonts/${font}`);
}
